package lamp.stats.internal.patterns;

import java.util.Arrays;

/**
 * The rows that hold the first few items picked for a core, and how many of them each further item
 * would leave. Only words that still have a row are kept. For one thread at a time.
 */
final class RowPrefix {
  private static final int REMEMBERED = 256;

  private final RowSets rowSets;
  private final int[] countedItems = new int[REMEMBERED];
  private final int[] counts = new int[REMEMBERED];
  private long[] words = {};
  private int[] places = {};
  private int live;
  private int lastItem = -1;

  /** Where {@link #hasRow} last found one. The next itemset is alike, so it looks there first. */
  private int lastFound;

  RowPrefix(RowSets rowSets) {
    this.rowSets = rowSets;
  }

  /** Becomes every row, with perhaps some that do not exist and hold no item. */
  void setToAll() {
    live = rowSets.words();
    words = new long[live];
    places = new int[live];
    Arrays.fill(words, -1L);
    for (int place = 0; place < live; place++) {
      places[place] = place;
    }
  }

  /** Becomes the rows of the shorter prefix that hold the item. */
  void extend(RowPrefix shorter, int item) {
    if (words.length < shorter.live) {
      words = new long[Math.min(rowSets.words(), 2 * shorter.live)];
      places = new int[words.length];
    }
    long[] bits = rowSets.bits(item);
    int kept = 0;
    for (int index = 0; index < shorter.live; index++) {
      int place = shorter.places[index];
      long word = shorter.words[index] & bits[place];
      words[kept] = word;
      places[kept] = place;
      kept += (int) ((word | -word) >>> 63); // moves on only if the word has a row
    }
    live = kept;
    lastItem = item;
    lastFound = 0;
    Arrays.fill(countedItems, -1);
  }

  /** The item that this prefix was last extended by. */
  int lastItem() {
    return lastItem;
  }

  /** How many rows of the data hold the prefix and the item. */
  int support(int item) {
    int slot = item & (REMEMBERED - 1);
    if (countedItems[slot] != item) {
      countedItems[slot] = item;
      counts[slot] = count(rowSets.bits(item), rowSets.shifts());
    }
    return counts[slot];
  }

  /** Whether one of the rows is in the first few of the {@code held} sets, but not in the other. */
  boolean hasRow(long[][] held, int heldCount, long[] lacked) {
    return hasRow(held, heldCount, lacked, lastFound, live)
        || hasRow(held, heldCount, lacked, 0, lastFound);
  }

  private boolean hasRow(long[][] held, int heldCount, long[] lacked, int from, int to) {
    for (int index = from; index < to; index++) {
      int place = places[index];
      long rows = words[index] & ~lacked[place];
      for (int set = 0; set < heldCount && rows != 0; set++) {
        rows &= held[set][place];
      }
      if (rows != 0) {
        lastFound = index;
        return true;
      }
    }
    return false;
  }

  private int count(long[] bits, byte[] shifts) {
    int count = 0;
    for (int index = 0; index < live; index++) {
      int place = places[index];
      count += Long.bitCount(words[index] & bits[place]) << shifts[place];
    }
    return count;
  }
}
