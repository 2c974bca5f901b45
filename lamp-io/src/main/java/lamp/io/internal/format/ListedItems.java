package lamp.io.internal.format;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.io.internal.item.Absence;
import lamp.io.internal.item.RowBits;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.ListNotation;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import lamp.io.internal.table.Vocabulary;

/** The items that are named in cells: the entries of lists, and the codes in a pool of slots. */
final class ListedItems {
  private static final CharMatcher NUMBERING = CharMatcher.anyOf("0123456789_-. ");

  private final Table table;
  private final ReadContext context;
  private final Set<TableColumn> lists;

  /** Cells of the columns given here are lists; any other cell is one name. */
  ListedItems(Table table, ReadContext context, List<TableColumn> lists) {
    this.table = table;
    this.context = context;
    this.lists = new HashSet<>(lists);
  }

  /** The names that each of these rows has in any of the columns. */
  Dataset of(List<TableColumn> columns, int[] kept, Absence absence) {
    Vocabulary names = new Vocabulary();
    List<int[]> cells = new ArrayList<>();
    List<int[][]> entries = new ArrayList<>();
    for (TableColumn column : columns) {
      cells.add(column.codes(table.rowCount()));
      entries.add(entries(column, names));
    }
    ItemRows rows = new ItemRows(table.source());
    for (int row = 0; row < table.rowCount(); row++) {
      for (int index = 0; index < columns.size(); index++) {
        for (int code : entries.get(index)[cells.get(index)[row]]) {
          rows.add(code);
        }
      }
      rows.endRow();
    }
    Cells values =
        new Merging(table.source(), context)
            .cells(columns.get(0).name(), names, rows.codes(), null);
    return rows.named(kept, absence.apply(values.without(".")), context, null);
  }

  /** The columns as one. A blank is an empty list or slot, and a list written as NA is missing. */
  Feature feature(List<TableColumn> columns, int[] kept) {
    long[] missing = RowBits.none(kept.length);
    if (columns.size() == 1 && lists.contains(columns.get(0))) {
      TableColumn column = columns.get(0);
      List<String> texts = table.texts(column);
      for (int place = 0; place < kept.length; place++) {
        String text = texts.get(kept[place]);
        if (column.isTyped() ? text.isEmpty() : !text.isEmpty() && CellText.isMissing(text)) {
          RowBits.set(missing, place);
        }
      }
    }
    return Feature.of(sharedName(columns), Feature.Kind.ENTRIES, RowSet.ofWords(missing));
  }

  /** For dx1 to dx5, dx. The name of one of them would say that the code is in that slot. */
  static String sharedName(List<TableColumn> columns) {
    String first = columns.get(0).name();
    if (columns.size() == 1) {
      return first;
    }
    String shared = first;
    for (TableColumn column : columns) {
      shared = Strings.commonPrefix(shared, column.name());
    }
    shared = NUMBERING.trimTrailingFrom(shared);
    return shared.length() > 1 ? shared : first + ".." + columns.get(columns.size() - 1).name();
  }

  /** The columns that are numbered after this name, as dx1 to dx5 are after dx. */
  static List<TableColumn> slots(Table table, String name) {
    List<TableColumn> slots = new ArrayList<>();
    for (TableColumn column : table.columns()) {
      if (NUMBERING.trimTrailingFrom(column.name()).equals(name)) {
        slots.add(column);
      }
    }
    return slots;
  }

  /** For each distinct text of the column, the numbers of its entries among the names. */
  private int[][] entries(TableColumn column, Vocabulary names) {
    List<String> texts = column.vocabulary().texts();
    ListNotation notation = lists.contains(column) ? notation(column) : null;
    int[][] entries = new int[texts.size()][];
    for (int code = 0; code < entries.length; code++) {
      context.checkCancelled();
      if (notation != null && notation.isCutOff(texts.get(code))) {
        throw table
            .source()
            .error(
                column.vocabulary().line(code),
                "The list "
                    + Words.quote(texts.get(code))
                    + " does not end in a bracket, as the others do. Complete it.");
      }
      List<String> words =
          notation == null ? List.of(texts.get(code)) : notation.entries(texts.get(code));
      entries[code] = new int[words.size()];
      for (int index = 0; index < words.size(); index++) {
        entries[code][index] = names.code(words.get(index), column.vocabulary().line(code));
      }
      Limits.checkItems(table.source(), names.texts().size());
    }
    return entries;
  }

  private ListNotation notation(TableColumn column) {
    List<String> texts = column.vocabulary().texts();
    ListNotation notation = ListNotation.of(texts);
    String name = Words.quote(column.name());
    if (notation.mark() == ' ' && notation.lists(texts) > 0) {
      context.notice(
          table.source(),
          "The lists in "
              + name
              + " were split at spaces, as they hold no comma, semicolon or bar.");
    } else if (notation.mark() != ' ') {
      for (char other : new char[] {',', ';', '|'}) {
        if (other != notation.mark() && hasUnquoted(texts, notation, other)) {
          context.notice(
              table.source(),
              "The lists in "
                  + name
                  + " were split at "
                  + Words.quote(String.valueOf(notation.mark()))
                  + ", and not at '"
                  + other
                  + "'.");
        }
      }
    }
    return notation;
  }

  private static boolean hasUnquoted(List<String> texts, ListNotation notation, char other) {
    return !notation.bracketed() && new ListNotation(other, false).lists(texts) > 0;
  }
}
