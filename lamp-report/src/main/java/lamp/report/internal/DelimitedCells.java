package lamp.report.internal;

import java.util.List;

/**
 * The cells of TSV and CSV. Commons CSV is not used, as it can neither keep a spreadsheet from
 * running a cell nor quote just those cells that an import might split.
 */
public final class DelimitedCells {
  /** What starts a formula, also in full width; and the apostrophe, so that ours can be undone. */
  private static final String NEEDS_APOSTROPHE = "=+-@'\uFF1D\uFF0B\uFF0D\uFF20";

  /** By ASCII code, whether a character goes into a cell as it is, wherever it stands. */
  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (char unit = ' '; unit <= '~'; unit++) {
      PLAIN[unit] = "\\&\",;".indexOf(unit) < 0;
    }
  }

  private DelimitedCells() {}

  /** One cell for several names. Backslashes are doubled, so that the names can be recovered. */
  public static String list(List<String> names) {
    StringBuilder joined = new StringBuilder();
    for (int index = 0; index < names.size(); index++) {
      joined.append(index == 0 ? "" : Names.AND);
      joined.append(Names.shown(names.get(index).replace("\\", "\\\\")));
    }
    return text(joined.toString());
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

  /** Whether the character surely needs no escape and no quotes. */
  public static boolean isPlain(char unit) {
    return unit < PLAIN.length && PLAIN[unit];
  }

  /** Whether a plain character may start a cell. All that start or hide a formula precede 'A'. */
  public static boolean isPlainStart(char unit) {
    return unit >= 'A' || (unit >= '0' && unit <= '9');
  }
}
