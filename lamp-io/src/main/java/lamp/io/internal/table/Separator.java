package lamp.io.internal.table;

import java.util.Arrays;
import java.util.List;
import lamp.io.internal.source.Text;

/**
 * What stands between the cells of a text, judged from its first lines.
 *
 * @param mark the character; a space stands for any run of spaces and tabs
 * @param width the most common number of cells in a line
 * @param agreement the share of lines that have that number, or 0 if it is 1
 */
public record Separator(char mark, int width, double agreement) {
  /** On a tie the earlier wins, as commas and spaces are the likelier to be part of a value. */
  private static final String MARKS = "\t;,|";

  /** The separator that gives the most lines the same number of cells. */
  public static Separator of(Text text) {
    List<String> sample = text.sample();
    if (!sample.isEmpty() && isDeclaration(sample.get(0))) {
      return measure(sample, sample.get(0).charAt(4));
    }
    Separator best = new Separator(',', 1, 0);
    for (int index = 0; index < MARKS.length(); index++) {
      Separator candidate = measure(sample, MARKS.charAt(index));
      // A title or a stray line must not let the commas of decimals outvote the real separator.
      boolean ahead = candidate.agreement > best.agreement + (best.agreement > 0.8 ? 0.1 : 0);
      // A mark that only the header lacks belongs to lists in the cells, if another is on every
      // line.
      if (ahead || (candidate.agreement == 1 && sample.get(0).indexOf(best.mark) < 0)) {
        best = candidate;
      }
    }
    boolean spacesMayWin = best.mark == '\t' || best.agreement < 0.5;
    Separator spaces = measure(sample, ' ');
    return spacesMayWin
            && spaces.agreement > best.agreement
            && spaces.agreement > 0.5
            && (best.agreement < 0.5 || spaces.agreement == 1)
        ? spaces
        : best;
  }

  /** The separator for lines of any length: the mark that the most lines hold, or else spaces. */
  public static char ofRagged(Text text) {
    if (!text.sample().isEmpty() && isDeclaration(text.sample().get(0))) {
      return text.sample().get(0).charAt(4);
    }
    char best = ' ';
    int most = 0;
    for (int index = 0; index < MARKS.length(); index++) {
      int holders = 0;
      for (String line : text.sample()) {
        holders += CellText.clean(line).indexOf(MARKS.charAt(index)) >= 0 ? 1 : 0;
      }
      if (holders > most) {
        most = holders;
        best = MARKS.charAt(index);
      }
    }
    return best;
  }

  /** Whether this is Excel's first line "sep=;". */
  public static boolean isDeclaration(String line) {
    return line.length() == 5 && line.startsWith("sep=") && MARKS.indexOf(line.charAt(4)) >= 0;
  }

  private static Separator measure(List<String> sample, char mark) {
    int[] widths = widths(sample, mark);
    Arrays.sort(widths);
    int width = 1;
    int most = 0;
    int run = 0;
    for (int index = 0; index < widths.length; index++) {
      run = index > 0 && widths[index] == widths[index - 1] ? run + 1 : 1;
      if (widths[index] > 1 && run >= most) {
        most = run;
        width = widths[index];
      }
    }
    int single = 0;
    while (single < widths.length && widths[single] == 1) {
      single++;
    }
    boolean rare = most == 0 || single > 2 * (widths.length - single);
    return rare
        ? new Separator(mark, 1, 0)
        : new Separator(mark, width, (double) most / widths.length);
  }

  /** The number of cells in each row. A quote that opens a cell may close on a later line. */
  private static int[] widths(List<String> sample, char mark) {
    int[] widths = new int[sample.size()];
    int rows = 0;
    boolean quoted = false;
    for (String whole : sample) {
      String line = mark == ' ' ? whole.trim().replace('\t', ' ') : whole;
      if (!quoted) {
        widths[rows++] = 1;
      }
      char before = quoted ? 'x' : mark;
      for (int at = 0; at < line.length(); at++) {
        char c = line.charAt(at);
        if (c == '"' && (quoted || before == '"' || before == ' ' || MARKS.indexOf(before) >= 0)) {
          quoted = !quoted;
        } else if (c == mark && !quoted && (mark != ' ' || before != ' ')) {
          widths[rows - 1]++;
        }
        before = c;
      }
    }
    return Arrays.copyOf(widths, rows);
  }
}
