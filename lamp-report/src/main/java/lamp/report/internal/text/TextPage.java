package lamp.report.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lamp.report.internal.Terminal;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Grid;
import lamp.report.internal.content.Line;
import lamp.report.internal.content.NumberHeading;

/** Sets a report's parts one below the other, within the width, and escapes their text. */
final class TextPage {
  private static final int LABEL_WIDTH = 12;
  private static final int NARROW = 40;
  private static final int GAP = 2;

  private final int width;
  private final Writer out;

  TextPage(int width, Writer out) {
    this.width = width;
    this.out = out;
  }

  /** The facts, each beside its label, and then the warnings. */
  void summary(List<Line> lines, List<String> warnings) throws IOException {
    String previous = "";
    for (Line line : lines) {
      labelled(line.label().equals(previous) ? "" : line.label(), line.text());
      previous = line.label();
    }
    for (String warning : warnings) {
      labelled("Warning", warning);
    }
  }

  /** Opens a part of the report. */
  void title(String text) throws IOException {
    out.write('\n');
    paragraph(text);
    out.write("=".repeat(Math.min(width, Terminal.width(Terminal.escape(text)))) + "\n");
  }

  void paragraph(String text) throws IOException {
    out.write('\n');
    wrapped("", text);
  }

  /** One paragraph of these sentences, if there are any. */
  void sentences(Iterable<String> sentences) throws IOException {
    String text = String.join(" ", sentences);
    if (!text.isEmpty()) {
      paragraph(text);
    }
  }

  void hints(List<String> hints) throws IOException {
    for (String hint : hints) {
      paragraph("Hint: " + hint);
    }
  }

  /** The next {@code count} entries, under headings of which the first is {@code subject}. */
  void table(String subject, List<NumberHeading> columns, Iterator<Entry> entries, long count)
      throws IOException {
    new TextTable(subject, columns, width, out).write(entries, count);
  }

  /** An entry whose numbers are told in sentences, in a list of so many. */
  void told(Entry entry, String sentences, int count) throws IOException {
    new TextTable("", List.of(), width, out).told(entry, sentences, count);
  }

  /** Aligned if it fits; else a sentence for each row. */
  void grid(Grid grid) throws IOException {
    List<List<String>> table = new ArrayList<>(grid.rows());
    table.add(0, grid.headings());
    int[] widths = new int[grid.headings().size()];
    int total = 0;
    for (int column = 0; column < widths.length; column++) {
      for (List<String> cells : table) {
        int needed = Terminal.width(Terminal.escape(cells.get(column)));
        widths[column] = Math.max(widths[column], needed);
      }
      total += widths[column] + GAP;
    }
    if (total > width) {
      for (List<String> cells : grid.rows()) {
        wrapped("", inWords(grid.headings(), cells));
      }
      return;
    }
    for (List<String> cells : table) {
      for (int column = 0; column < widths.length; column++) {
        String cell = Terminal.escape(cells.get(column));
        out.write(" ".repeat(GAP));
        out.write(
            column == 0 && grid.named()
                ? Terminal.padRight(cell, widths[column])
                : Terminal.padLeft(cell, widths[column]));
      }
      out.write('\n');
    }
  }

  void blankLine() throws IOException {
    out.write('\n');
  }

  private static String inWords(List<String> headings, List<String> cells) {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      text.append(column == 0 ? "" : column == 1 ? ": " : ", ");
      text.append(headings.get(column)).append(' ').append(cells.get(column));
    }
    return text.toString();
  }

  private void labelled(String label, String text) throws IOException {
    if (width < NARROW) {
      wrapped("", label.isEmpty() ? text : label + ": " + text);
    } else {
      wrapped(Terminal.padRight(label, LABEL_WIDTH), text);
    }
  }

  private void wrapped(String label, String text) throws IOException {
    String margin = label;
    for (String line : Terminal.wrap(Terminal.escape(text), width - label.length())) {
      out.write(margin + line + "\n");
      margin = " ".repeat(label.length());
    }
  }
}
