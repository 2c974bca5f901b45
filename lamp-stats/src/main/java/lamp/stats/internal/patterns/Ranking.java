package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import lamp.api.Cube;
import lamp.stats.internal.association.Association;

/** The order of patterns: by p-value, then by larger support, then by sorted item names. */
public final class Ranking implements Comparator<Candidate>, Serializable {
  private static final long serialVersionUID = 1;

  private final Association test;
  private final int[] rankOfItem;
  private final int[] itemOfRank;

  /** Orders the patterns of this test, over items of these names. */
  public Ranking(Association test, List<String> itemNames) {
    this.test = test;
    String[] sorted = itemNames.toArray(new String[0]);
    Arrays.sort(sorted);
    rankOfItem = new int[sorted.length];
    itemOfRank = new int[sorted.length];
    for (int item = 0; item < sorted.length; item++) {
      rankOfItem[item] = Arrays.binarySearch(sorted, itemNames.get(item));
      itemOfRank[rankOfItem[item]] = item;
    }
  }

  @Override
  public int compare(Candidate first, Candidate second) {
    int order = test.compare(first.score(), second.score());
    if (order == 0) {
      order = Integer.compare(second.score().support(), first.score().support());
    }
    return order != 0 ? order : Arrays.compare(first.ranks(), second.ranks());
  }

  /** The candidate's items, in the order of their names. */
  public int[] items(Candidate candidate) {
    return items(candidate.ranks());
  }

  /** The items of these ranks. */
  int[] items(int[] ranks) {
    int[] items = new int[ranks.length];
    for (int index = 0; index < items.length; index++) {
      items[index] = itemOfRank[ranks[index]];
    }
    return items;
  }

  /**
   * Hands the ranks of each member to {@code action}, in order, until it answers false. So the best
   * few of a cube with billions of members cost only a few steps.
   */
  public void forEachMember(Cube cube, int maxSize, Predicate<int[]> action) {
    // The low bit tells a base item from a free one, and does not disturb the order.
    int[] entries = new int[cube.size() + cube.freeCount()];
    for (int index = 0; index < cube.size(); index++) {
      entries[index] = rankOfItem[cube.item(index)] << 1 | 1;
    }
    for (int index = 0; index < cube.freeCount(); index++) {
      entries[cube.size() + index] = rankOfItem[cube.freeItem(index)] << 1;
    }
    Arrays.sort(entries);
    new MemberWalk(entries, new int[entries.length], action)
        .extend(0, 0, cube.size(), maxSize - cube.size());
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record MemberWalk(int[] entries, int[] chosen, Predicate<int[]> action) {
    /**
     * A prefix precedes its extensions. The next item may pass over free ones, but no base item.
     */
    boolean extend(int from, int size, int baseLeft, int freeRoom) {
      if (baseLeft == 0 && size > 0 && !action.test(Arrays.copyOf(chosen, size))) {
        return false;
      }
      for (int next = from; next < entries.length; next++) {
        chosen[size] = entries[next] >>> 1;
        if ((entries[next] & 1) != 0) {
          return extend(next + 1, size + 1, baseLeft - 1, freeRoom);
        }
        if (freeRoom > 0 && !extend(next + 1, size + 1, baseLeft, freeRoom - 1)) {
          return false;
        }
      }
      return true;
    }
  }
}
