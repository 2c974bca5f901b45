package lamp.stats.internal.permutation;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Itemset;
import lamp.stats.internal.rows.EqualRows;

/**
 * The sums of an itemset under all permutations, found from those of an ancestor: an itemset that
 * was summed earlier and whose items this one starts with. A depth-first miner mostly drops a few
 * rows at a time, which gives two shortcuts. Any other order is slower, but as correct. For one
 * thread.
 *
 * <ul>
 *   <li>Each dropped row takes between the lightest and the heaviest weight from every sum. So the
 *       ancestor's extremes bound the itemset's before any row is looked at.
 *   <li>The sums are the ancestor's less the dropped rows, if those are fewer than the rest.
 * </ul>
 */
final class AncestorSums {
  /** Limits the memory that a very long itemset takes. */
  private static final int MOST_ANCESTORS = 48;

  private final RowPath path;
  private final SlicedAdder adder;
  private final int words;
  private final long lightest;
  private final long heaviest;
  private final List<Summed> stack = new ArrayList<>();
  private int size;
  private long floor;
  private long ceiling;

  private static final class Summed {
    final SlicedSums sums;
    int depth;
    int support;
    long least;
    long greatest;

    Summed(int words) {
      sums = new SlicedSums(words);
    }
  }

  AncestorSums(EqualRows equalRows, long[][][] table, int words, int lightest, int heaviest) {
    path = new RowPath(equalRows);
    adder = new SlicedAdder(table, words);
    this.words = words;
    this.lightest = lightest;
    this.heaviest = heaviest;
  }

  /** Takes up an itemset, and sets {@link #floor} and {@link #ceiling} by its nearest ancestor. */
  void bound(Itemset itemset) {
    int shared = path.sharedDepth(itemset);
    while (size > 0 && (stack.get(size - 1).depth > shared || size == MOST_ANCESTORS)) {
      size--;
    }
    floor = 0;
    ceiling = Long.MAX_VALUE;
    if (size > 0) {
      Summed ancestor = stack.get(size - 1);
      int dropped = ancestor.support - itemset.support();
      floor = ancestor.least - dropped * heaviest;
      ceiling = ancestor.greatest - dropped * lightest;
    }
  }

  /**
   * The sums of the itemset last taken up, none of which exceeds {@code most}. The floor and the
   * ceiling become their least and greatest.
   */
  SlicedSums sum(Itemset itemset, long most) {
    if (size == stack.size()) {
      stack.add(new Summed(words));
    }
    Summed own = stack.get(size);
    own.depth = path.moveTo(itemset);
    own.support = itemset.support();
    int count = path.count(own.depth);
    int before = size == 0 ? Integer.MAX_VALUE : path.count(stack.get(size - 1).depth);
    if (before - count < count) {
      own.sums.copy(stack.get(size - 1).sums, most);
      adder.subtract(own.sums, path.rows(), count, before);
    } else {
      own.sums.reset(most);
      adder.add(own.sums, path.rows(), 0, count);
    }
    floor = own.sums.extreme(false);
    ceiling = own.sums.extreme(true);
    own.least = floor;
    own.greatest = ceiling;
    size += own.depth > 0 ? 1 : 0; // the path does not keep the rows that the first item drops
    return own.sums;
  }

  /** No sum of the itemset is below this. */
  long floor() {
    return floor;
  }

  /** No sum of the itemset is above this. */
  long ceiling() {
    return ceiling;
  }
}
