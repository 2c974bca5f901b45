package lamp.io.internal.join;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.InputException;
import lamp.io.internal.format.BasketFormat;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FimiFormat;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Cells.Value;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Notation;
import lamp.io.internal.table.Separator;
import lamp.io.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A file with one value on each line, in the order of the data's rows. */
final class LabelList {
  private static final String UNNAMED = "label";
  private static final int BLOCK = 1 << 14;

  private final int[] codes;
  private final int[] firstLines = new int[10];
  private int count;
  private boolean lineOpen;

  private LabelList(int rows) {
    codes = new int[rows];
  }

  /**
   * The fast way, from bytes: null unless the file has exactly one digit on a line for each row.
   */
  static @Nullable Cells digits(Source source, int rows) {
    LabelList list = new LabelList(rows);
    byte[] block = new byte[BLOCK];
    try (InputStream in = source.open()) {
      for (int read = in.read(block); read > 0; read = in.read(block)) {
        if (!list.take(block, read)) {
          return null;
        }
      }
    } catch (IOException e) {
      return null;
    }
    List<Value> values = new ArrayList<>();
    for (int digit = 0; digit < 10; digit++) {
      values.add(new Value(Integer.toString(digit), digit, list.firstLines[digit]));
    }
    return list.count == rows ? new Cells(source, UNNAMED, list.codes, values) : null;
  }

  private boolean take(byte[] block, int length) {
    for (int at = 0; at < length; at++) {
      int digit = block[at] - '0';
      if (digit >= 0 && digit <= 9 && !lineOpen && count < codes.length) {
        codes[count++] = digit;
        lineOpen = true;
        if (firstLines[digit] == 0) {
          firstLines[digit] = count;
        }
      } else if (block[at] == '\n' && lineOpen) {
        lineOpen = false;
      } else if (block[at] != '\r' || !lineOpen) {
        return false;
      }
    }
    return true;
  }

  /** Whether the lines hold one value each. A label may be two words or have a decimal comma. */
  static boolean recognises(Text text, boolean labels) {
    Separator separator = Separator.of(text);
    if (separator.agreement() == 0) {
      return true;
    }
    Set<String> distinct = new HashSet<>();
    Set<String> firstCells = new HashSet<>();
    int whole = 0;
    int decimals = 0;
    for (String line : text.sample()) {
      String value = value(line);
      int cut = value.indexOf(separator.mark());
      whole += cut < 0 && value.indexOf('\t') < 0 ? 1 : 0;
      decimals += cut >= 0 && Notation.COMMA.parse(value) != null ? 1 : 0;
      distinct.add(value);
      firstCells.add(cut < 0 ? value : value.substring(0, cut));
    }
    int lines = text.sample().size();
    // Row names would all differ, in the first cell or at least as whole lines.
    boolean nameless = 2 * firstCells.size() <= lines;
    if (separator.mark() == ',' && whole + decimals == lines && labels) {
      return whole > 0 || nameless;
    }
    return whole == lines || (separator.mark() == ' ' && labels && 2 * distinct.size() <= lines);
  }

  /** The line without padding, trailing separators or quotes. */
  private static String value(String line) {
    String value = CellText.clean(line);
    int end = value.length();
    while (end > 0 && (value.charAt(end - 1) == ',' || value.charAt(end - 1) == ';')) {
      end--;
    }
    value = value.substring(0, end);
    boolean quoted = end > 1 && value.charAt(0) == '"' && value.indexOf('"', 1) == end - 1;
    return CellText.clean(quoted ? value.substring(1, end - 1) : value);
  }

  /**
   * Reads the values. The count of rows decides what the rest cannot: whether the first line is a
   * header, and whether blank lines are missing values or mere spacing.
   */
  static Cells read(Text text, ReadContext context, DataFile data, String noun) {
    Vocabulary vocabulary = new Vocabulary();
    int blank = vocabulary.code("", 0);
    int[] codes = new int[64];
    int count = 0;
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        codes = count < codes.length ? codes : Arrays.copyOf(codes, count + count / 2);
        codes[count++] = vocabulary.code(value(line), lines.number());
      }
    }
    int[] filled = Arrays.stream(codes, 0, count).filter(code -> code != blank).toArray();
    int rows = data.parsed().rowCount();
    String first = filled.length > 1 ? vocabulary.texts().get(filled[0]) : "";
    // Where the count fits as it is, only a telling name makes the first line a header.
    boolean named =
        (filled.length != rows || CellText.namesLabel(first)) && isHeader(vocabulary, filled);
    int skipped = named ? 1 : 0;
    int end = count;
    while (end > 0 && codes[end - 1] == blank) {
      end--;
    }
    boolean blanksAreMissing =
        filled.length - skipped != rows
            && (!named || codes[0] != blank)
            && (count - skipped == rows || end - skipped == rows);
    int[] chosen =
        blanksAreMissing
            ? Arrays.copyOfRange(codes, skipped, skipped + rows)
            : Arrays.copyOfRange(filled, skipped, filled.length);
    fit(text.source(), chosen.length, noun, data, context);
    return new Merging(text.source(), context)
        .cells(named ? first : UNNAMED, vocabulary, chosen, notation(text.source(), vocabulary));
  }

  /** How the file writes numbers. It is refused if its commas could be of either kind. */
  private static Notation notation(Source source, Vocabulary vocabulary) {
    int twofold = -1;
    for (int code = 0; code < vocabulary.texts().size(); code++) {
      String value = vocabulary.texts().get(code);
      boolean point = Notation.POINT.parse(value) != null;
      boolean comma = Notation.COMMA.parse(value) != null;
      if (point != comma) {
        return point ? Notation.POINT : Notation.COMMA;
      } else if (comma && twofold < 0 && value.indexOf(',') >= 0) {
        twofold = code;
      }
    }
    if (twofold >= 0) {
      throw source.error(
          vocabulary.line(twofold),
          Words.quote(vocabulary.texts().get(twofold))
              + " may have a decimal comma or a thousands comma."
              + " Save the numbers with a decimal point and no thousands separator.");
    }
    return Notation.POINT;
  }

  /** Whether the first value is a word that never comes again. */
  private static boolean isHeader(Vocabulary vocabulary, int[] filled) {
    if (filled.length < 2) {
      return false;
    }
    String first = vocabulary.texts().get(filled[0]);
    for (int index = 1; index < filled.length; index++) {
      if (vocabulary.texts().get(filled[index]).equalsIgnoreCase(first)) {
        return false;
      }
    }
    return Notation.POINT.prefer(first) == null && !CellText.isMissing(first);
  }

  /** Checks that there is a value for each row, not counting blank lines at the data's end. */
  static void fit(Source source, int values, String noun, DataFile data, ReadContext context) {
    Parsed parsed = data.parsed();
    int spare = parsed.rowCount() - values;
    if (spare > 0
        && spare == parsed.trailingBlankRows()
        && context.options().covariateFile == null) {
      parsed.dropBlankRows(spare);
      context.notice(
          data.source(),
          "Skipped "
              + Words.count(spare, "blank line")
              + " at the end, for which there is no "
              + noun
              + ".");
    } else if (spare != 0) {
      if (values == parsed.columnNames().size() - 1 && !context.options().transpose) {
        context.suggest(data.source(), "If each column is a sample, give `transpose()`.");
      }
      throw mismatch(source, values, noun, data, context);
    }
  }

  private static InputException mismatch(
      Source source, int values, String noun, DataFile data, ReadContext context) {
    return source.error(
        "The file has "
            + Words.count(values, noun)
            + ", but "
            + data.source().name()
            + " has "
            + Words.count(data.parsed().rowCount(), "row")
            + (context.options().matchedOnly
                ? ". `matchedOnly()` needs the rows named in both files (see `id()`). Or give one for each row"
                : ". Give one for each row")
            + (data.format() instanceof FimiFormat || data.format() instanceof BasketFormat
                ? "; a blank line is a row too."
                : "."));
  }
}
