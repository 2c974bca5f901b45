package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.ListNotation;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/**
 * Lines that are each a list in brackets, as Python prints it, perhaps after an id or in quotes.
 */
final class BracketedLines implements Records {
  private static final String AFTER_ID = ",;|:\t ";

  private final Lines lines;
  private final boolean idFirst;
  private final ListNotation notation;

  BracketedLines(Text text, boolean idFirst) {
    this.idFirst = idFirst;
    List<String> lists = new ArrayList<>();
    for (String line : text.sample()) {
      lists.add(list(line, idFirst));
    }
    ListNotation found = ListNotation.of(lists);
    // Lists of one entry do not show their mark, and a later list may be longer.
    notation = found.lists(lists) == 0 ? new ListNotation(',', true) : found;
    lines = text.lines();
  }

  /** Whether each of the first lines is such a list. */
  static boolean recognises(Text text, boolean idFirst) {
    for (String line : text.sample()) {
      if (!ListNotation.isBracketed(list(line, idFirst))) {
        return false;
      }
    }
    return !text.sample().isEmpty();
  }

  /** The line without its id, a comma at its end, or the quotes of a CSV file around it. */
  private static String list(String line, boolean idFirst) {
    String list = CellText.clean(line);
    list =
        idFirst ? CellText.clean(list.substring(Math.min(list.length(), idEnd(list) + 1))) : list;
    list = list.endsWith(",") ? list.substring(0, list.length() - 1) : list;
    return unquoted(list);
  }

  private static String unquoted(String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
  }

  /** The place of the mark between the id and the first bracket. */
  private static int idEnd(String line) {
    int end = 0;
    while (end < line.length() && "[{(".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    int mark = end;
    for (int at = end - 1; at > 0 && (AFTER_ID + '"').indexOf(line.charAt(at)) >= 0; at--) {
      mark = line.charAt(at) == '"' ? mark : at;
    }
    return mark;
  }

  @Override
  public @Nullable Row next() {
    String line = lines.next();
    if (line == null) {
      return null;
    }
    String whole = CellText.clean(line);
    List<String> cells = new ArrayList<>();
    if (!whole.isEmpty()) {
      String list = list(whole, idFirst);
      if (list.length() < 2 || "]})".indexOf(list.charAt(list.length() - 1)) < 0) {
        throw lines.error(
            "The line is not a list in brackets, as the first lines are. Complete or remove it.");
      }
      if (idFirst) {
        cells.add(unquoted(whole.substring(0, idEnd(whole))));
      }
      cells.addAll(notation.entries(list));
    }
    return new Row(cells, lines.number());
  }

  @Override
  public char separator() {
    return notation.mark();
  }

  @Override
  public void close() {
    lines.close();
  }
}
