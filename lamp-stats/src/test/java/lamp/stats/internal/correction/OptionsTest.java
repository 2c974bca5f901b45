package lamp.stats.internal.correction;

import static lamp.stats.SignificanceTest.CHI_SQUARE;
import static lamp.stats.SignificanceTest.CHI_SQUARE_YATES;
import static lamp.stats.SignificanceTest.CMH;
import static lamp.stats.SignificanceTest.FISHER;
import static lamp.stats.SignificanceTest.MANN_WHITNEY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Result;
import lamp.stats.Samples;
import lamp.stats.SignificanceTest;
import lamp.stats.internal.association.Outcomes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is refused, what is warned of, and the edges of what is allowed. */
class OptionsTest {
  private static final Lamp LAMP = Lamp.defaults();
  private static final Lamp PERMUTING = LAMP.correction(Correction.WESTFALL_YOUNG);
  private static final Lamp BONFERRONI = LAMP.correction(Correction.BONFERRONI);
  private static final Dataset CLASSES = data(FISHER, row -> row / 20, row -> 0);
  private static final Dataset STRATA = data(CMH, row -> row / 20, row -> row % 2);
  private static final Dataset NUMBERS = data(MANN_WHITNEY, row -> row, row -> 0);

  /** Forty rows, of which the last twenty hold the same 200 items and the others none. */
  private static Dataset data(
      SignificanceTest test, IntUnaryOperator value, IntUnaryOperator stratum) {
    int[][] rows = new int[40][];
    Arrays.setAll(rows, row -> IntStream.range(0, row / 20 * 200).toArray());
    return Outcomes.attach(
        Samples.labelled(rows, row -> true),
        test,
        IntStream.range(0, 40).map(value).toArray(),
        IntStream.range(0, 40).map(stratum).toArray());
  }

  @Test
  void aTestThatDoesNotSuitTheDataIsRefused() {
    for (SignificanceTest test : List.of(FISHER, CHI_SQUARE, CHI_SQUARE_YATES)) {
      assertRefused(LAMP.test(test), STRATA, "would ignore the covariate");
      assertRefused(LAMP.test(test), NUMBERS, "needs two classes");
    }
    assertRefused(LAMP.test(CMH), CLASSES, "there is no covariate");
    assertRefused(LAMP.test(CMH), NUMBERS.withStrata(new int[40]), "needs two classes");
    assertRefused(LAMP.test(MANN_WHITNEY), CLASSES, "needs a numeric outcome");
    assertRefused(LAMP, NUMBERS.withStrata(new int[40]), "would ignore the covariate");
  }

  @Test
  void dataWithNothingToCompareIsRefused() {
    assertRefused(LAMP, data(MANN_WHITNEY, row -> 3, row -> 0), "is the same in all 40 rows");
    assertRefused(LAMP, data(CMH, row -> 1, row -> row % 2), "only one class");
    assertRefused(LAMP, data(CMH, row -> row % 2, row -> row % 2), "2 strata has both classes");
    assertRefused(LAMP, data(CMH, row -> row % 2, row -> row), "40 strata has both classes");
  }

  @Test
  void optionsThatACorrectionWouldIgnoreAreRefused() {
    assertRefused(LAMP.search("incremental"), STRATA, "uses no search");
    assertRefused(PERMUTING.search("guided"), CLASSES, "uses no search");
    assertRefused(BONFERRONI.search("guided"), CLASSES, "uses no search");
    assertRefused(BONFERRONI.family(Family.CLOSED), CLASSES, "no closed family");
  }

  @Test
  void permutationsMustBeAbleToReachAlpha() {
    assertRefused(PERMUTING.permutations(18), CLASSES, "at least 19 ");
    assertRefused(PERMUTING.alpha(3e-5), CLASSES, "at least 33333 ");
    assertRefused(PERMUTING.permutations(Integer.MAX_VALUE), CLASSES, "limited to");
    Result fewest = PERMUTING.permutations(19).run(CLASSES);
    assertEquals(Math.log10(0.05), fewest.patterns().iterator().next().log10AdjustedP(), 1e-12);
    assertWarns(PERMUTING.permutations(19), CLASSES, "depends much on the seed");
  }

  @Test
  void largeSampleTestsWarnUnlessPermutationsCalibrateThem() {
    Dataset tied = data(MANN_WHITNEY, row -> Math.max(row, 30), row -> 0);
    for (Lamp lamp : List.of(LAMP, BONFERRONI)) {
      assertWarns(lamp.test(CHI_SQUARE), CLASSES, "may exceed alpha. To hold it, use Fisher's");
      assertWarns(lamp.test(CHI_SQUARE_YATES), CLASSES, "may exceed alpha");
      assertWarns(lamp, STRATA, "--correction westfall-young");
      assertWarns(lamp, tied, "31 of the 40 rows share one value");
      assertEquals(List.of(), lamp.root(CLASSES).warnings());
      assertEquals(List.of(), lamp.root(NUMBERS).warnings());
    }
    assertEquals(List.of(), PERMUTING.test(CHI_SQUARE).root(CLASSES).warnings());
    assertEquals(List.of(), PERMUTING.root(STRATA).warnings());
    assertEquals(List.of(), PERMUTING.root(tied).warnings());
  }

  @Test
  void strataOfOneClassAreCountedAloud() {
    assertWarns(PERMUTING, data(CMH, row -> row / 20, row -> row < 5 ? 0 : 1), ": 5 of 40.");
  }

  @ParameterizedTest
  @EnumSource(names = {"FISHER", "MANN_WHITNEY", "CMH"})
  void copiesOfAnItemCostNothingUnderPermutations(SignificanceTest test) {
    Result result = PERMUTING.run(test == FISHER ? CLASSES : test == CMH ? STRATA : NUMBERS);
    BigInteger all = BigInteger.TWO.pow(200).subtract(BigInteger.ONE);
    assertEquals(all, result.threshold().root().testable());
    assertEquals(all, result.significant());
    assertEquals(-Math.log10(10_001), result.patterns().iterator().next().log10AdjustedP(), 1e-12);
  }

  @Test
  void tooManyCopiesLeaveNothingTestableWithinStrata() {
    assertEquals(BigInteger.ZERO, LAMP.root(STRATA).root().testable());
    assertEquals(BigInteger.ZERO, LAMP.run(STRATA).significant());
    assertEquals(BigInteger.ONE, LAMP.family(Family.CLOSED).run(STRATA).significant());
  }

  private static void assertRefused(Lamp lamp, Dataset data, String reason) {
    String message = assertThrows(InputException.class, () -> lamp.run(data)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static void assertWarns(Lamp lamp, Dataset data, String words) {
    List<String> warnings = lamp.root(data).warnings();
    assertTrue(warnings.stream().anyMatch(each -> each.contains(words)), warnings::toString);
  }
}
