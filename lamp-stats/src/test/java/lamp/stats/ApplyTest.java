package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Item;
import lamp.api.Outcome;
import org.junit.jupiter.api.Test;

/** Given patterns on other rows. */
class ApplyTest {
  private static final Lamp LAMP = Lamp.defaults().threads(1);
  private static final double NA = Double.NaN;

  /** Where x is known, its 4 holders are ill and the 4 others are not. y holds 3 of the ill. */
  private static final ColumnSamples SMALL =
      new ColumnSamples(10)
          .cut("x", new double[] {1, 1, 1, 1, 0, 0, 0, 0, NA, NA}, 1, 2)
          .cut("y", new double[] {1, 1, 1, 0, 0, 0, 0, 0, 0, 0}, 1);

  private static final boolean[] ILL = {
    true, true, true, true, false, false, false, false, true, false
  };

  private static Hypothesis claim(Alternative direction, String... names) {
    List<Item> items = Arrays.stream(names).map(name -> new Item(name, List.of())).toList();
    return Hypothesis.of(Hypothesis.Kind.ALL_OF, items, direction);
  }

  private static List<Pattern> list(Result result) {
    List<Pattern> patterns = new ArrayList<>();
    result.patterns().forEach(patterns::add);
    return patterns;
  }

  private static Dataset planted(Random random) {
    double[] first = ColumnSamples.uniform(random, 800, row -> 0.1);
    double[] second = ColumnSamples.uniform(random, 800, row -> 0.05);
    return new ColumnSamples(800)
        .cut("a", first, 0.3, 0.5)
        .cut("b", second, 0.5, 0.7)
        .labelled(
            ColumnSamples.draw(random, 800, r -> first[r] >= 0.5 && second[r] < 0.5 ? .8 : .2));
  }

  @Test
  void eachIsTestedOnItsKnownRowsInItsOwnDirectionAndAdjustedByHolm() {
    Result result =
        LAMP.apply(
            List.of(
                claim(Alternative.GREATER, "y>=1.0"),
                claim(Alternative.GREATER, "x>=1.0"),
                claim(Alternative.GREATER, "x<1.0")),
            SMALL.labelled(ILL));
    double[] p = {10.0 / 120, 1.0 / 70, 1};
    double[] adjusted = {20.0 / 120, 3.0 / 70, 1};
    for (int index = 0; index < 3; index++) {
      Pattern pattern = list(result).get(index);
      assertEquals(Math.log10(p[index]), pattern.log10P(), 1e-12);
      assertEquals(Math.log10(adjusted[index]), pattern.log10AdjustedP(), 1e-12);
      assertEquals(index == 1, pattern.replication().orElseThrow().replicated());
    }
    assertEquals(1, result.significant().intValue());
  }

  @Test
  void aPatternWithNoDirectionIsTestedOnBothSides() {
    Pattern pattern =
        list(LAMP.apply(List.of(claim(Alternative.TWO_SIDED, "x<1.0")), SMALL.labelled(ILL)))
            .get(0);
    assertEquals(Math.log10(2.0 / 70), pattern.log10P(), 1e-12);
    assertEquals(Alternative.LESS, pattern.direction());
  }

  @Test
  void whatCannotBeTestedSaysWhyAndCostsTheOthersNothing() {
    List<Pattern> patterns =
        list(
            LAMP.apply(
                List.of(
                    claim(Alternative.GREATER, "x>=1.0"),
                    claim(Alternative.GREATER, "x>=1.0", "z"),
                    claim(Alternative.GREATER, "x>=2.0"),
                    claim(Alternative.GREATER, "x<2.0"),
                    claim(Alternative.GREATER, "x>=1.0").forClass("maybe")),
                SMALL.labelled(ILL)));
    assertEquals(Math.log10(1.0 / 70), patterns.get(0).log10AdjustedP(), 1e-12);
    List<String> reasons = List.of("no item 'z'", "No row", "Every row", "class 'maybe'");
    for (int index = 0; index < reasons.size(); index++) {
      Pattern pattern = patterns.get(index + 1);
      Replication replication = pattern.replication().orElseThrow();
      assertTrue(replication.obstacle().orElseThrow().contains(reasons.get(index)));
      assertFalse(replication.replicated());
      assertTrue(Double.isNaN(pattern.effect().estimate()));
    }
    assertEquals(List.of("x>=1.0", "z"), patterns.get(1).items());
  }

  @Test
  void dataWithNoOutcomeGivesTheRowsEvenOfOnePerson() {
    List<Hypothesis> claims = List.of(claim(Alternative.GREATER, "x>=1.0"));
    Pattern pattern = list(LAMP.apply(claims, SMALL.unlabelled())).get(0);
    assertArrayEquals(new int[] {0, 1, 2, 3}, pattern.rows());
    assertArrayEquals(new int[] {8, 9}, pattern.unknownRows().toArray());
    Dataset one = new ColumnSamples(1).cut("x", new double[] {1}, 1).unlabelled();
    assertEquals(1, list(LAMP.apply(claims, one)).get(0).support());
  }

  @Test
  void classesShareOneCorrection() {
    boolean[] well = new boolean[ILL.length];
    for (int row = 0; row < well.length; row++) {
      well[row] = !ILL[row];
    }
    Dataset data = SMALL.labelled(ILL);
    List<Result> results =
        LAMP.applyEach(
            List.of(
                claim(Alternative.GREATER, "x<1.0").forClass("no"),
                claim(Alternative.GREATER, "x>=1.0").forClass("yes")),
            List.of(data, data.withOutcome(Outcome.binary("ill", "no", well))));
    assertEquals(List.of("x<1.0"), list(results.get(1)).get(0).items());
    for (Result result : results) {
      assertEquals(1, result.patternCount());
      assertEquals(Math.log10(2.0 / 70), list(result).get(0).log10AdjustedP(), 1e-12);
    }
  }

  @Test
  void theSearchedDataGivesBackEveryCountAndEffect() {
    Dataset data = planted(new Random(1));
    List<Pattern> found = list(LAMP.subgroups(data));
    List<Hypothesis> claims =
        found.stream()
            .map(p -> Hypothesis.of(Hypothesis.Kind.ALL_OF, p.definition(), p.direction()))
            .toList();
    List<Pattern> again = list(LAMP.apply(claims, data));
    assertTrue(found.size() > 8);
    for (int index = 0; index < found.size(); index++) {
      Pattern pattern = found.get(index);
      assertArrayEquals(pattern.rows(), again.get(index).rows());
      assertEquals(pattern.inside(), again.get(index).inside());
      assertEquals(pattern.outside(), again.get(index).outside());
      assertEquals(pattern.effect(), again.get(index).effect());
      assertTrue(again.get(index).replication().orElseThrow().replicated());
    }
  }

  @Test
  void anInteractionIsTestedAgainAsOneByItsFourGroups() {
    Random random = new Random(3);
    double[] first = ColumnSamples.uniform(random, 900, row -> 0.05);
    double[] second = ColumnSamples.uniform(random, 900, row -> 0);
    boolean[] ill =
        ColumnSamples.draw(random, 900, r -> (first[r] >= 0.5) == (second[r] >= 0.5) ? 0.7 : 0.3);
    Dataset data = new ColumnSamples(900).cut("b", first, 0.5).cut("a", second, 0.5).labelled(ill);
    Result result = LAMP.holdout(0.5).interactions(data);
    Result held = result.holdout().orElseThrow();
    assertEquals(result.measure(), held.measure());
    assertEquals(result.threshold().testId(), held.threshold().testId());
    Pattern again = list(held).get(0);
    assertEquals(result.leads().get(0).items(), again.items());
    assertTrue(again.replication().orElseThrow().replicated());
    Dataset rows = held.threshold().dataset();
    int[] items = again.itemNumbers();
    int[][] counts = new int[4][2];
    for (int row = 0; row < 450; row++) {
      if (!again.unknownRows().contains(row)) {
        int cell = rows.transactions().contains(row, items[0]) ? 2 : 0;
        cell += rows.transactions().contains(row, items[1]) ? 1 : 0;
        counts[cell][rows.outcome().orElseThrow().isPositive(row) ? 1 : 0]++;
      }
    }
    double ratio = 1;
    for (int cell = 0; cell < 4; cell++) {
      RowSummary group = again.interaction().orElseThrow().cell(cell >= 2, cell % 2 == 1);
      assertEquals(counts[cell][0] + counts[cell][1], group.rows());
      ratio *= Math.pow((double) counts[cell][1] / counts[cell][0], cell % 3 == 0 ? 1 : -1);
    }
    assertEquals(ratio, again.effect().estimate(), 1e-6 * ratio);
  }

  @Test
  void aHoldoutTestsTheFindingsOnRowsThatTheSearchNeverSaw() {
    Result result = LAMP.holdout(0.25).subgroups(planted(new Random(2)));
    Result held = result.holdout().orElseThrow();
    Set<String> ids = new HashSet<>();
    for (Dataset part : List.of(result.threshold().dataset(), held.threshold().dataset())) {
      for (int row = 0; row < part.transactions().rowCount(); row++) {
        assertTrue(ids.add(part.rowId(row)));
      }
    }
    assertEquals(800, ids.size());
    assertEquals(200, held.threshold().dataset().transactions().rowCount());
    assertTrue(
        list(held).stream()
            .filter(pattern -> pattern.replication().orElseThrow().replicated())
            .anyMatch(pattern -> pattern.items().equals(List.of("a>=0.5", "b<0.5"))));
  }
}
