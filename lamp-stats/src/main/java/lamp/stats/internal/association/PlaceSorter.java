package lamp.stats.internal.association;

import java.util.Arrays;

/** Sorts distinct places in an order of the rows, on one thread. */
final class PlaceSorter {
  private final long[] taken;

  PlaceSorter(int rows) {
    taken = new long[(rows + 63) >>> 6];
  }

  /** Places are distinct, so unless they are very few, setting and reading bits sorts them. */
  void sort(int[] places, int count) {
    if (count < taken.length / 16) {
      Arrays.sort(places, 0, count);
      return;
    }
    for (int index = 0; index < count; index++) {
      taken[places[index] >>> 6] |= 1L << places[index];
    }
    for (int word = 0, next = 0; next < count; word++) {
      for (long bits = taken[word]; bits != 0; bits &= bits - 1) {
        places[next++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
      taken[word] = 0;
    }
  }
}
