package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/** Columns of equal length with distinct names. */
public final class Table {
  private final Source source;
  private final ReadContext context;
  private final List<TableColumn> columns;
  private final int[] lines;
  private final char separator;
  private final int headerLine;
  private @Nullable Integer commaVotes;

  /**
   * Checks that there are rows and that no name repeats.
   *
   * @param lines the line on which each row starts
   * @param headerLine the line of the names, or 0 if there are none
   * @param separator what stood between the cells
   */
  public Table(
      Source source,
      ReadContext context,
      List<TableColumn> columns,
      int[] lines,
      int headerLine,
      char separator) {
    this.source = source;
    this.context = context;
    this.columns = columns;
    this.lines = lines;
    this.separator = separator;
    this.headerLine = headerLine;
    if (lines.length == 0) {
      throw source.error("There is a header but no rows. Check that the file was written in full.");
    }
    Map<String, TableColumn> byName = new HashMap<>();
    for (TableColumn column : columns) {
      TableColumn twin = byName.put(column.name(), column);
      if (twin != null) {
        throw source.error(
            headerLine,
            "Columns "
                + twin.number()
                + " and "
                + column.number()
                + " are both named "
                + Words.quote(column.name())
                + ". Rename one or, if this line is data, give `noHeader()`. For a header of two rows, give `headerRows(2)`.");
      }
    }
  }

  /** The file. */
  public Source source() {
    return source;
  }

  /** The columns, in order. */
  public List<TableColumn> columns() {
    return columns;
  }

  /** Whether the file names its columns. */
  public boolean hasHeader() {
    return headerLine > 0;
  }

  /** A table from the same file, with other columns and rows. */
  public Table reshaped(List<TableColumn> newColumns, int[] newLines) {
    return new Table(source, context, newColumns, newLines, Math.max(1, headerLine), separator);
  }

  Table withColumns(List<TableColumn> newColumns) {
    return reshaped(newColumns, lines);
  }

  /** The line of the names, or 0 if there are none. */
  int headerLine() {
    return headerLine;
  }

  /** The number of rows. */
  public int rowCount() {
    return lines.length;
  }

  /** The line on which the row starts. */
  public int line(int row) {
    return lines[row];
  }

  /** The column's cells as written. */
  public List<String> texts(TableColumn column) {
    return column.texts(lines.length);
  }

  /** The column's values. */
  public Cells cells(TableColumn column) {
    return merged(column, column.codes(lines.length));
  }

  /** The values of these codes among the column's stored texts. The codes are overwritten. */
  private Cells merged(TableColumn column, int[] codes) {
    Merging merging = new Merging(source, context);
    return column.type() == TableColumn.Type.UNDECLARED
        ? merging.cells(column.name(), column.storedTexts(), codes, notation(column))
        : merging.asDeclared(column.name(), column.storedTexts(), codes, column.type());
  }

  /** The values of a column that is packed, with no string for each number; else null. */
  public @Nullable PackedCells packedCells(TableColumn column) {
    NumberStore store = column.numbers();
    if (store == null) {
      return null;
    }
    Notation notation = column.isTyped() ? Notation.POINT : notation(column);
    if (!column.isPacked() || store.mark() == (notation == Notation.POINT ? ',' : '.')) {
      return null;
    }
    double[] numbers = new double[lines.length];
    Arrays.fill(numbers, Double.NaN);
    store.copyNumbers(numbers);
    int[] codes = column.storedCodes(lines.length);
    for (int row = 0; row < codes.length; row++) {
      codes[row] = column.isTyped() || !Double.isNaN(numbers[row]) ? Cells.MISSING : codes[row];
    }
    return new PackedCells(store, notation, numbers, merged(column, codes));
  }

  /**
   * The values of a column that is not packed, in the rows that differ from its first text,
   * followed by that text once. It takes no time for the other rows.
   *
   * @param rows is given those rows, and has room for {@link TableColumn#storedCount} of them
   */
  public Cells sparseCells(TableColumn column, int[] rows) {
    int[] codes = new int[rows.length + 1];
    column.copyStored(rows, codes);
    return merged(column, codes);
  }

  /** The names of these columns. */
  public static List<String> names(List<TableColumn> columns) {
    List<String> names = new ArrayList<>();
    for (TableColumn column : columns) {
      names.add(column.name());
    }
    return names;
  }

  /** The columns named class, label, outcome or target. */
  public List<TableColumn> labelColumns() {
    List<TableColumn> found = new ArrayList<>();
    for (TableColumn column : columns) {
      if (CellText.namesLabel(column.name())) {
        found.add(column);
      }
    }
    return found;
  }

  /** The column of exactly this name; null if there is none. */
  public @Nullable TableColumn named(String name) {
    int place = names(columns).indexOf(name);
    return place < 0 ? null : columns.get(place);
  }

  /** The column of this name or number; null if there is none. */
  public @Nullable TableColumn find(String choice) {
    return new ColumnChoice(this, "", context).only(choice);
  }

  /** The one column that the value of a setting, such as label, names. */
  public TableColumn one(String option, String choice) {
    List<TableColumn> found = select(option, List.of(choice));
    if (found.size() != 1) {
      throw source.error(
          Words.setting(option, "")
              + " takes one column, but "
              + Words.quote(choice)
              + " names "
              + found.size()
              + ".");
    }
    return found.get(0);
  }

  /** The columns that the values of an option name: by name, number, range or a list of these. */
  public List<TableColumn> select(String option, List<String> choices) {
    return new ColumnChoice(this, option, context).select(choices);
  }

  /**
   * How the column writes numbers. Only values such as 1,234 and 1.234 can be read in two ways.
   * They follow the rest of the column, else the rest of the table, else the separator.
   */
  private Notation notation(TableColumn column) {
    int votes = commaVotes(column);
    int twofold = firstTwofold(column);
    if (votes == 0 && twofold >= 0 && separator != ',') {
      votes = tableCommaVotes();
      String text = column.firstTexts().get(twofold);
      if (votes == 0 && text.indexOf(',') >= 0 && separator != ';') {
        throw source.error(
            column.storedTexts().line(twofold),
            Words.quote(text)
                + " in column "
                + Words.quote(column.name())
                + " may have a decimal comma or a thousands comma."
                + " Save the numbers with a decimal point and no thousands separator.");
      } else if (votes == 0 && separator == ';') {
        votes = text.indexOf(',') >= 0 ? 1 : -1;
        context.notice(
            source,
            "In "
                + Words.quote(column.name())
                + ", "
                + Words.quote(text)
                + " was read as a number with three decimals, not as thousands.");
      }
    }
    return votes > 0 ? Notation.COMMA : Notation.POINT;
  }

  private int tableCommaVotes() {
    if (commaVotes == null) {
      int votes = 0;
      for (TableColumn column : columns) {
        votes += Integer.signum(commaVotes(column));
      }
      commaVotes = votes;
    }
    return commaVotes;
  }

  /** The texts that only a decimal comma explains, less those that only a point does. */
  private static int commaVotes(TableColumn column) {
    int votes = 0;
    for (String text : column.firstTexts()) {
      if (hasMark(text)) {
        votes += Notation.COMMA.parse(text) == null ? 0 : 1;
        votes -= Notation.POINT.parse(text) == null ? 0 : 1;
      }
    }
    NumberStore store = column.numbers();
    if (store == null || store.mark() == ' ') {
      return votes;
    }
    int own = !store.settlesNotation() ? 0 : store.mark() == ',' ? 1 : -1;
    if (own * votes < 0 || (own == 0 && votes == 0 && firstTwofold(column) < 0)) {
      column.vocabulary(); // only a count of all the texts can tell
      return commaVotes(column);
    }
    return votes + own;
  }

  private static int firstTwofold(TableColumn column) {
    List<String> texts = column.firstTexts();
    for (int code = 0; code < texts.size(); code++) {
      String text = texts.get(code);
      if (hasMark(text)
          && Notation.COMMA.parse(text) != null
          && Notation.POINT.parse(text) != null) {
        return code;
      }
    }
    return -1;
  }

  private static boolean hasMark(String text) {
    return text.indexOf(',') >= 0 || text.indexOf('.') >= 0;
  }
}
