package lamp.stats.internal.regions;

import java.util.Arrays;
import lamp.stats.internal.association.AttainableTail;

/**
 * Goes through the regions of a block: the starts from right to left, and for each its ends from
 * left to right. For one thread.
 *
 * <p>The rows are kept in a list, in the order in which they would join a region from the current
 * start. Moving the start one place to the left only moves that item's rows to the front. A start
 * then costs one step for each row that joins, however long its regions are, and all the ends
 * between two joining rows are taken as one run, since they have the same rows.
 */
final class RegionWalk {
  private static final int ABSENT = Integer.MAX_VALUE;

  /** What the rows of the current run could attain. */
  final AttainableTail attainable;

  private final ItemOrder order;
  private final int maxLength;

  /** The list is a ring through this extra node. */
  private final int head;

  private final int[] next;
  private final int[] previous;

  /** For each row in the list, the first place from the start on that it holds. */
  private final int[] joinsAt;

  private final int[] rows;
  private int count;
  private int from;
  private int segmentEnd;
  private int start;
  private int firstAllowed;
  private int lastAllowed;
  private int cursor;
  private int firstEnd;

  RegionWalk(ItemOrder order, int maxLength, AttainableTail attainable) {
    this.order = order;
    this.maxLength = maxLength;
    this.attainable = attainable;
    head = order.rows();
    next = new int[head + 1];
    previous = new int[head + 1];
    joinsAt = new int[head + 1];
    rows = new int[head];
    Arrays.fill(joinsAt, ABSENT);
    next[head] = head;
    previous[head] = head;
  }

  /** Stands just to the right of the block, with the rows that its regions can reach out there. */
  void enter(Block block) {
    for (int row = next[head]; row != head; row = next[row]) {
      joinsAt[row] = ABSENT;
    }
    next[head] = head;
    previous[head] = head;
    from = block.from();
    segmentEnd = block.segmentEnd();
    start = block.to();
    int listed = 0;
    for (int place = start; place <= lastEndOf(start - 1) && listed < head; place++) {
      for (int index = order.copyRows(place, rows) - 1; index >= 0; index--) {
        if (joinsAt[rows[index]] == ABSENT) {
          insert(rows[index], previous[head], place);
          listed++;
        }
      }
    }
  }

  /** Moves to the next start, with no rows yet, and tells whether the block has one. */
  boolean nextStart() {
    if (start == from) {
      return false;
    }
    start--;
    for (int index = order.copyRows(start, rows) - 1; index >= 0; index--) {
      int row = rows[index];
      if (joinsAt[row] != ABSENT) {
        next[previous[row]] = next[row];
        previous[next[row]] = previous[row];
      }
      insert(row, head, start);
    }
    firstAllowed = order.firstNewEnd(start);
    lastAllowed = lastEndOf(start);
    cursor = next[head];
    count = 0;
    attainable.clear();
    return true;
  }

  /** Moves to the next run of ends, and tells whether this start has one. */
  boolean nextRun() {
    boolean more = addRun();
    while (more && firstEnd < firstAllowed) {
      if (lastEnd() >= firstAllowed) {
        firstEnd = firstAllowed;
      } else {
        more = addRun();
      }
    }
    return more;
  }

  private boolean addRun() {
    int row = cursor;
    int place = joinsAt[row];
    if (place > lastAllowed) {
      return false;
    }
    int filled = count;
    do {
      rows[filled++] = row;
      attainable.add(row);
      row = next[row];
    } while (joinsAt[row] == place);
    count = filled;
    cursor = row;
    firstEnd = place;
    return true;
  }

  int start() {
    return start;
  }

  int firstEnd() {
    return firstEnd;
  }

  int lastEnd() {
    return Math.min(lastAllowed, joinsAt[cursor] - 1);
  }

  /** The number of regions in the run. */
  int regions() {
    return lastEnd() - firstEnd + 1;
  }

  /** The run's rows are the first {@link #support()} entries, in the order in which they joined. */
  int[] rows() {
    return rows;
  }

  int support() {
    return count;
  }

  private int lastEndOf(int first) {
    return (int) Math.min(segmentEnd - 1, (long) first + maxLength - 1);
  }

  private void insert(int row, int after, int place) {
    joinsAt[row] = place;
    next[row] = next[after];
    previous[row] = after;
    previous[next[after]] = row;
    next[after] = row;
  }
}
