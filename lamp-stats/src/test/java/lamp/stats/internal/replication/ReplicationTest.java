package lamp.stats.internal.replication;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.Alternative;
import lamp.stats.Effect;
import lamp.stats.Hypothesis;
import lamp.stats.Lamp;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.testkit.ErrorRate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holm's correction, the split, and what the rows that were held out can be trusted for. */
class ReplicationTest {
  private static final int ROWS = 600;
  private static final int ITEMS = 12;

  /** Item 0 has this odds ratio against a risk of 0.3. The others have no effect. */
  private static Dataset study(long seed, double oddsRatio) {
    SplittableRandom random = new SplittableRandom(seed);
    List<RowSet> columns = new ArrayList<>();
    for (int item = 0; item < ITEMS; item++) {
      columns.add(
          RowSet.of(IntStream.range(0, ROWS).filter(row -> random.nextInt(5) == 0).toArray()));
    }
    boolean[] ill = new boolean[ROWS];
    for (int row = 0; row < ROWS; row++) {
      double odds = 0.3 / 0.7 * (columns.get(0).contains(row) ? oddsRatio : 1);
      ill[row] = random.nextDouble() < odds / (1 + odds);
    }
    return Dataset.of(
            Transactions.ofColumns(ROWS, columns),
            IntStream.range(0, ITEMS).mapToObj(item -> "x" + item).toList())
        .withOutcome(Outcome.binary("ill", "yes", ill));
  }

  /** The expected values are those of R's p.adjust(p, "holm"). */
  @Test
  void holmAgreesWithR() {
    double[] p = {0.04, 0.01, Double.NaN, 0.011, 0.6, 0.04, 0.7};
    double[] adjusted = Holm.adjust(Arrays.stream(p).map(Math::log).toArray());
    assertArrayEquals(
        new double[] {0.16, 0.06, Double.NaN, 0.06, 1, 0.16, 1},
        Arrays.stream(adjusted).map(Math::exp).toArray(),
        1e-12);
  }

  @Test
  void theSplitIsSeededAndTakesItsShareOfEachClass() {
    Dataset data = study(1, 1);
    Holdout split = Holdout.of(data, 0.3, 7);
    assertEquals(split, Holdout.of(data, 0.3, 7));
    assertNotEquals(split, Holdout.of(data, 0.3, 8));
    assertEquals(180, split.heldOut().size());
    Outcome outcome = data.outcome().orElseThrow();
    assertEquals(
        0.3 * outcome.positives(),
        (double) Arrays.stream(split.heldOut().toArray()).filter(outcome::isPositive).count(),
        1);
    for (int row = 0; row < ROWS; row++) {
      assertNotEquals(split.heldOut().contains(row), split.searched().contains(row));
    }
    String refusal =
        assertThrows(InputException.class, () -> Holdout.of(data, 1e-4, 1)).getMessage();
    assertTrue(refusal.contains("leaves no negative rows to test on"), refusal);
  }

  /** The search has little power here, so the effects that it reports are inflated. */
  @Test
  void intervalsFromTheHeldOutRowsCoverTheTruth() {
    double truth = 1.8;
    int runs = ErrorRate.runs(0.07);
    int missedInSearch = 0;
    int missed = 0;
    int seed = 0;
    double[] logEstimates = new double[2];
    for (int found = 0; found < runs; seed++) {
      Result result =
          Lamp.defaults().threads(1).maxArity(1).holdout(0.5).seed(seed).find(study(seed, truth));
      for (Pattern searched : result.patterns()) {
        Pattern held = heldOut(result, searched);
        if (searched.items().equals(List.of("x0")) && held != null) {
          found++;
          missedInSearch += covers(searched.effect(), truth) ? 0 : 1;
          missed += covers(held.effect(), truth) ? 0 : 1;
          logEstimates[0] += Math.log(searched.effect().estimate());
          logEstimates[1] += Math.log(held.effect().estimate());
        }
      }
    }
    System.out.printf(
        "Found in %d of %d studies. Mean odds ratio %.2f in the search, %.2f held out; %d missed in the search.%n",
        runs,
        seed,
        Math.exp(logEstimates[0] / runs),
        Math.exp(logEstimates[1] / runs),
        missedInSearch);
    ErrorRate.assertAtMost("held-out intervals that miss the truth", 0.07, missed, runs);
    assertEquals(Math.log(truth), logEstimates[1] / runs, 0.08);
    assertTrue(logEstimates[0] / runs > Math.log(truth) + 0.3);
  }

  /** Twelve claims in all three directions, none of them true. */
  @Test
  void noiseRarelyReplicates() {
    int runs = ErrorRate.runs(0.05);
    int errors = 0;
    for (int seed = 0; seed < runs; seed++) {
      Dataset data = study(seed, 1);
      List<Hypothesis> claims = new ArrayList<>();
      for (int item = 0; item < ITEMS; item++) {
        claims.add(
            Hypothesis.of(
                Hypothesis.Kind.ALL_OF, List.of(data.item(item)), Alternative.values()[item % 3]));
      }
      Result result = Lamp.defaults().threads(1).apply(claims, data);
      errors +=
          patterns(result).anyMatch(pattern -> pattern.replication().orElseThrow().replicated())
              ? 1
              : 0;
    }
    ErrorRate.assertAtMost("null studies in which a pattern replicates", 0.05, errors, runs);
  }

  private static @Nullable Pattern heldOut(Result result, Pattern searched) {
    return patterns(result.holdout().orElseThrow())
        .filter(pattern -> pattern.items().equals(searched.items()))
        .findFirst()
        .orElse(null);
  }

  private static Stream<Pattern> patterns(Result result) {
    return StreamSupport.stream(result.patterns().spliterator(), false);
  }

  private static boolean covers(Effect effect, double truth) {
    return effect.low() <= truth && truth <= effect.high();
  }
}
