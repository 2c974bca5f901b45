package lamp.stats.internal.correction;

import static lamp.stats.SignificanceTest.CMH;
import static lamp.stats.SignificanceTest.FISHER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.miner.eclat.EclatMiner;
import lamp.stats.Correction;
import lamp.stats.Effect;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Samples;
import lamp.stats.internal.association.Design;
import lamp.stats.internal.association.Outcomes;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whole runs on simulated data. With -Dlamp.runs=2000 it prints the rates of docs/validation.md.
 */
class SimulationTest {
  private static final int RUNS = Integer.getInteger("lamp.runs", 100);
  private static final boolean FULL = Integer.getInteger("lamp.runs") != null;
  private static final double ALPHA = 0.05;
  private static final int ROWS = 200;
  private static final int ITEMS = 10;
  private static final Lamp LAMP =
      Lamp.defaults().miner(new EclatMiner()).threads(1).permutations(999);

  /**
   * A rare class has one row in ten; a rare number is one that is not 0. The quick form has enough
   * runs to catch a doubled rate, on smaller studies of which every other is rare where the rate is
   * guaranteed.
   */
  static Stream<Arguments> designs() {
    return Arrays.stream(Design.values())
        .flatMap(
            design ->
                (FULL ? Stream.of("even", "rare") : Stream.of("mixed"))
                    .map(kind -> Arguments.of(design, kind)));
  }

  @ParameterizedTest
  @MethodSource("designs")
  void errorRateIsHeldWhereverItIsGuaranteed(Design design, String kind) {
    int runs = ErrorRate.runs(ALPHA);
    for (Correction correction : Correction.values()) {
      Lamp lamp =
          LAMP.test(design.test).correction(correction).top(1).permutations(FULL ? 999 : 39);
      lamp = correction == Correction.BONFERRONI ? lamp.maxArity(3) : lamp;
      boolean guaranteed = design.exact() || correction == Correction.WESTFALL_YOUNG;
      Random random = new Random(1);
      int errors = 0;
      boolean alwaysWarned = true;
      for (int run = 0; run < runs; run++) {
        boolean rare = FULL ? kind.equals("rare") : guaranteed && run % 2 == 0;
        Result result =
            lamp.seed(run)
                .run(simulate(random, design, rare, FULL ? ROWS : 60, FULL ? ITEMS : 4, 0));
        errors += result.significant().signum();
        alwaysWarned &= !result.threshold().warnings().isEmpty();
        assertEquals(guaranteed, result.threshold().guaranteed());
      }
      String what = design + ", " + kind + ", " + correction;
      if (guaranteed || !alwaysWarned) {
        ErrorRate.assertAtMost(what, ALPHA, errors, runs);
      } else if (FULL) {
        System.out.println(what + ", with a warning: " + errors + " of " + runs + " runs");
      }
    }
  }

  /** The share of runs that find the planted pair, which is in about one row of eleven. */
  @ParameterizedTest
  @CsvSource({
    "FISHER_IN_STRATA, CMH, true, 200, 2.4",
    "FISHER_IN_STRATA, CMH, true, 2000, 0.85",
    "RANK_SUM, MANN_WHITNEY, true, 200, 2.4",
    "RANK_SUM, MANN_WHITNEY, true, 2000, 0.85",
    "RANK_SUM, MANN_WHITNEY, false, 200, 1.9",
    "RANK_SUM, MANN_WHITNEY, false, 2000, 0.6"
  })
  void exactTestsFindAPlantedPair(
      Design exact, Design largeSample, boolean rare, int rows, double shift) {
    // The quick form doubles the effect, so that every one of a few runs must find it.
    int runs = FULL ? RUNS / 4 : 2;
    Lamp permuting = LAMP.correction(Correction.WESTFALL_YOUNG);
    List<Lamp> lamps =
        List.of(
            LAMP.test(exact.test),
            LAMP.test(exact.test).correction(Correction.LAYERED),
            permuting.test(exact.test),
            permuting.test(largeSample.test));
    StringBuilder line = new StringBuilder("| " + exact + " | " + rare + " | " + rows + " |");
    for (Lamp lamp : lamps) {
      Random random = new Random(2);
      int finds = 0;
      for (int run = 0; run < runs; run++) {
        Dataset data = simulate(random, exact, rare, rows, ITEMS, FULL ? shift : 2 * shift);
        Result result = lamp.seed(run).listing(Listing.ALL).top(1024).run(data);
        finds += found(result).contains(data.itemNames().subList(0, 2)) ? 1 : 0;
      }
      line.append(String.format(Locale.ROOT, " %.2f |", (double) finds / runs));
      assertTrue(finds >= (FULL ? runs / 4 : runs), line::toString);
    }
    if (FULL) {
      System.out.println(line);
    }
  }

  /**
   * With strata, both the items and the outcome depend on the stratum. A row has a logistic
   * liability, which the first two items together shift; for two classes, that is the log of their
   * odds ratio. The outcome is the liability, or 0 below a cut.
   */
  private static Dataset simulate(
      Random random, Design design, boolean rare, int count, int items, double shift) {
    int[] strata = IntStream.range(0, count).map(row -> row % 4).toArray();
    int[][] rows = new int[count][];
    int[] values = new int[count];
    for (int row = 0; row < count; row++) {
      double scale = design.stratified ? 0.7 + 0.2 * strata[row] : 1;
      rows[row] = Samples.rows(random, 1, items, 0.3 * scale)[0];
      boolean planted = rows[row].length > 1 && rows[row][1] == 1;
      double liability =
          logit((rare ? 0.1 : 0.5) * scale) - logit(random.nextDouble()) + (planted ? shift : 0);
      if (design.test.numeric()) {
        values[row] = rare && liability <= 0 ? 0 : (int) (1e7 * liability);
      } else {
        values[row] = liability > 0 ? 1 : 0;
      }
    }
    values[0] = FULL || count >= ROWS ? values[0] : 1; // a small study must have both classes
    return design.attach(Samples.labelled(rows, row -> true), values, strata);
  }

  private static double logit(double chance) {
    return Math.log(chance / (1 - chance));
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
      assertFalse(found(adjusted).contains(List.of("marker1", "marker2")));
      if (correction == Correction.LAYERED) {
        // It lists single items first, and in this sample marker1 has p = 0.003 by chance.
        assertTrue(found(adjusted).contains(List.of("cause1", "cause2")));
        continue;
      }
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
