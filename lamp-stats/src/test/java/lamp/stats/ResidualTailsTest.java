package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.stats.ResidualSimulationTest.Null;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Sides;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The tail of the random draw against permutations, as far out as they leave 400 draws. With
 * -Dlamp.draws=40000000 that is 1e-5.
 */
class ResidualTailsTest {
  private static final int DRAWS = Integer.getInteger("lamp.draws", 400_000);
  private static final int LEAST_HITS = 400;

  @ParameterizedTest
  @CsvSource({
    "HEAVY_CENSORING, 60", "RARE_ITEMS, 60", "CONFOUNDED_SURVIVAL, 80", "CONFOUNDED_TRAIT, 80",
    "LOG_NORMAL_TRAIT, 60", "MOSTLY_ZERO_TRAIT, 100", "RARE_ITEMS, 8", "LOG_NORMAL_TRAIT, 15"
  })
  void theTailIsThatOfPermutations(Null study, int support) {
    Dataset data = study.simulate(new Random(6));
    boolean survival = data.outcome().orElseThrow().time().isPresent();
    Association test =
        (survival ? SignificanceTest.LOGRANK : SignificanceTest.SCORE)
            .definition()
            .against(data, Sides.BOTH);
    Scorer scorer = test.scorer(data.transactions());
    scorer.load(IntStream.range(0, support).toArray(), support);
    int[] sums = permutedSums(test.weights(), test.strata(), support);
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int hits = LEAST_HITS; hits <= DRAWS / 10; hits *= 10) {
      for (boolean upper : new boolean[] {true, false}) {
        int sum = sums[upper ? DRAWS - hits : hits - 1];
        int beyond = hits;
        while (sums[upper ? DRAWS - beyond - 1 : beyond] == sum) {
          beyond++;
        }
        double ratio = Math.exp(scorer.logPAt(sum, upper)) / 2 * DRAWS / beyond;
        least = Math.min(least, ratio);
        most = Math.max(most, ratio);
      }
    }
    String figure =
        String.format(Locale.ROOT, "%s, %d rows: %.3f to %.3f", study, support, least, most);
    System.out.println(figure);
    // Three standard errors of the permutations are 15%.
    assertTrue(support >= 60 ? least > 1 / 1.25 && most < 1.25 : least > 0.85, figure);
  }

  /** The sorted sums of as many rows in each stratum as the first rows have. */
  private static int[] permutedSums(int[] weights, int[] strata, int support) {
    SplittableRandom random = new SplittableRandom(7);
    int[] sums = new int[DRAWS];
    for (int stratum : Arrays.stream(strata).distinct().toArray()) {
      int[] rows =
          IntStream.range(0, strata.length).filter(row -> strata[row] == stratum).toArray();
      int[] urn = Arrays.stream(rows).map(row -> weights[row]).toArray();
      long count = Arrays.stream(rows).filter(row -> row < support).count();
      for (int draw = 0; draw < DRAWS; draw++) {
        for (int place = 0; place < count; place++) {
          int other = place + (int) ((random.nextLong() >>> 32) * (urn.length - place) >>> 32);
          int weight = urn[other];
          urn[other] = urn[place];
          urn[place] = weight;
          sums[draw] += weight;
        }
      }
    }
    Arrays.sort(sums);
    return sums;
  }
}
