package lamp.stats.internal.correction;

import static lamp.stats.SignificanceTest.CHI_SQUARE;
import static lamp.stats.SignificanceTest.CHI_SQUARE_YATES;
import static lamp.stats.SignificanceTest.CMH;
import static lamp.stats.SignificanceTest.FISHER;
import static lamp.stats.SignificanceTest.MANN_WHITNEY;
import static lamp.stats.SignificanceTest.RANK_SUM;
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
import lamp.stats.internal.association.Design;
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
      assertRefused(LAMP.test(test), NUMBERS, "needs two classes");
    }
    assertRefused(LAMP.test(CMH), CLASSES, "there is no covariate");
    assertRefused(LAMP.test(CMH), NUMBERS.withStrata(new int[40]), "needs two classes");
    assertRefused(LAMP.test(MANN_WHITNEY), CLASSES, "needs a numeric outcome");
    assertRefused(LAMP.test(RANK_SUM), CLASSES, "needs a numeric outcome");
    assertRefused(LAMP.test(CHI_SQUARE), STRATA, "ignore the covariate. Use `test(fisher)`");
    assertRefused(LAMP.test(CHI_SQUARE_YATES), STRATA, "ignore the covariate. Use `test(fisher)`");
    assertRefused(LAMP.test(MANN_WHITNEY), NUMBERS.withStrata(new int[40]), "Use `test(rank-sum)`");
  }

  @Test
  void theDefaultIsExactWhereALargeSampleTestWouldNotHoldTheErrorRate() {
    Dataset tied = data(MANN_WHITNEY, row -> Math.max(row, 4), row -> 0);
    for (Lamp lamp : List.of(LAMP, BONFERRONI, PERMUTING)) {
      boolean permutes = lamp.equals(PERMUTING);
      assertEquals(FISHER, lamp.root(CLASSES).test());
      assertEquals(permutes ? CMH : FISHER, lamp.root(STRATA).test());
      assertEquals(MANN_WHITNEY, lamp.root(NUMBERS).test());
      assertEquals(permutes ? MANN_WHITNEY : RANK_SUM, lamp.root(tied).test());
      assertEquals(RANK_SUM, lamp.root(NUMBERS.withStrata(new int[40])).test());
      assertTrue(lamp.root(STRATA).guaranteed() && lamp.root(tied).guaranteed());
      assertEquals(permutes, lamp.test(CMH).root(STRATA).guaranteed());
      assertEquals(permutes, lamp.test(MANN_WHITNEY).root(NUMBERS).guaranteed());
    }
  }

  /** One row in twenty is the best, and one item picks it: p is 1/20, and so is the threshold. */
  @ParameterizedTest
  @EnumSource(names = {"FISHER", "FISHER_IN_STRATA", "RANK_SUM", "RANK_SUM_IN_STRATA"})
  void aPValueEqualToTheThresholdIsSignificant(Design design) {
    for (int rows : new int[] {10, 20, 25, 40, 50, 100, 200}) {
      int[][] items = new int[rows][0];
      items[0] = new int[] {0};
      int[] values = new int[rows];
      values[0] = 1;
      Dataset data = design.attach(Samples.labelled(items, row -> true), values, new int[rows]);
      for (Lamp lamp : List.of(LAMP.test(design.test), BONFERRONI.test(design.test))) {
        assertEquals(BigInteger.ONE, lamp.alpha(1.0 / rows).run(data).significant());
        assertEquals(BigInteger.ZERO, lamp.alpha(0.999_999 / rows).run(data).significant());
      }
    }
  }

  @Test
  void dataWithNothingToCompareIsRefused() {
    assertRefused(LAMP, data(MANN_WHITNEY, row -> 3, row -> 0), "is the same in all 40 rows");
    assertRefused(LAMP.test(MANN_WHITNEY), data(MANN_WHITNEY, row -> 3, row -> 0), "is the same");
    assertRefused(
        LAMP, NUMBERS.withStrata(IntStream.range(0, 40).toArray()), "has two different outcomes");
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
      assertWarns(lamp.test(CMH), STRATA, "(`test(fisher)`), or the Westfall-Young");
      assertWarns(lamp.test(MANN_WHITNEY), tied, "`test(rank-sum)`");
      assertEquals(List.of(), lamp.root(STRATA).warnings());
      assertEquals(List.of(), lamp.root(tied).warnings());
      assertWarns(lamp.test(MANN_WHITNEY), tied, "31 of the 40 rows share one value");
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
