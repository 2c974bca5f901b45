package lamp.report.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lamp.report.internal.Names;
import lamp.report.internal.Numbers;
import lamp.report.internal.Terminal;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Line;
import lamp.report.internal.content.NumberHeading;

/**
 * The aligned table of findings. Nothing is ever cut off. As the width shrinks, combinations wrap;
 * then intervals move under their estimates; then the numbers move under their combination; and at
 * last each number is named where it stands. Where patterns tell what each item adds, and so take
 * several lines anyway, intervals move only after the numbers have.
 */
final class TextTable {
  /** A long list is laid out so many patterns at a time, each block under its own heading. */
  private static final int BLOCK = 1000;

  private static final int GAP = 2;
  private static final int LEAST_NAME_WIDTH = 22;

  private final String subject;
  private final int width;
  private final Writer out;
  private final List<String> upper = new ArrayList<>();
  private final List<String> lower = new ArrayList<>();

  /** The place of the interval's column, which follows its estimate's; -1 if there is none. */
  private final int interval;

  /** Names are kept as escaped words to wrap, each with the separator that follows it. */
  private record Row(
      String rank,
      List<String> items,
      List<String> core,
      List<List<String>> notes,
      List<Line> remarks,
      boolean tall,
      List<String> cells) {}

  TextTable(String subject, List<NumberHeading> columns, int width, Writer out) {
    this.subject = subject;
    this.width = width;
    this.out = out;
    int found = -1;
    for (NumberHeading column : columns) {
      found = column.isInterval() ? lower.size() : found;
      upper.add(column.upper());
      lower.add(column.lower());
    }
    interval = found;
  }

  /** Writes the next {@code count} entries. */
  void write(Iterator<Entry> entries, long count) throws IOException {
    for (long left = count; left > 0; ) {
      List<Row> rows = new ArrayList<>();
      long ids = 0;
      for (; left > 0 && rows.size() < BLOCK && ids < BLOCK * BLOCK; left--) {
        Entry entry = entries.next();
        ids += entry.rowIds().size();
        rows.add(row(entry));
      }
      out.write('\n');
      block(rows);
    }
  }

  /** Writes an entry with sentences in the place of its numbers, in a list of so many. */
  void told(Entry entry, String sentences, int count) throws IOException {
    Row row = row(entry);
    int margin = Integer.toString(count).length() + GAP;
    beside(row.rank(), margin, Terminal.fill(row.items(), width - margin), 0, List.of());
    int indent = margin + GAP;
    beside("", indent, Terminal.wrap(Terminal.escape(sentences), width - indent), 0, List.of());
    details(row, margin);
  }

  private static Row row(Entry entry) {
    List<String> core = List.of();
    List<List<String>> notes = new ArrayList<>();
    for (Entry.Note note : entry.notes()) {
      String label = Terminal.escape(note.label());
      if (note.combination()) {
        core = Names.words(label, note.names(), " &");
      } else {
        List<String> words = Names.words(label, note.names(), ",");
        if (note.more() > 0) {
          words.add("and " + Numbers.count(note.more()) + " more");
        }
        notes.add(words);
      }
    }
    notes.add(Names.words("row ids:", entry.rowIds(), ","));
    List<String> cells = new ArrayList<>();
    for (Entry.Cell cell : entry.cells()) {
      cells.add(cell.upTo().isEmpty() ? cell.text() : "(" + cell.text() + ", " + cell.upTo() + ")");
    }
    List<String> items = Names.words("", entry.names(), " &");
    boolean tall = !entry.additions().isEmpty() || !entry.remarks().isEmpty();
    String rank = Long.toString(entry.rank());
    return new Row(rank, items, core, notes, entry.remarks(), tall, cells);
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
    int longestName = subject.length();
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
    boolean wholeLineFits = numbers <= width;
    int saved = interval < 0 ? 0 : widths[interval];
    if (room >= least) {
      aligned(rows, widths, margin, Math.min(room, longest));
    } else if (room + saved >= least && !(rows.get(0).tall() && wholeLineFits)) {
      room += saved;
      widths[interval] = 0;
      aligned(rows, widths, margin, Math.min(room, longest));
    } else if (numbers - saved <= width) {
      if (!wholeLineFits) {
        widths[interval] = 0;
      }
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
      beside("#", margin, List.of(subject), 0, List.of());
    }
    List<String> heading = numbers(lower, widths);
    // On a line of their own, the numbers may start in the margin.
    int indent = Math.min(margin, width - heading.get(0).length());
    line(" ".repeat(indent + nameWidth) + numbers(upper, widths).get(0));
    List<String> title = nameWidth == 0 ? List.of() : List.of(subject);
    beside(nameWidth == 0 ? "" : "#", indent, title, nameWidth, heading);
    boolean apart = false;
    for (Row row : rows) {
      if (apart) {
        line("");
      }
      apart = row.remarks().size() > 1;
      int room = nameWidth == 0 ? width - margin : nameWidth;
      List<String> names = Terminal.fill(row.items(), room);
      if (!row.core().isEmpty()) {
        names.addAll(Terminal.fill(row.core(), room));
      }
      if (nameWidth == 0) {
        beside(row.rank(), margin, names, 0, List.of());
        beside("", indent, List.of(), 0, numbers(row.cells(), widths));
      } else {
        beside(row.rank(), margin, names, nameWidth, numbers(row.cells(), widths));
      }
      details(row, margin);
    }
  }

  /** One line; or two, if the interval has no column and ends under the end of the estimate. */
  private List<String> numbers(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    int estimateEnd = 0;
    for (int column = 0; column < cells.size(); column++) {
      if (widths[column] > 0) {
        line.append(Terminal.padLeft(cells.get(column), widths[column]));
      }
      estimateEnd = column == interval - 1 ? line.length() : estimateEnd;
    }
    return interval < 0 || widths[interval] > 0
        ? List.of(line.toString())
        : List.of(line.toString(), Terminal.padLeft(cells.get(interval), estimateEnd));
  }

  private void inWords(Row row, int margin) throws IOException {
    beside(row.rank(), margin, Terminal.fill(row.items(), width - margin), 0, List.of());
    below(row.core(), margin);
    for (int column = 0; column < lower.size(); column++) {
      String text =
          (upper.get(column) + " " + lower.get(column) + " " + row.cells().get(column)).strip();
      beside("", margin, Terminal.wrap(text, width - margin), 0, List.of());
    }
    details(row, margin);
  }

  /** Each remark beside its label or else under it; then the notes. */
  private void details(Row row, int margin) throws IOException {
    int indent = margin + GAP;
    int labelWidth = 0;
    int textWidth = 0;
    for (Line remark : row.remarks()) {
      labelWidth = Math.max(labelWidth, Terminal.width(Names.shown(remark.label())) + 1 + GAP);
      textWidth = Math.max(textWidth, Terminal.width(Terminal.escape(remark.text())));
    }
    for (Line remark : row.remarks()) {
      String label = Names.shown(remark.label()) + ":";
      String text = Terminal.escape(remark.text());
      if (indent + labelWidth + textWidth <= width) {
        beside("", indent, List.of(label), labelWidth, List.of(text));
      } else if (indent + Terminal.width(label) + 1 + Terminal.width(text) <= width) {
        below(List.of(label, text), indent);
      } else {
        below(List.of(label), indent);
        beside("", indent + GAP, Terminal.wrap(text, width - indent - GAP), 0, List.of());
      }
    }
    for (List<String> note : row.notes()) {
      below(note, margin);
    }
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
          Terminal.padLeft(index == 0 && !rank.isEmpty() ? rank + " ".repeat(GAP) : "", margin)
              + Terminal.padRight(index < left.size() ? left.get(index) : "", leftWidth)
              + (index < right.size() ? right.get(index) : ""));
    }
  }

  private void line(String text) throws IOException {
    out.write(text.stripTrailing());
    out.write('\n');
  }
}
