package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;

/** Names --presence where the columns of a table look like counts or ticks. */
final class PresenceSigns {
  /** Values up to this are more likely genotypes or grades than counts. */
  private static final int LARGEST_CODE = 3;

  private final List<String> ticks = new ArrayList<>();
  private int columns;
  private int flags;
  private int counts;
  private boolean large;

  /** Looks at a column that makes items. */
  void add(Cells cells, Grouping grouping) {
    columns++;
    if (grouping.kind().equals("binary")) {
      flags++;
    } else if (Presence.areTicks(cells)) {
      ticks.add(cells.name());
    } else if (cells.isWhole()) {
      addNumbers(cells);
    }
  }

  /** Counts are never negative, and zero is their commonest value. */
  private void addNumbers(Cells cells) {
    int commonest = 0;
    double largest = 0;
    for (int code = 0; code < cells.valueCount(); code++) {
      if (cells.value(code).number() < 0) {
        return;
      }
      commonest = cells.count(code) > cells.count(commonest) ? code : commonest;
      largest = Math.max(largest, cells.value(code).number());
    }
    if (cells.value(commonest).number() == 0) {
      counts++;
      large |= largest > LARGEST_CODE;
    }
  }

  void report(Source source, ReadContext context) {
    if (!ticks.isEmpty() && 2 * (ticks.size() + flags) > columns) {
      context.notice(
          source,
          "In "
              + Words.list(ticks)
              + ", both being and not being ticked make an item. For one item for each column, give --presence.");
    } else if (ticks.size() > 1) {
      context.notice(
          source,
          "In "
              + Words.list(ticks)
              + ", both being and not being ticked make an item. Name the value that should make none with --absent or, for one item for each column of the table, give --presence.");
    } else if (large
        && counts > 1
        && counts >= flags
        && 4 * (counts + flags) >= 3 * columns
        && context.options().bins == 0) {
      context.notice(
          source,
          "The columns look like counts, and zero makes an item as other values do. For one item for each column, held where it is not zero, give --presence.");
    }
  }
}
