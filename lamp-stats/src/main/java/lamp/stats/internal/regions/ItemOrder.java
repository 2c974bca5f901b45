package lamp.stats.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamp.api.Locus;
import lamp.api.Monitor;
import lamp.api.Transactions;

/**
 * The items that are in some row, chromosome by chromosome and in the order of their positions,
 * each with its rows. An item's place is its index in that order. Immutable.
 */
public final class ItemOrder {
  private final int rows;
  private final int[] items;
  private final int[] supports;
  private final List<Integer> chromosomeEnds = new ArrayList<>();
  private final int outOfOrder;

  /** For each place, a list of its rows or, where that is shorter, their bits. */
  private final int[][] carriers;

  /** Orders the items by their loci or, if there are none, by their numbers. */
  public ItemOrder(Transactions data, List<Locus> loci, Monitor monitor) {
    rows = data.rowCount();
    int[] kept = IntStream.range(0, data.itemCount()).filter(i -> data.support(i) > 0).toArray();
    int[] chromosomes = chromosomes(loci, data.itemCount());
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(item -> chromosomes[item])
            .thenComparingLong(item -> loci.get(item).position());
    int descents = 0;
    for (int place = 1; place < kept.length && !loci.isEmpty(); place++) {
      descents += order.compare(kept[place - 1], kept[place]) > 0 ? 1 : 0;
    }
    outOfOrder = descents;
    items =
        descents == 0
            ? kept
            : Arrays.stream(kept).boxed().sorted(order).mapToInt(item -> item).toArray();
    for (int place = 1; place <= items.length; place++) {
      if (place == items.length || chromosomes[items[place]] != chromosomes[items[place - 1]]) {
        chromosomeEnds.add(place);
      }
    }
    supports = Arrays.stream(items).map(data::support).toArray();
    carriers = new int[items.length][];
    collectCarriers(data, monitor);
  }

  /** For each item, its chromosome, numbered in order of first appearance. */
  private static int[] chromosomes(List<Locus> loci, int itemCount) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] chromosomes = new int[itemCount];
    for (int item = 0; item < loci.size(); item++) {
      chromosomes[item] =
          numbers.computeIfAbsent(loci.get(item).chromosome(), unseen -> numbers.size());
    }
    return chromosomes;
  }

  private void collectCarriers(Transactions data, Monitor monitor) {
    int[][] ofItem = new int[data.itemCount()][];
    int[] filled = new int[ofItem.length];
    for (int place = 0; place < items.length; place++) {
      carriers[place] = new int[Math.min(supports[place], words())];
      ofItem[items[place]] = carriers[place];
    }
    int[] held = new int[ofItem.length];
    for (int row = 0; row < rows; row++) {
      monitor.check();
      scatter(row, held, data.copyRow(row, held), ofItem, filled);
    }
  }

  private void scatter(int row, int[] held, int length, int[][] ofItem, int[] filled) {
    int words = words();
    for (int index = 0; index < length; index++) {
      int[] own = ofItem[held[index]];
      if (own.length < words) {
        own[filled[held[index]]++] = row;
      } else {
        own[row >>> 5] |= 1 << row;
      }
    }
  }

  private int words() {
    return (rows + 31) >>> 5;
  }

  /** The number of places. */
  public int size() {
    return items.length;
  }

  /** The item at this place. */
  public int item(int place) {
    return items[place];
  }

  /** How many items came after one that they should precede. */
  public int outOfOrder() {
    return outOfOrder;
  }

  int rows() {
    return rows;
  }

  /** For each chromosome, the place after its last. */
  List<Integer> chromosomeEnds() {
    return chromosomeEnds;
  }

  /** Writes the rows of this place, ascending, and returns their number. */
  int copyRows(int place, int[] into) {
    int[] own = carriers[place];
    if (own.length < words()) {
      System.arraycopy(own, 0, into, 0, own.length);
      return own.length;
    }
    int count = 0;
    for (int word = 0; word < own.length; word++) {
      for (int bits = own[word]; bits != 0; bits &= bits - 1) {
        into[count++] = word << 5 | Integer.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** The rows that hold any item from the first place to the last, ascending. */
  public int[] rowsOf(int first, int last) {
    BitSet held = new BitSet(rows);
    int[] own = new int[rows];
    for (int place = first; place <= last; place++) {
      for (int index = copyRows(place, own) - 1; index >= 0; index--) {
        held.set(own[index]);
      }
    }
    return held.stream().toArray();
  }
}
