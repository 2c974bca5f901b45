package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lamp.api.InputException;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/** Weka's ARFF, with dense and sparse rows. */
public final class Arff {
  private final Lines lines;
  private final List<Attribute> attributes = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private int rowCount;

  /** A column with its declared type. Only a nominal one has declared values. */
  private record Attribute(TableColumn column, boolean numeric, @Nullable NominalValues declared) {}

  private Arff(Lines lines) {
    this.lines = lines;
  }

  /** Whether the first line that is not a remark declares a relation or an attribute. */
  public static boolean recognises(Text text) {
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String start = CellText.clean(line);
        if (!start.isEmpty() && !start.startsWith("%")) {
          return start.regionMatches(true, 0, "@relation", 0, 9)
              || start.regionMatches(true, 0, "@attribute", 0, 10);
        }
      }
    }
    return false;
  }

  /** Reads the file, checking each value against its attribute's type. */
  public static Table parse(Text text, ReadContext context) {
    try (Lines lines = text.lines()) {
      Arff arff = new Arff(lines);
      arff.readHeader();
      int dataLine = lines.number();
      int[] rowLines = arff.readRows();
      List<TableColumn> columns = new ArrayList<>();
      for (Attribute attribute : arff.attributes) {
        columns.add(attribute.column());
      }
      return new Table(text.source(), context, columns, rowLines, dataLine, ',');
    }
  }

  private void readHeader() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      ArffTokens tokens = new ArffTokens(line, lines);
      if (tokens.atEnd()) {
        continue;
      }
      String keyword = tokens.value().toLowerCase(Locale.ROOT);
      if (keyword.equals("@attribute")) {
        declare(tokens);
      } else if (keyword.equals("@data") && !attributes.isEmpty()) {
        return;
      } else if (!keyword.equals("@relation")) {
        throw lines.error(
            "An ARFF header has @relation, then @attribute lines, then @data, but this line is "
                + Words.quote(line)
                + ". Put % before a remark.");
      }
    }
    throw lines.error("The file ends before @data. Check that it was written in full.");
  }

  private void declare(ArffTokens tokens) {
    Limits.checkColumns(lines.source(), lines.number(), attributes.size() + 1);
    TableColumn column = new TableColumn();
    column.place(attributes.size() + 1, tokens.value());
    if (!names.add(column.name())) {
      throw lines.error("Two attributes are named " + Words.quote(column.name()) + ". Rename one.");
    }
    NominalValues declared = null;
    boolean numeric = false;
    // A sparse row leaves out a number that is 0, and a nominal value that is declared first.
    if (tokens.take('{')) {
      column.declare(TableColumn.Type.NOMINAL, List.of());
      declared = new NominalValues();
      while (!tokens.take('}')) {
        boolean quoted = tokens.atQuote();
        column.vocabulary().code(declared.declare(tokens.exactValue(), quoted), lines.number());
        tokens.take(',');
      }
    } else {
      String type = tokens.value().toLowerCase(Locale.ROOT);
      numeric = type.equals("numeric") || type.equals("real") || type.equals("integer");
      if (!numeric && !type.equals("string") && !type.equals("date")) {
        throw lines.error(
            "The type "
                + Words.quote(type)
                + " cannot be read. Use numeric, string, date or a list of values in braces.");
      }
    }
    if (column.firstTexts().isEmpty()) {
      column.vocabulary().code(numeric ? "0" : "", lines.number());
    }
    attributes.add(new Attribute(column, numeric, declared));
  }

  private int[] readRows() {
    int[] rowLines = new int[64];
    for (String line = lines.next(); line != null; line = lines.next()) {
      ArffTokens tokens = new ArffTokens(line, lines);
      if (tokens.atEnd() || line.replace(',', ' ').isBlank()) {
        continue;
      }
      if (tokens.take('{')) {
        readSparse(tokens);
      } else {
        readDense(tokens);
      }
      endRow(tokens);
      if (rowCount == rowLines.length) {
        rowLines = Arrays.copyOf(rowLines, Limits.checkCells(lines.source(), rowCount * 3L / 2));
      }
      rowLines[rowCount++] = lines.number();
    }
    return Arrays.copyOf(rowLines, rowCount);
  }

  private void readDense(ArffTokens tokens) {
    for (int index = 0; index < attributes.size(); index++) {
      boolean separated = index > 0 && tokens.take(',');
      if (tokens.atEnd() && !separated) {
        throw lines.error(
            "The row has "
                + Words.count(index, "value")
                + " for "
                + Words.count(attributes.size(), "attribute")
                + ". Write ? for a missing value.");
      }
      if (tokens.atEnd() || tokens.at(',')) {
        attributes.get(index).column().set(rowCount, "", lines.number());
      } else {
        set(attributes.get(index), tokens);
      }
    }
  }

  private void readSparse(ArffTokens tokens) {
    int last = -1;
    while (!tokens.take('}')) {
      String word = tokens.value();
      int index = CellText.isDigits(word) && word.length() < 10 ? Integer.parseInt(word) : -1;
      if (index <= last || index >= attributes.size()) {
        throw lines.error(
            "The indices of a sparse row must ascend from 0 to "
                + (attributes.size() - 1)
                + ", but here comes "
                + Words.quote(word)
                + ". Correct the row.");
      }
      set(attributes.get(index), tokens);
      last = index;
      tokens.take(',');
    }
  }

  private void endRow(ArffTokens tokens) {
    tokens.take(',');
    if (tokens.take('{') && !(CellText.key(tokens.value()).equals("1") && tokens.take('}'))) {
      throw lines.error(
          "The row has a weight, and the tests count every row once. Remove the weights.");
    }
    if (!tokens.atEnd()) {
      throw lines.error(
          "The row has more values than the "
              + Words.count(attributes.size(), "attribute")
              + " declared. Put quotes around a value that holds a space or a comma.");
    }
  }

  private void set(Attribute attribute, ArffTokens tokens) {
    TableColumn column = attribute.column();
    boolean quoted = tokens.atQuote();
    String written = tokens.exactValue();
    NominalValues declared = attribute.declared();
    String value = declared == null ? CellText.clean(written) : declared.find(written, quoted);
    if (value == null) {
      throw refusal(written, " is not among the values declared for ", column);
    }
    int known = column.firstTexts().size();
    column.set(rowCount, value, lines.number());
    if (attribute.numeric()
        && column.firstTexts().size() > known
        && !CellText.isMissing(value)
        && Notation.POINT.prefer(value) == null) {
      throw refusal(value, " is not a number, as declared for ", column);
    }
  }

  private InputException refusal(String value, String fault, TableColumn column) {
    return lines.error(
        Words.quote(value)
            + fault
            + Words.quote(column.name())
            + ". Correct it, or write ? if it is missing.");
  }
}
