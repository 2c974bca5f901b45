package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a text whose cells are separated by a character, or by runs of spaces. */
public final class Delimited {
  static final String BAD_QUOTE =
      "A quoted cell is not closed, or text follows its closing quote."
          + " Close it, and write a quote inside a cell twice.";

  private Delimited() {}

  /** The rows of a table, whose separator is recognised. */
  public static Records open(Text text) {
    Separator separator = Separator.of(text);
    Limits.checkColumns(text.source(), 1, separator.width());
    return open(text, separator.mark());
  }

  /** The rows with this separator. */
  public static Records open(Text text, char separator) {
    return separator == ' ' ? new Spaced(text.lines()) : new CsvRecords(text, separator);
  }

  /** As written by R's write.table and by PLINK. */
  private static final class Spaced implements Records {
    private final Lines lines;

    Spaced(Lines lines) {
      this.lines = lines;
    }

    @Override
    public @Nullable Row next() {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      List<String> cells = new ArrayList<>();
      int at = 0;
      while (at < line.length()) {
        int end = at + 1;
        if (line.charAt(at) == '"') {
          end = afterClosingQuote(line, at);
          cells.add(CellText.clean(line.substring(at + 1, end - 1).replace("\\\"", "\"")));
        } else if (!CellText.isSpace(line.charAt(at))) {
          while (end < line.length() && !CellText.isSpace(line.charAt(end))) {
            end++;
          }
          cells.add(CellText.clean(line.substring(at, end)));
        }
        at = end;
      }
      return new Row(cells, lines.number());
    }

    private int afterClosingQuote(String line, int opening) {
      for (int at = opening + 1; at < line.length(); at++) {
        if (line.charAt(at) == '\\') {
          at++;
        } else if (line.charAt(at) == '"'
            && (at + 1 == line.length() || CellText.isSpace(line.charAt(at + 1)))) {
          return at + 1;
        }
      }
      throw lines.error(BAD_QUOTE);
    }

    @Override
    public char separator() {
      return ' ';
    }

    @Override
    public void close() {
      lines.close();
    }
  }
}
