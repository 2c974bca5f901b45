package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/** Columns of equal length with distinct names. */
public final class Table {
  private final Source source;
  private final ReadContext context;
  private final List<Column> columns;
  private final int[] lines;
  private final char separator;
  private final boolean hasHeader;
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
      List<Column> columns,
      int[] lines,
      int headerLine,
      char separator) {
    this.source = source;
    this.context = context;
    this.columns = columns;
    this.lines = lines;
    this.separator = separator;
    this.hasHeader = headerLine > 0;
    if (lines.length == 0) {
      throw source.error("There is a header but no rows. Check that the file was written in full.");
    }
    Map<String, Column> byName = new HashMap<>();
    for (Column column : columns) {
      Column twin = byName.put(column.name(), column);
      if (twin != null) {
        throw source.error(
            headerLine,
            "Columns "
                + twin.number()
                + " and "
                + column.number()
                + " are both named "
                + Words.quote(column.name())
                + ". Rename one or, if this line is data, give --no-header.");
      }
    }
  }

  /** The file. */
  public Source source() {
    return source;
  }

  /** The columns, in order. */
  public List<Column> columns() {
    return columns;
  }

  /** Whether the file names its columns. */
  public boolean hasHeader() {
    return hasHeader;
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
  public List<String> texts(Column column) {
    return column.texts(lines.length);
  }

  /** The column's values. */
  public Cells cells(Column column) {
    if (column.isNominal()) {
      return new Merging(source, context)
          .asDeclared(column.name(), column.vocabulary(), column.codes(lines.length));
    }
    return new Merging(source, context)
        .cells(column.name(), column.vocabulary(), column.codes(lines.length), notation(column));
  }

  /** The names of these columns. */
  public static List<String> names(List<Column> columns) {
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      names.add(column.name());
    }
    return names;
  }

  /** The columns named class, label, outcome or target. */
  public List<Column> labelColumns() {
    List<Column> found = new ArrayList<>();
    for (Column column : columns) {
      if (CellText.namesLabel(column.name())) {
        found.add(column);
      }
    }
    return found;
  }

  /** The one column that the value of an option names. */
  public Column one(String option, String choice) {
    List<Column> found = select(option, List.of(choice));
    if (found.size() != 1) {
      throw source.error(
          option
              + " takes one column, but "
              + Words.quote(choice)
              + " names "
              + found.size()
              + ".");
    }
    return found.get(0);
  }

  /** The columns that the values of an option name: by name, number, range or a list of these. */
  public List<Column> select(String option, List<String> choices) {
    Set<Column> found = new LinkedHashSet<>();
    for (String choice : choices) {
      boolean whole = named(CellText.clean(choice)) != null;
      for (String part : whole ? new String[] {choice} : choice.split(",", -1)) {
        found.addAll(find(option, CellText.clean(part)));
      }
    }
    return new ArrayList<>(found);
  }

  private List<Column> find(String option, String choice) {
    Column named = named(choice);
    if (named != null) {
      if (CellText.isDigits(choice) && position(choice) != named.number()) {
        context.notice(
            source,
            option + " " + choice + " was taken as a name: that of column " + named.number() + ".");
      }
      return List.of(named);
    }
    int dash = choice.indexOf('-');
    int first = position(dash < 0 ? choice : choice.substring(0, dash));
    int last = position(choice.substring(dash + 1));
    if (first < 1 || last < first || last > columns.size()) {
      throw source.error(
          option
              + " "
              + Words.quote(choice)
              + " names no column. Give a number from 1 to "
              + columns.size()
              + " or one of "
              + Words.list(names(columns))
              + ".");
    }
    return columns.subList(first - 1, last);
  }

  private static int position(String text) {
    return CellText.isDigits(text) && text.length() < 10 ? Integer.parseInt(text) : -1;
  }

  /** The column of this name, in any letter case if that leaves no doubt. */
  public @Nullable Column named(String name) {
    List<Column> alike = new ArrayList<>();
    for (Column column : columns) {
      if (column.name().equals(name)) {
        return column;
      } else if (column.name().equalsIgnoreCase(name)) {
        alike.add(column);
      }
    }
    return alike.size() == 1 ? alike.get(0) : null;
  }

  /**
   * How the column writes numbers. Only values such as 1,234 and 1.234 can be read in two ways.
   * They follow the rest of the column, else the rest of the table, else the separator.
   */
  private Notation notation(Column column) {
    int votes = commaVotes(column);
    int twofold = firstTwofold(column);
    if (votes == 0 && twofold >= 0 && separator != ',') {
      votes = tableCommaVotes();
      String text = column.vocabulary().texts().get(twofold);
      if (votes == 0 && text.indexOf(',') >= 0 && separator != ';') {
        throw source.error(
            column.vocabulary().line(twofold),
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
      for (Column column : columns) {
        votes += Integer.signum(commaVotes(column));
      }
      commaVotes = votes;
    }
    return commaVotes;
  }

  /** The texts that only a decimal comma explains, less those that only a point does. */
  private static int commaVotes(Column column) {
    int votes = 0;
    for (String text : column.vocabulary().texts()) {
      if (hasMark(text)) {
        votes += Notation.COMMA.parse(text) == null ? 0 : 1;
        votes -= Notation.POINT.parse(text) == null ? 0 : 1;
      }
    }
    return votes;
  }

  private static int firstTwofold(Column column) {
    List<String> texts = column.vocabulary().texts();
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
