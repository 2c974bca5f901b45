package lamp.io.internal.format;

import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Tells of a wide table with several lines for one subject, which are not independent rows. */
final class RepeatedIds {
  /** A column with fewer different values than this holds categories, whatever its name. */
  private static final int FEWEST_IDS = 4;

  /** A table with more columns than this is not looked at for variables and values. */
  private static final int WIDEST_MELTED = 100;

  private RepeatedIds() {}

  /**
   * Looks at the column that names the rows, and at those whose names speak of subjects.
   *
   * @param rowNames the column that names the rows, if there is one
   */
  static void check(Table table, Roles roles, @Nullable TableColumn rowNames, ReadContext context) {
    TableColumn variable = null;
    TableColumn value = null;
    TableColumn previous = null;
    for (TableColumn column :
        table.columns().size() <= WIDEST_MELTED ? roles.free() : List.<TableColumn>of()) {
      if (column.number() > 1 && ColumnNames.namesVariable(column)) {
        variable = column;
      } else if (ColumnNames.namesValue(column)) {
        value = column;
        variable =
            variable == null && column.name().equalsIgnoreCase("value") ? previous : variable;
      }
      previous = ColumnNames.namesId(column) || column.number() == 1 ? null : column;
    }
    boolean melted = variable != null && value != null;
    for (TableColumn column : table.columns()) {
      boolean free = roles.of(column) == null || column.isMetadata();
      // Free text may be left out as an identifier, but two rows can well have the same.
      boolean namesRows =
          column.equals(rowNames)
              && (column.number() == 1
                  || column.equals(roles.id())
                  || CellText.namesIdentifier(column.name()));
      boolean ids =
          namesRows
              || (free
                  && column.firstTexts().size() >= FEWEST_IDS
                  && !holdsCategories(table, column)
                  && (ColumnNames.namesSubject(column) || (melted && column.number() == 1)));
      String repeats = ids ? repeats(table, column) : null;
      if (repeats != null) {
        String id = Words.setting("id", Words.quote(column.name()));
        context.suggest(
            table.source(),
            repeats
                + (variable != null && value != null
                    ? " For a melted table, give "
                        + id
                        + " "
                        + Words.setting("item", Words.quote(variable.name()))
                        + " "
                        + Words.setting("value", Words.quote(value.name()))
                        + "; for a line for each sale or event, leave out `value()`."
                    : " Keep one line for each or, if a line is one sale or event, give "
                        + id
                        + " `item(COLUMN)`; for a melted table, add `value(COLUMN)`."));
        return;
      }
    }
  }

  /** A few plain words are categories, unless they come first. */
  private static boolean holdsCategories(Table table, TableColumn column) {
    return column.number() > 1
        && column.firstTexts().size() <= Math.max(FEWEST_IDS, table.rowCount() / 4)
        && Identifiers.areWords(column);
  }

  /** The sentences that say how ids repeat; null if none does. */
  private static @Nullable String repeats(Table table, TableColumn column) {
    List<String> texts = column.vocabulary().texts();
    if (texts.size() == table.rowCount()) {
      return null;
    }
    int[] firstLines = new int[texts.size()];
    int[] codes = column.codes(table.rowCount());
    int repeats = 0;
    String example = "";
    for (int row = 0; row < codes.length; row++) {
      int code = codes[row];
      if (firstLines[code] == 0) {
        firstLines[code] = Math.max(1, table.line(row));
      } else if (!CellText.isMissing(texts.get(code)) && repeats++ == 0) {
        example =
            Words.quote(texts.get(code))
                + " on lines "
                + firstLines[code]
                + " and "
                + table.line(row);
      }
    }
    return repeats == 0
        ? null
        : "Ids in "
            + Words.quote(column.name())
            + " repeat on "
            + Words.count(repeats, "line")
            + ", such as "
            + example
            + ". Each line counts as a row, and the p-values hold only if rows are independent.";
  }
}
