package lamp.io.report.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lamp.io.report.internal.Names;
import lamp.io.report.internal.Numbers;
import lamp.io.report.internal.Terminal;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.Contrast;
import lamp.stats.Effect;
import lamp.stats.Pattern;

/**
 * The aligned table of patterns. Nothing is ever cut off. As the width shrinks, combinations wrap;
 * then intervals move under their estimates; then the numbers move under their combination; and at
 * last each number is named where it stands.
 */
final class TextTable {
  /** A long list is laid out so many patterns at a time, each block under its own heading. */
  private static final int BLOCK = 1000;

  private static final int GAP = 2;
  private static final int LEAST_NAME_WIDTH = 22;
  private static final int ESTIMATE = 3;
  private static final int INTERVAL = 4;
  private static final String COMBINATION = "combination";

  private final Content content;
  private final int width;
  private final Writer out;
  private final List<String> upper;
  private final List<String> lower;

  /** Items are kept as words to wrap, each with the ampersand that follows it. */
  private record Row(
      String rank, List<String> items, List<String> core, List<String> ids, List<String> cells) {}

  private TextTable(Content content, int width, Writer out) {
    this.content = content;
    this.width = width;
    this.out = out;
    boolean numeric = content.isNumeric();
    String side = numeric ? "median" : "positive";
    String odds = content.dataset().stratumCount() > 0 ? "MH odds" : "odds";
    String effect = numeric ? "superiority" : "ratio";
    upper = List.of("", side, side, numeric ? "" : odds, "", "", "adjusted");
    lower = List.of("rows", "inside", "outside", effect, "(95% CI)", "p", "p");
  }

  /** Writes the table, and tells whether it showed any core. */
  static boolean write(Content content, int width, Writer out) throws IOException {
    TextTable table = new TextTable(content, width, out);
    Contrast contrast = new Contrast(content);
    boolean cores = false;
    long rank = 0;
    for (Iterator<Pattern> patterns = content.patterns().iterator(); patterns.hasNext(); ) {
      List<Row> rows = new ArrayList<>();
      long ids = 0;
      while (rows.size() < BLOCK && ids < BLOCK * BLOCK && patterns.hasNext()) {
        Row row = table.row(++rank, patterns.next(), contrast);
        cores |= !row.core().isEmpty();
        ids += row.ids().size();
        rows.add(row);
      }
      out.write('\n');
      table.block(rows);
    }
    return cores;
  }

  private Row row(long rank, Pattern pattern, Contrast contrast) {
    Contrast.Sides sides = contrast.of(pattern);
    Effect effect = pattern.effect();
    List<String> items = pattern.items();
    return new Row(
        Long.toString(rank),
        Names.words("", items, " &"),
        Names.words("core:", Names.coreWorthShowing(pattern, items.size()), " &"),
        Names.words("row ids:", content.rowIds() ? content.rowIdsOf(pattern) : List.of(), ","),
        List.of(
            Numbers.count(pattern.support()),
            sides.insideText(),
            sides.outsideText(),
            Contrast.estimate(effect),
            "(" + Contrast.interval(effect, ", ") + ")",
            Numbers.power(pattern.log10P()),
            Numbers.power(pattern.log10AdjustedP())));
  }

  private void block(List<Row> rows) throws IOException {
    int[] widths = new int[lower.size()];
    int numbers = 0;
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.max(upper.get(column).length(), lower.get(column).length());
      for (Row row : rows) {
        widths[column] = Math.max(widths[column], row.cells().get(column).length());
      }
      widths[column] += GAP;
      numbers += widths[column];
    }
    int longestName = COMBINATION.length();
    int longest = longestName;
    for (Row row : rows) {
      longest = Math.max(longest, Terminal.width(String.join(" ", row.items())));
      longest = Math.max(longest, Terminal.width(String.join(" ", row.core())));
      for (String item : row.items()) {
        longestName = Math.max(longestName, Terminal.width(item));
      }
    }
    int margin = rows.get(rows.size() - 1).rank().length() + GAP;
    int room = width - margin - numbers;
    int least = Math.min(longest, Math.max(LEAST_NAME_WIDTH, longestName));
    if (room >= least) {
      aligned(rows, widths, margin, Math.min(room, longest));
    } else if (room + widths[INTERVAL] >= least) {
      room += widths[INTERVAL];
      widths[INTERVAL] = 0;
      aligned(rows, widths, margin, Math.min(room, longest));
    } else if (room + widths[INTERVAL] >= 0) {
      widths[INTERVAL] = room >= 0 ? widths[INTERVAL] : 0;
      aligned(rows, widths, margin, 0);
    } else {
      for (Row row : rows) {
        inWords(row, margin);
      }
    }
  }

  /** With a {@code nameWidth} of 0, combinations take whole lines above their numbers. */
  private void aligned(List<Row> rows, int[] widths, int margin, int nameWidth) throws IOException {
    if (nameWidth == 0) {
      beside("#", margin, List.of(COMBINATION), 0, List.of());
    }
    List<String> heading = numbers(lower, widths);
    line(" ".repeat(margin + nameWidth) + numbers(upper, widths).get(0));
    List<String> title = nameWidth == 0 ? List.of() : List.of(COMBINATION);
    beside(nameWidth == 0 ? "" : "#", margin, title, nameWidth, heading);
    for (Row row : rows) {
      int room = nameWidth == 0 ? width - margin : nameWidth;
      List<String> names = Terminal.fill(row.items(), room);
      if (!row.core().isEmpty()) {
        names.addAll(Terminal.fill(row.core(), room));
      }
      if (nameWidth == 0) {
        beside(row.rank(), margin, names, 0, List.of());
        beside("", margin, List.of(), 0, numbers(row.cells(), widths));
      } else {
        beside(row.rank(), margin, names, nameWidth, numbers(row.cells(), widths));
      }
      below(row.ids(), margin);
    }
  }

  /** One line; or two, if the interval has no column and ends under the end of the estimate. */
  private static List<String> numbers(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    int estimateEnd = 0;
    for (int column = 0; column < cells.size(); column++) {
      if (widths[column] > 0) {
        line.append(Terminal.padLeft(cells.get(column), widths[column]));
      }
      estimateEnd = column == ESTIMATE ? line.length() : estimateEnd;
    }
    return widths[INTERVAL] > 0
        ? List.of(line.toString())
        : List.of(line.toString(), Terminal.padLeft(cells.get(INTERVAL), estimateEnd));
  }

  private void inWords(Row row, int margin) throws IOException {
    beside(row.rank(), margin, Terminal.fill(row.items(), width - margin), 0, List.of());
    below(row.core(), margin);
    for (int column = 0; column < lower.size(); column++) {
      String text =
          (upper.get(column) + " " + lower.get(column) + " " + row.cells().get(column)).strip();
      beside("", margin, Terminal.wrap(text, width - margin), 0, List.of());
    }
    below(row.ids(), margin);
  }

  private void below(List<String> words, int margin) throws IOException {
    if (!words.isEmpty()) {
      beside("", margin, Terminal.fill(words, width - margin), 0, List.of());
    }
  }

  private void beside(String rank, int margin, List<String> left, int leftWidth, List<String> right)
      throws IOException {
    for (int index = 0; index < Math.max(left.size(), right.size()); index++) {
      line(
          Terminal.padLeft(index == 0 ? rank + " ".repeat(GAP) : "", margin)
              + Terminal.padRight(index < left.size() ? left.get(index) : "", leftWidth)
              + (index < right.size() ? right.get(index) : ""));
    }
  }

  private void line(String text) throws IOException {
    out.write(text.stripTrailing());
    out.write('\n');
  }
}
