package lamp.stats.internal.correction;

import static lamp.stats.SignificanceTest.CMH;
import static lamp.stats.SignificanceTest.FISHER;
import static lamp.stats.SignificanceTest.MANN_WHITNEY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.miner.eclat.EclatMiner;
import lamp.stats.Correction;
import lamp.stats.Effect;
import lamp.stats.Lamp;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Samples;
import lamp.stats.SignificanceTest;
import lamp.stats.internal.association.Outcomes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole runs on simulated data. With -Dlamp.runs=2000 it prints the rates of docs/statistics.md.
 */
class SimulationTest {
  private static final int RUNS = Integer.getInteger("lamp.runs", 100);
  private static final double ALPHA = 0.05;
  private static final int ROWS = 200;
  private static final Lamp LAMP =
      Lamp.defaults().miner(new EclatMiner()).threads(1).permutations(999);

  /** A rare class has one row in ten; a rare number is one that is not 0. */
  @ParameterizedTest
  @CsvSource({
    "FISHER, false",
    "FISHER, true",
    "CHI_SQUARE, false",
    "CHI_SQUARE, true",
    "CHI_SQUARE_YATES, false",
    "CHI_SQUARE_YATES, true",
    "MANN_WHITNEY, false",
    "MANN_WHITNEY, true",
    "CMH, false",
    "CMH, true"
  })
  void errorRateIsHeldOrElseWarnedOf(SignificanceTest test, boolean rare) {
    StringBuilder line = new StringBuilder("| " + test + " | " + (rare ? "rare" : "even") + " |");
    for (Correction correction : Correction.values()) {
      Lamp lamp = LAMP.test(test).correction(correction).top(1);
      lamp = correction == Correction.BONFERRONI ? lamp.maxArity(3) : lamp;
      Random random = new Random(1);
      int errors = 0;
      boolean alwaysWarned = true;
      for (int run = 0; run < RUNS; run++) {
        Result result = lamp.seed(run).run(unrelated(random, test, rare));
        errors += result.significant().signum();
        alwaysWarned &= !result.threshold().warnings().isEmpty();
      }
      double rate = (double) errors / RUNS;
      line.append(String.format(Locale.ROOT, " %.3f%s |", rate, alwaysWarned ? " w" : ""));
      double noise = 3 * Math.sqrt(ALPHA * (1 - ALPHA) / RUNS);
      boolean guaranteed = test == FISHER || correction == Correction.WESTFALL_YOUNG;
      assertTrue(rate <= ALPHA + noise || (alwaysWarned && !guaranteed), line::toString);
    }
    if (Integer.getInteger("lamp.runs") != null) {
      System.out.println(line);
    }
  }

  /** Ten items. With strata, both the items and the outcome depend on the stratum. */
  private static Dataset unrelated(Random random, SignificanceTest test, boolean rare) {
    int[] strata = IntStream.range(0, ROWS).map(row -> row % 4).toArray();
    int[][] rows = new int[ROWS][];
    int[] values = new int[ROWS];
    for (int row = 0; row < ROWS; row++) {
      double shift = test == CMH ? 0.7 + 0.2 * strata[row] : 1;
      rows[row] = Samples.rows(random, 1, 10, 0.3 * shift)[0];
      values[row] = random.nextDouble() < (rare ? 0.1 : 0.5) * shift ? 1 : 0;
      if (test == MANN_WHITNEY && (!rare || values[row] == 1)) {
        values[row] = 1 + random.nextInt(1_000_000);
      }
    }
    return Outcomes.attach(Samples.labelled(rows, row -> true), test, values, strata);
  }

  /**
   * Two sites differ in their risk and in how common "marker1" and "marker2" are. Only "cause1"
   * together with "cause2" changes the risk within a site, multiplying its odds by 6.
   */
  @Test
  void aCovariateDropsTheConfoundedPatternAndKeepsTheTrueOne() {
    Random random = new Random(1);
    int[] sites = random.ints(2000, 0, 2).toArray();
    int[][] rows = new int[sites.length][];
    int[] values = new int[sites.length];
    for (int row = 0; row < sites.length; row++) {
      double marker = sites[row] == 0 ? 0.2 : 0.8;
      double[] chance = {0.4, 0.4, marker, marker, 0.3, 0.3};
      rows[row] = IntStream.range(0, 6).filter(i -> random.nextDouble() < chance[i]).toArray();
      boolean caused = rows[row].length > 1 && rows[row][1] == 1;
      double odds = (sites[row] == 0 ? 0.2 : 1.5) * (caused ? 6 : 1);
      values[row] = random.nextDouble() < odds / (1 + odds) ? 1 : 0;
    }
    Dataset items =
        Dataset.of(
            Transactions.of(rows),
            Arrays.asList("cause1", "cause2", "marker1", "marker2", "noise1", "noise2"));
    for (Correction correction : Correction.values()) {
      Lamp lamp = LAMP.correction(correction).top(100);
      List<List<String>> plain = found(lamp.run(Outcomes.attach(items, FISHER, values, sites)));
      assertTrue(plain.contains(List.of("marker1", "marker2")));
      Result adjusted = lamp.run(Outcomes.attach(items, CMH, values, sites));
      for (List<String> names : found(adjusted)) {
        assertTrue(names.stream().anyMatch(name -> name.startsWith("cause")), names::toString);
      }
      Pattern best = adjusted.patterns().iterator().next();
      assertEquals(List.of("cause1", "cause2"), best.items());
      assertEquals(Effect.Measure.COMMON_ODDS_RATIO, best.effect().measure());
      assertTrue(best.effect().low() < 6 && 6 < best.effect().high(), best.effect()::toString);
    }
  }

  private static List<List<String>> found(Result result) {
    List<List<String>> found = new ArrayList<>();
    result.patterns().forEach(pattern -> found.add(pattern.items()));
    return found;
  }
}
