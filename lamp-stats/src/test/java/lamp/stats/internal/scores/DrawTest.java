package lamp.stats.internal.scores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tails against the exact distribution of the sum, which is built up one row at a time. */
class DrawTest {
  /** Scores from 0 up, in steps coarse enough for the exact distribution. */
  @SuppressWarnings("ImmutableEnumChecker")
  enum Shape {
    NORMAL(random -> Math.max(0, 32 + 8 * random.nextGaussian())),
    LOG_NORMAL(random -> 5 * Math.exp(random.nextGaussian())),
    MOSTLY_ZERO(random -> random.nextInt(10) > 0 ? 0 : -15 * Math.log(random.nextDouble())),
    TWO_CLUSTERS(random -> (random.nextInt(12) > 0 ? 0 : 40) + random.nextDouble() * 1.2),
    OUTLIERS(random -> random.nextInt(150) > 0 ? 4 * random.nextDouble() : 150),
    THREE_VALUES(random -> random.nextInt(2) + random.nextInt(5) / 4);

    private final ToDoubleFunction<Random> score;

    Shape(ToDoubleFunction<Random> score) {
      this.score = score;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theTailOfFewRowsIsNeverTooSmall(Shape shape) {
    int[][] designs = {
      {1, 20, 1},
      {1, 20, 9},
      {1, 20, 18},
      {1, 600, 1},
      {1, 600, 3},
      {1, 600, 12},
      {1, 400, 59},
      {1, 300, 290},
      {6, 40, 2},
      {12, 6, 3},
      {30, 2, 1},
      {2, 300, 10}
    };
    for (int[] design : designs) {
      check(shape, design, 1, 1 - 1e-9, 3);
      check(shape, design, 1009, 1 - 1e-9, 3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theTailOfManyRowsIsClose(Shape shape) {
    int[][] designs = {{1, 600, 60}, {1, 300, 120}, {15, 40, 4}, {90, 2, 1}, {3, 150, 40}};
    // Tight lumps that lie far apart leave a tail with steps, whose edges are blurred upward.
    double most = shape == Shape.OUTLIERS || shape == Shape.TWO_CLUSTERS ? 1.5 : 1.25;
    for (int[] design : designs) {
      check(shape, design, 1, 1 / 1.1, most);
      check(shape, design, 1009, 1 / 1.25, most);
    }
  }

  @Test
  void theMostExtremeDrawHasItsExactChance() {
    Draw draw = new Draw();
    draw.add(new Urn(new int[] {9, 0, 4, 4, 4, 1}, 0, 6), 2);
    draw.add(new Urn(new int[] {7, 2, 2}, 0, 3), 1);
    assertEquals(Math.log(3.0 / 15 / 3), draw.logTail(20, true), 1e-12);
    assertEquals(Math.log(1.0 / 15 * 2 / 3), draw.logTail(3, false), 1e-12);
    assertEquals(0, draw.logTail(3, true));
  }

  /**
   * Checks the sums whose tails lie between 1e-9 and 1.
   *
   * @param design the number of urns, their size, and the rows drawn from each
   * @param step the scores are multiplied by this, which hides their lattice
   */
  private static void check(Shape shape, int[] design, int step, double least, double most) {
    Random random = new Random(design[1] + design[2]);
    Draw draw = new Draw();
    double[] chances = {1};
    for (int urn = 0; urn < design[0]; urn++) {
      int[] scores = new int[design[1]];
      Arrays.setAll(scores, row -> (int) shape.score.applyAsDouble(random));
      chances = convolved(chances, distribution(scores, design[2]));
      draw.add(
          new Urn(Arrays.stream(scores).map(x -> x * step).toArray(), 0, design[1]), design[2]);
    }
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (boolean upper : new boolean[] {true, false}) {
      double tail = 0;
      double checked = 1e-9;
      for (int index = 0; index < chances.length; index++) {
        int sum = upper ? chances.length - 1 - index : index;
        tail += chances[sum];
        if (chances[sum] > 0 && tail > checked) {
          checked = tail * 3;
          double log = draw.logTail((long) sum * step, upper);
          assertTrue(draw.logFloor((long) sum * step, upper) <= log);
          assertTrue(draw.logTiltedFloor((long) sum * step, upper) <= log);
          assertTrue(draw.logCeiling((long) sum * step, upper) >= log);
          low = Math.min(low, Math.exp(log) / tail);
          high = tail < 1e-5 ? high : Math.max(high, Math.exp(log) / tail);
        }
      }
    }
    String found =
        String.format(
            Locale.ROOT,
            "%s %s x%d: %.4f to %.4f",
            shape,
            Arrays.toString(design),
            step,
            low,
            high);
    assertTrue(low >= least && high <= most, found);
  }

  private static double[] distribution(int[] scores, int drawn) {
    int[] sorted = Arrays.stream(scores).sorted().toArray();
    int most = Arrays.stream(sorted, scores.length - drawn, scores.length).sum();
    double[][] ways = new double[drawn + 1][most + 1];
    ways[0][0] = 1;
    for (int score : sorted) {
      for (int count = drawn; count > 0; count--) {
        for (int sum = Math.min(most, count * score); sum >= score; sum--) {
          ways[count][sum] += ways[count - 1][sum - score];
        }
      }
    }
    double total = Arrays.stream(ways[drawn]).sum();
    return Arrays.stream(ways[drawn]).map(each -> each / total).toArray();
  }

  private static double[] convolved(double[] first, double[] second) {
    double[] both = new double[first.length + second.length - 1];
    for (int one = 0; one < first.length; one++) {
      for (int other = 0; other < second.length; other++) {
        both[one + other] += first[one] * second[other];
      }
    }
    return both;
  }
}
