package lamp.stats.internal.regions;

import java.util.ArrayList;
import java.util.List;

/**
 * A task's share of the starts, within one segment: the places from {@code from} up to but not
 * including {@code to}. The blocks depend on the data alone.
 *
 * @param stretch the number of starts that share a point of the plot, counted from {@code from}
 */
record Block(int from, int to, int segmentEnd, int stretch) {
  private static final int STRETCHES = 2000;
  private static final int STRETCHES_PER_BLOCK = 32;

  /** The blocks that hold every start, in order. */
  static List<Block> of(ItemOrder order) {
    int stretch = Math.max(1, (order.size() + STRETCHES - 1) / STRETCHES);
    List<Block> blocks = new ArrayList<>();
    int from = 0;
    for (int end : order.segmentEnds()) {
      while (from < end) {
        int to = (int) Math.min(end, from + (long) stretch * STRETCHES_PER_BLOCK);
        blocks.add(new Block(from, to, end, stretch));
        from = to;
      }
    }
    return blocks;
  }
}
