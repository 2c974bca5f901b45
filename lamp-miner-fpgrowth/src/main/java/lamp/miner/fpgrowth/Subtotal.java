package lamp.miner.fpgrowth;

import java.math.BigInteger;
import lamp.api.Cube;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Step;

/** What one thread has counted and not yet added to the {@link Total}. */
final class Subtotal implements CubeVisitor {
  /** Up to this many items, every number of subsets fits an int. */
  private static final int TABLE_ITEMS = 30;

  /** At [n][k], the number of subsets of at most k of n items. */
  private static final int[][] SUBSETS = new int[TABLE_ITEMS + 1][TABLE_ITEMS + 1];

  static {
    for (int items = 0; items <= TABLE_ITEMS; items++) {
      for (int room = 0; room <= TABLE_ITEMS; room++) {
        SUBSETS[items][room] =
            items == 0 || room == 0 ? 1 : SUBSETS[items - 1][room] + SUBSETS[items - 1][room - 1];
      }
    }
  }

  private final Total total;
  private final int maxSize;
  private final long enough;
  private long held;

  Subtotal(Total total, int maxSize) {
    this.total = total;
    this.maxSize = maxSize;
    this.enough = total.enough();
  }

  /** A count that passes the limit by itself, or else one that no int reaches. */
  long enough() {
    return enough;
  }

  @Override
  public Step visit(Cube cube) {
    if (cube.size() == 0) {
      add(Members.subsets(cube.freeCount(), maxSize).subtract(BigInteger.ONE));
    } else {
      addSubsets(1, cube.freeCount(), maxSize - cube.size());
    }
    return Step.CONTINUE;
  }

  /** Adds, this many times, the number of subsets of at most {@code room} of the items. */
  void addSubsets(int times, int items, int room) {
    if (items <= room) {
      add(times, items);
    } else if (room <= 1) {
      add(times * (1 + (long) room * items), 0);
    } else if (items <= TABLE_ITEMS) {
      add((long) times * SUBSETS[items][room], 0);
    } else {
      add(Members.subsets(items, room).multiply(BigInteger.valueOf(times)));
    }
  }

  /** Adds a count, doubled for each of a number of free items. */
  void add(long count, int freeItems) {
    if (freeItems >= Long.SIZE || count > Total.FAR >>> freeItems) {
      add(BigInteger.valueOf(count).shiftLeft(freeItems));
      return;
    }
    held += count << freeItems;
    // Threads must not each hold back nearly the whole limit.
    if (held > enough / 32) {
      finish();
    }
  }

  void add(BigInteger count) {
    total.add(count);
  }

  @Override
  public void finish() {
    add(BigInteger.valueOf(held));
    held = 0;
  }
}
