package lamp.stats.internal.interactions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import lamp.api.RowSet;
import org.junit.jupiter.api.Test;

class ExactInteractionTest {
  @Test
  void tailsAreThoseOfExactFractions() {
    Random random = new Random(1);
    for (int run = 0; run < 600; run++) {
      int[] cells = table(random, run % 20 == 0 ? 200 : 25);
      double[] expected = TablesWithMargins.logTails(cells);
      BothTails tails = ExactInteraction.tails(cells);
      assertEquals(expected[0], tails.upper(), 1e-11, Arrays.toString(cells));
      assertEquals(expected[1], tails.lower(), 1e-11, Arrays.toString(cells));
    }
  }

  @Test
  void aTailBeyondTheRangeOfADoubleKeepsItsLogarithm() {
    int[] cells = {3, 400, 380, 1, 390, 0, 2, 410};
    double expected = TablesWithMargins.logTails(cells)[0];
    assertTrue(expected < -1000);
    assertEquals(expected, ExactInteraction.tails(cells).upper(), 1e-9);
  }

  @Test
  void theScreenNeverRulesOutATableAtItsOwnLevel() {
    Random random = new Random(2);
    for (int run = 0; run < 20_000; run++) {
      int[] cells = table(random, run % 10 == 0 ? 3000 : 60);
      InteractionScreen screen = new InteractionScreen(new RowSet[0], Arrays.stream(cells).sum());
      screen.keep(ExactInteraction.tails(cells).logP());
      assertTrue(screen.keeps(cells), Arrays.toString(cells));
      assertTrue(sifted(screen, cells), Arrays.toString(cells));
    }
  }

  @Test
  void theScreenRulesOutNearlyAllNullTables() {
    Random random = new Random(3);
    InteractionScreen screen = new InteractionScreen(new RowSet[0], 2000);
    screen.keep(Math.log(1e-9));
    int kept = 0;
    for (int run = 0; run < 2000; run++) {
      double first = random.nextDouble(0.01, 0.7);
      double second = random.nextDouble(0.01, 0.7);
      int[] cells = new int[8];
      for (int row = 0; row < 2000; row++) {
        int a = random.nextDouble() < first ? 2 : 0;
        cells[4 * (row % 2) + a + (random.nextDouble() < second ? 1 : 0)]++;
      }
      kept += sifted(screen, cells) ? 1 : 0;
    }
    assertTrue(kept <= 4, kept + " kept");
  }

  private static boolean sifted(InteractionScreen screen, int[] cells) {
    int[][] batch = Arrays.stream(cells).mapToObj(cell -> new int[] {cell}).toArray(int[][]::new);
    boolean[] kept = new boolean[1];
    screen.sift(0, new int[1], 1, batch, kept);
    return kept[0];
  }

  /** Cells of like sizes or of very different ones, with many empty. */
  private static int[] table(Random random, int most) {
    boolean alike = random.nextBoolean();
    int[] cells = new int[8];
    Arrays.setAll(
        cells,
        cell ->
            alike
                ? most / 2 + random.nextInt(most / 2)
                : (int) (most * Math.pow(random.nextDouble(), 3)));
    return cells;
  }
}
