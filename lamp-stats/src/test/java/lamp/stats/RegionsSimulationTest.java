package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.api.Test;

/** Whole runs on simulated genotypes. With -Dlamp.runs=2000 it prints the rates of the manual. */
class RegionsSimulationTest {
  private static final int RUNS = ErrorRate.runs(0.05);
  private static final int POWER_RUNS = Integer.getInteger("lamp.runs", 60);
  private static final int PEOPLE = 600;
  private static final int VARIANTS = 120;
  private static final int FIRST_CAUSE = 40;
  private static final int CAUSES = 30;
  private static final Lamp LAMP =
      Lamp.defaults().threads(1).permutations(Integer.getInteger("lamp.runs") == null ? 39 : 199);

  /** From the first of four strata to the last, variants get commoner and the risk rises. */
  private static Dataset confounded(Random random, double riskOfCarriers) {
    int[][] rows = new int[PEOPLE][];
    boolean[] ill = new boolean[PEOPLE];
    for (int row = 0; row < PEOPLE; row++) {
      int stratum = row % 4;
      double rate = 0.0003 + 0.0025 * stratum;
      rows[row] = IntStream.range(0, VARIANTS).filter(v -> random.nextDouble() < rate).toArray();
      boolean carrier =
          IntStream.of(rows[row]).anyMatch(v -> v >= FIRST_CAUSE && v < FIRST_CAUSE + CAUSES);
      ill[row] =
          random.nextDouble()
              < Math.max(0.01 * (1 + stratum * stratum * stratum), carrier ? riskOfCarriers : 0);
    }
    return Samples.labelled(rows, row -> ill[row]);
  }

  private static Dataset stratified(Dataset data) {
    return data.withStrata(IntStream.range(0, PEOPLE).map(row -> row % 4).toArray());
  }

  @Test
  void strataHoldTheErrorRateWithARareClassWhereIgnoringThemDoesNot() {
    Random random = new Random(1);
    int[] errors = new int[3];
    for (int run = 0; run < RUNS; run++) {
      Dataset data = confounded(random, 0);
      Lamp permuting = LAMP.correction(Correction.WESTFALL_YOUNG).seed(run);
      errors[0] += Long.signum(LAMP.regions(stratified(data), List.of()).significant());
      errors[1] += Long.signum(permuting.regions(stratified(data), List.of()).significant());
      errors[2] += Long.signum(LAMP.regions(data, List.of()).significant());
    }
    show("any finding: tarone, westfall-young, tarone without the strata", errors);
    ErrorRate.assertAtMost("regions, tarone", 0.05, errors[0], RUNS);
    ErrorRate.assertAtMost("regions, westfall-young", 0.05, errors[1], RUNS);
    assertTrue(errors[2] > 0.15 * RUNS, errors[2] + " without the strata");
  }

  /** Long regions of rare variants overlap so much that Tarone's bound is far from tight. */
  @Test
  void shortRegionsOfCommonVariantsHoldItWhereTheBoundIsTightest() {
    Random random = new Random(3);
    int errors = 0;
    for (int run = 0; run < RUNS; run++) {
      Dataset data = Samples.labelled(Samples.rows(random, PEOPLE, 12, 0.25), row -> row % 8 < 4);
      errors += Long.signum(LAMP.maxLength(2).regions(stratified(data), List.of()).significant());
    }
    ErrorRate.assertAtMost("short regions, tarone", 0.05, errors, RUNS);
  }

  @Test
  void aStretchOfRareVariantsIsFoundWhereSingleVariantsAreNot() {
    Random random = new Random(2);
    int[] found = new int[3];
    for (int run = 0; run < POWER_RUNS; run++) {
      Dataset data = stratified(confounded(random, 0.45));
      boolean stretch =
          LAMP.regions(data, List.of()).clusters().stream()
              .map(Cluster::best)
              .anyMatch(best -> best.first() < FIRST_CAUSE + CAUSES && best.last() >= FIRST_CAUSE);
      boolean single = LAMP.maxLength(1).regions(data, List.of()).significant() > 0;
      found[0] += stretch ? 1 : 0;
      found[1] += single ? 1 : 0;
      found[2] += stretch && !single ? 1 : 0;
    }
    show("found: the stretch, any single variant, the stretch alone", found);
    assertTrue(found[2] >= 0.4 * POWER_RUNS, found[2] + " runs found only the stretch");
  }

  private static void show(String what, int... counts) {
    if (Integer.getInteger("lamp.runs") != null) {
      StringBuilder line = new StringBuilder("| " + what + " |");
      for (int count : counts) {
        line.append(String.format(Locale.ROOT, " %.3f |", (double) count / RUNS));
      }
      System.out.println(line);
    }
  }
}
