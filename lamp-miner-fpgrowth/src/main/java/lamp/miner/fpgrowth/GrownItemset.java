package lamp.miner.fpgrowth;

import java.util.Arrays;
import lamp.api.Cube;

/** The pattern grown so far, whose perfect extensions are the cube's free items. */
final class GrownItemset implements Cube {
  private int[] items = new int[32];
  private int[] perfect = new int[32];
  private int size;
  private int perfectCount;
  private long count;

  /** Adds an item, which leaves the rows of this count, in the form of {@link PrefixTree}. */
  void grow(int item, long newCount) {
    append(item);
    count = newCount;
  }

  void setCount(long newCount) {
    count = newCount;
  }

  /** Adds an item that is in all the rows, to the pattern itself or else as a free item. */
  void addPerfect(int item, boolean toPattern) {
    if (toPattern) {
      append(item);
      return;
    }
    if (perfectCount == perfect.length) {
      perfect = Arrays.copyOf(perfect, 2 * perfectCount);
    }
    perfect[perfectCount++] = item;
  }

  private void append(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Goes back to when it had this many items and free items. */
  void cutBack(int oldSize, int oldFreeCount) {
    size = oldSize;
    perfectCount = oldFreeCount;
  }

  GrownItemset copy() {
    GrownItemset copy = new GrownItemset();
    copy.items = items.clone();
    copy.perfect = perfect.clone();
    copy.cutBack(size, perfectCount);
    copy.count = count;
    return copy;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int item(int index) {
    return items[index];
  }

  @Override
  public int support() {
    return (int) count;
  }

  @Override
  public int freeCount() {
    return perfectCount;
  }

  @Override
  public int freeItem(int index) {
    return perfect[index];
  }

  @Override
  public int markedSupport() {
    return (int) (count / PrefixTree.MARKED_ROW);
  }
}
