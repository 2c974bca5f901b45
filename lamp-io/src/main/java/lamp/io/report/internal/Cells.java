package lamp.io.report.internal;

import java.util.List;

/**
 * The cells of TSV and CSV. Commons CSV is not used, as it can neither keep a spreadsheet from
 * running a cell nor quote just those cells that an import might split.
 */
public final class Cells {
  /** What starts a formula, also in full width; and the apostrophe, so that ours can be undone. */
  private static final String NEEDS_APOSTROPHE = "=+-@'\uFF1D\uFF0B\uFF0D\uFF20";

  /** By ASCII code, whether a character goes into a cell as it is, wherever it stands. */
  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (char unit = ' '; unit <= '~'; unit++) {
      PLAIN[unit] = "\\&\",;".indexOf(unit) < 0;
    }
  }

  private Cells() {}

  /** One cell for several names. Backslashes are doubled, so that the names can be recovered. */
  public static String list(List<String> names) {
    StringBuilder cell = new StringBuilder();
    appendList(cell, names);
    return cell.toString();
  }

  /** Appends that cell. Most names need no escaping, and are copied straight into place. */
  public static void appendList(StringBuilder line, List<String> names) {
    int start = line.length();
    for (int index = 0, size = names.size(); index < size; index++) {
      String name = names.get(index);
      if (!isPlain(name) || (index == 0 && !startsPlainly(name))) {
        line.setLength(start);
        line.append(escapedList(names));
        return;
      }
      if (index > 0) {
        line.append(Names.AND);
      }
      line.append(name);
    }
  }

  /** One cell for text that is already escaped: quoted if need be, and never a formula. */
  public static String text(String escaped) {
    String start = escaped.stripLeading();
    boolean formula = !start.isEmpty() && NEEDS_APOSTROPHE.indexOf(start.charAt(0)) >= 0;
    String cell = formula ? "'" + escaped : escaped;
    // A spreadsheet's import may split at commas and semicolons too, unless they are quoted.
    boolean quoted = cell.indexOf('"') >= 0 || cell.indexOf(',') >= 0 || cell.indexOf(';') >= 0;
    return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  /** The spelling that R, pandas and spreadsheets all take for a truth value. */
  public static String logical(boolean value) {
    return value ? "TRUE" : "FALSE";
  }

  private static String escapedList(List<String> names) {
    StringBuilder joined = new StringBuilder();
    for (int index = 0; index < names.size(); index++) {
      joined.append(index == 0 ? "" : Names.AND);
      joined.append(Names.shown(names.get(index).replace("\\", "\\\\")));
    }
    return text(joined.toString());
  }

  private static boolean isPlain(String name) {
    for (int at = 0; at < name.length(); at++) {
      char unit = name.charAt(at);
      if (unit >= PLAIN.length || !PLAIN[unit]) {
        return false;
      }
    }
    return true;
  }

  /** In ASCII, all that can start a formula or hide its start lies at or below '@'. */
  private static boolean startsPlainly(String name) {
    char first = name.isEmpty() ? ' ' : name.charAt(0);
    return first > '@' || (first >= '0' && first <= '9');
  }
}
