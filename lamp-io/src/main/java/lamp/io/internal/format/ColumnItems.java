package lamp.io.internal.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Makes the items of a wide table, one column after another, for the rows that are kept. */
final class ColumnItems {
  /** A column with more categories than this is more likely to hold dates or free text. */
  private static final int MANY_CATEGORIES = 50;

  private final Table table;
  private final ReadContext context;
  private final int[] kept;
  private final Absence absence;
  private final @Nullable Presence presence;
  private final PresenceSigns signs = new PresenceSigns();
  private final Set<String> itemNames = new LinkedHashSet<>();

  /** A row for each item, which lists the rows that hold it. */
  private final Transactions.Builder holders = Transactions.builder();

  ColumnItems(Table table, ReadContext context, int[] kept, boolean oneItemEach) {
    this.table = table;
    this.context = context;
    this.kept = kept;
    absence = new Absence(table.source(), context);
    presence = oneItemEach ? new Presence(table.source(), context) : null;
  }

  /** Adds the items of a column of flags, numbers or categories. */
  ColumnSummary convert(Column column) {
    Cells all = table.cells(column);
    Cells written = kept.length == table.rowCount() ? all : all.select(kept);
    if (presence != null && !written.isNumeric()) {
      written = written.without(".");
    }
    int missing = written.missingCount();
    String detail = missing == 0 ? "" : missing + " missing";
    Cells cells = absence.apply(written);
    if (cells.valueCount() == 0) {
      return new ColumnSummary(column.number(), column.name(), "empty", detail, List.of());
    }
    Grouping grouping = grouping(column, cells);
    signs.add(cells, grouping);
    addNames(grouping.names(), column);
    addHolders(cells, grouping);
    return new ColumnSummary(
        column.number(), column.name(), grouping.kind(), detail, List.copyOf(grouping.names()));
  }

  /**
   * Adds the items that the cells of these columns name, and returns their names. These start with
   * the columns' name if asked, or if they would otherwise be those of other items.
   */
  List<String> addListed(List<Column> columns, List<Column> lists, boolean qualified) {
    Dataset listed = new ListedItems(table, context, lists).of(columns, kept, absence);
    boolean bare = !qualified && Collections.disjoint(itemNames, listed.itemNames());
    String prefix = bare ? "" : sharedName(columns) + "=";
    List<String> names = new ArrayList<>();
    for (String name : listed.itemNames()) {
      names.add(prefix + name);
    }
    addNames(names, columns.get(0));
    Transactions byItem = listed.transactions().transpose();
    for (int item = 0; item < names.size(); item++) {
      holders.addRow(byItem.row(item), byItem.length(item));
    }
    return List.copyOf(names);
  }

  /** For dx1 to dx5, dx. The name of one of them would say that the code is in that slot. */
  private static String sharedName(List<Column> columns) {
    String first = columns.get(0).name();
    if (columns.size() == 1) {
      return first;
    }
    String shared = first;
    for (Column column : columns) {
      shared = Strings.commonPrefix(shared, column.name());
    }
    shared = CharMatcher.anyOf("0123456789_-. ").trimTrailingFrom(shared);
    return shared.length() > 1 ? shared : first + ".." + columns.get(columns.size() - 1).name();
  }

  /** The items of all columns so far, with notices about them. */
  Dataset finish(boolean suggestPresence) {
    absence.reportUnseen();
    if (presence != null) {
      presence.report();
    } else if (suggestPresence) {
      signs.report(table.source(), context);
    }
    return Dataset.of(holders.build(kept.length).transpose(), List.copyOf(itemNames));
  }

  private void addNames(List<String> names, Column column) {
    for (String name : names) {
      if (!itemNames.add(name)) {
        throw table
            .source()
            .error(
                "Two columns make an item named "
                    + Words.quote(name)
                    + ". Rename "
                    + Words.quote(column.name())
                    + ", or leave it out with --ignore.");
      }
    }
    Limits.checkItems(table.source(), itemNames.size());
  }

  private Grouping grouping(Column column, Cells cells) {
    if (presence != null) {
      return presence.grouping(cells);
    }
    if (Grouping.isBinary(cells)) {
      return Grouping.binary(cells, context.options().negations);
    }
    if (column.isNominal()) {
      return Grouping.categories(cells);
    }
    int bins = context.options().binCount();
    if (cells.isNumeric() && cells.valueCount() > bins) {
      return Grouping.quantiles(cells, bins);
    }
    Grouping.checkNotMixed(
        cells, "Correct that value, name it with --absent, or leave the column out with --ignore.");
    String name = Words.quote(column.name());
    if (cells.valueCount() > MANY_CATEGORIES) {
      context.notice(
          table.source(),
          "Column "
              + name
              + " has "
              + cells.valueCount()
              + " different values, and each is an item. To leave it out, give --ignore.");
    } else if (cells.valueCount() > 2) {
      int stray = Grouping.strayValue(cells);
      if (stray != Cells.MISSING) {
        context.notice(
            table.source(),
            "Column "
                + name
                + " was read as categories because of "
                + Words.quote(cells.value(stray).text())
                + " on line "
                + cells.value(stray).line()
                + ". If that means no value, name it with --absent.");
      }
    }
    return Grouping.categories(cells);
  }

  private void addHolders(Cells cells, Grouping grouping) {
    int[][] rows = new int[grouping.names().size()][];
    int[] sizes = new int[rows.length];
    for (int code = 0; code < cells.valueCount(); code++) {
      if (grouping.group(code) != Cells.MISSING) {
        sizes[grouping.group(code)] += cells.count(code);
      }
    }
    for (int group = 0; group < rows.length; group++) {
      rows[group] = new int[sizes[group]];
    }
    for (int row = cells.rowCount() - 1; row >= 0; row--) {
      int group = grouping.group(cells.code(row));
      if (group != Cells.MISSING) {
        rows[group][--sizes[group]] = row;
      }
    }
    for (int[] holding : rows) {
      holders.addRow(holding, holding.length);
    }
  }
}
