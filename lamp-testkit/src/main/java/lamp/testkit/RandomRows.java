package lamp.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Transactions;

/** Seeded rows, put together from blocks of different shapes. */
public final class RandomRows {
  private final Random random;
  private final List<int[]> rows = new ArrayList<>();

  /** Starts with no rows. */
  public RandomRows(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Adds rows that hold each of the first {@code items} items with this chance. */
  public RandomRows add(int count, int items, double chance) {
    for (int row = 0; row < count; row++) {
      rows.add(IntStream.range(0, items).filter(item -> random.nextDouble() < chance).toArray());
    }
    return this;
  }

  /** Repeats each row so far, so that it occurs from once to {@code most} times. */
  public RandomRows repeat(int most) {
    for (int[] row : List.copyOf(rows)) {
      for (int copies = random.nextInt(most); copies > 0; copies--) {
        rows.add(row);
      }
    }
    return this;
  }

  /** The rows so far. */
  public Transactions build() {
    return Transactions.of(rows.toArray(new int[0][]));
  }
}
