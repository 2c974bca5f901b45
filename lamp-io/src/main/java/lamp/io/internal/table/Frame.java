package lamp.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.InputException;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.FrameHeader.Field;
import org.jspecify.annotations.Nullable;

/**
 * A data frame as the Python and R clients send it: typed columns, of which nothing is guessed.
 *
 * <p>After "LAMPFRAME1" and a line feed come an int32 length, a {@link FrameHeader} of so many
 * bytes, and each column in turn, all little-endian. Numbers and dates are float64, with NaN for
 * missing. Other values are int32, with -1 for missing. A sparse column lists its rows as ascending
 * int32, and then their values; all its other rows are 0. A row's number stands in for its line.
 */
public final class Frame {
  private static final String MAGIC = "LAMPFRAME1\n";
  private static final String ROW_NAMES = "(row names)";

  /** The bytes that a row takes at least, while a column of it is read. */
  private static final int ROW_BYTES = 64;

  /** A column of doubles must fit one array of bytes. */
  private static final int MOST_ROWS = 250_000_000;

  private final Source source;
  private final InputStream in;
  private int rowCount;

  private Frame(Source source, InputStream in) {
    this.source = source;
    this.in = in;
  }

  /** Whether the first bytes are those of a frame. */
  public static boolean isFrame(Source source) {
    return source.startsWith(MAGIC);
  }

  /** The columns, followed by one that {@link TableColumn#holdsRowNames} if the rows have names. */
  public static Table table(Source source, ReadContext context) {
    if (!isFrame(source)) {
      throw source.error(
          "This is not a frame, as the Python and R packages write it. Give another `format()`.");
    }
    try (InputStream in = source.open()) {
      return new Frame(source, in).read(context);
    } catch (IOException e) {
      throw source.failed(e, 0);
    }
  }

  static InputException damaged(Source source, String fault) {
    return source.error("The frame is damaged: " + fault + ". Write it again.");
  }

  private Table read(ReadContext context) throws IOException {
    bytes(MAGIC.length());
    FrameHeader header = FrameHeader.parse(source, bytes(bytes(Integer.BYTES).getInt()).array());
    rowCount = header.rowCount();
    checkSize(header);
    List<TableColumn> columns = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Field field : header.fields()) {
      context.checkCancelled();
      TableColumn column = new TableColumn();
      column.place(columns.size() + 1, field.name());
      if (!names.add(column.name())) {
        throw source.error("Two columns are named " + Words.quote(column.name()) + ". Rename one.");
      }
      fill(column, field);
      columns.add(column);
    }
    if (in.read() >= 0) {
      throw damaged(source, "bytes follow its last column");
    }
    List<String> rowNames = header.rowNames();
    if (rowNames != null) {
      columns.add(rowNames(rowNames, columns.size() + 1, unused(ROW_NAMES, names)));
    }
    int[] lines = new int[rowCount];
    for (int row = 0; row < rowCount; row++) {
      lines[row] = row + 1;
    }
    return new Table(source, context, columns, lines, 1, ',');
  }

  private void checkSize(FrameHeader header) {
    if (rowCount == 0 || header.fields().isEmpty()) {
      throw source.error(
          "The frame has no "
              + (rowCount == 0 ? "rows" : "columns")
              + ". Check how it was chosen.");
    } else if (rowCount > MOST_ROWS) {
      throw source.error("The frame has more than " + MOST_ROWS + " rows, the limit. Use a part.");
    } else if (rowCount > Runtime.getRuntime().maxMemory() / ROW_BYTES) {
      long megabytes = (long) rowCount * ROW_BYTES / 1_000_000 + 1;
      throw source.error(
          ("The frame's " + rowCount + " rows need a heap of " + megabytes + " MB or more.")
              + " Give Java one with -Xmx.");
    }
  }

  private static TableColumn rowNames(List<String> names, int position, String heading) {
    TableColumn column = new TableColumn();
    column.place(position, heading);
    column.declareRowNames();
    column.declare(TableColumn.Type.CATEGORY, List.of());
    for (int row = 0; row < names.size(); row++) {
      column.set(row, names.get(row), row + 1);
    }
    return column;
  }

  private static String unused(String name, Set<String> taken) {
    String free = name;
    while (taken.contains(free)) {
      free = "'" + free + "'";
    }
    return free;
  }

  private void fill(TableColumn column, Field field) throws IOException {
    int[] rows = field.sparse() < 0 ? null : listedRows(field);
    int count = rows == null ? rowCount : rows.length;
    switch (field.type()) {
      case "number", "date" -> {
        boolean dates = field.type().equals("date");
        column.declare(dates ? TableColumn.Type.DATE : TableColumn.Type.NUMBER, List.of());
        new FrameNumbers(rowCount, rows, numbers(column, rows, count), dates).fill(column);
      }
      case "boolean" ->
          fillLevels(
              column, TableColumn.Type.CATEGORY, List.of("false", "true"), rows, ints(count));
      case "category" ->
          fillLevels(column, TableColumn.Type.CATEGORY, field.levels(), rows, ints(count));
      case "ordered" ->
          fillLevels(column, TableColumn.Type.ORDERED, field.levels(), rows, ints(count));
      default -> throw damaged(source, "there is no type " + Words.quote(field.type()));
    }
  }

  private int[] listedRows(Field field) throws IOException {
    int[] rows = ints(field.sparse());
    for (int index = 0; index < rows.length; index++) {
      if (rows[index] <= (index == 0 ? -1 : rows[index - 1]) || rows[index] >= rowCount) {
        throw damaged(source, "the rows of " + Words.quote(field.name()) + " do not ascend in it");
      }
    }
    return rows;
  }

  private double[] numbers(TableColumn column, int @Nullable [] rows, int count)
      throws IOException {
    ByteBuffer stored = bytes((long) count * Double.BYTES);
    double[] values = new double[count];
    stored.asDoubleBuffer().get(values);
    boolean dates = column.type() == TableColumn.Type.DATE;
    for (int index = 0; index < count; index++) {
      double value = (dates ? Math.floor(values[index]) : values[index]) + 0.0;
      if (Double.isInfinite(value) || (dates && (value < Dates.FIRST || value > Dates.LAST))) {
        throw source.error(
            ("Row " + ((rows == null ? index : rows[index]) + 1) + " of ")
                + Words.quote(column.name())
                + (dates ? " is not a date in the years 1 to 9999." : " is infinite.")
                + " Correct it, or make it missing.");
      }
      values[index] = value;
    }
    return values;
  }

  /** The empty text stands for a missing cell, so a level that is empty is shown in quotes. */
  private void fillLevels(
      TableColumn column,
      TableColumn.Type type,
      List<String> levels,
      int @Nullable [] rows,
      int[] places) {
    Set<String> distinct = new HashSet<>(levels);
    if (distinct.size() < levels.size() || (rows != null && levels.isEmpty())) {
      throw damaged(
          source, "the levels of " + Words.quote(column.name()) + " repeat or are absent");
    }
    List<String> texts = new ArrayList<>();
    for (String level : levels) {
      texts.add(level.isEmpty() ? unused(level, distinct) : level);
    }
    column.declare(type, texts);
    int[] codeOfPlace = new int[texts.size() + 1];
    Arrays.fill(codeOfPlace, -1);
    if (rows != null) {
      codeOfPlace[1] = column.vocabulary().code(texts.get(0), 1);
    }
    for (int index = 0; index < places.length; index++) {
      int place = places[index];
      int row = rows == null ? index : rows[index];
      if (place < -1 || place >= texts.size()) {
        throw damaged(source, Words.quote(column.name()) + " has no level " + place);
      } else if (codeOfPlace[place + 1] < 0) {
        codeOfPlace[place + 1] =
            column.vocabulary().code(place < 0 ? "" : texts.get(place), row + 1);
      }
      column.setCode(row, codeOfPlace[place + 1]);
    }
  }

  private int[] ints(int count) throws IOException {
    ByteBuffer stored = bytes((long) count * Integer.BYTES);
    int[] values = new int[count];
    stored.asIntBuffer().get(values);
    return values;
  }

  /** Memory is taken as the bytes arrive, and never on the word of a length. */
  private ByteBuffer bytes(long count) throws IOException {
    byte[] bytes = in.readNBytes(count < 0 || count > Limits.UNPACKED ? 0 : (int) count);
    if (bytes.length != count) {
      throw damaged(source, "it is cut off");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
