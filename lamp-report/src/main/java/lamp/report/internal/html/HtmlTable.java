package lamp.report.internal.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Line;
import lamp.report.internal.content.NumberHeading;

/**
 * Tables of findings under one search box. Each number carries its full value, or its logarithm, to
 * be sorted by.
 */
final class HtmlTable {
  /** As many findings, and as many names in them, as a browser handles with ease on one page. */
  private static final int MOST_ENTRIES = 2000;

  private static final int MOST_NAMES = 1_000_000;

  private final HtmlPage page;

  /** Starts the box. */
  HtmlTable(HtmlPage page, String searched) throws IOException {
    this.page = page;
    String label = "\"Search " + searched + "\"";
    page.markup("<div class=\"findings\">\n<div class=\"search\" hidden>");
    page.markup("<input id=\"" + page.id("search") + "\" type=\"search\" autocomplete=\"off\"");
    page.markup(" placeholder=" + label + " aria-label=" + label + "><span role=\"status\"");
    page.markup(" id=\"" + page.id("matches") + "\" class=\"note\"></span></div>\n");
  }

  /** The first of the next {@code count} entries that fit one of so many tables of a page. */
  static List<Entry> leading(Iterator<Entry> entries, long count, int tables) {
    List<Entry> kept = new ArrayList<>();
    long most = Math.min(count, Math.max(1, MOST_ENTRIES / tables));
    for (long names = 0; kept.size() < most && names < MOST_NAMES / tables; ) {
      Entry entry = entries.next();
      names += entry.names().size() + (long) entry.rowIds().size();
      kept.add(entry);
    }
    return kept;
  }

  void write(String subject, List<NumberHeading> columns, List<Entry> entries) throws IOException {
    page.markup("<div class=\"scroll\"><table>\n<thead><tr>");
    heading(" aria-sort=\"ascending\"", "#");
    heading(" class=\"names\"", subject);
    for (NumberHeading column : columns) {
      heading("", column.title());
    }
    page.markup("</tr></thead>\n<tbody>\n");
    for (Entry entry : entries) {
      row(entry);
    }
    page.markup("</tbody>\n</table></div>\n");
  }

  /** Ends the box. */
  void finish(List<String> legend) throws IOException {
    page.paragraph("note", "Click a heading to sort. " + String.join(" ", legend));
    page.markup("</div>\n");
  }

  private void heading(String attributes, String title) throws IOException {
    page.markup("<th scope=\"col\"" + attributes + "><button>" + title + "</button></th>");
  }

  private void row(Entry entry) throws IOException {
    page.markup("<tr>");
    cell(Entry.Cell.of((double) entry.rank(), Long.toString(entry.rank())));
    page.markup("<td class=\"names\">");
    page.names(entry.names());
    details(entry, page);
    page.markup("</td>");
    for (Entry.Cell cell : entry.cells()) {
      cell(cell);
    }
    page.markup("</tr>\n");
  }

  private void cell(Entry.Cell cell) throws IOException {
    String text = cell.upTo().isEmpty() ? cell.text() : cell.text() + "–" + cell.upTo();
    page.markup("<td data-key=\"" + cell.key() + "\">" + Svg.escape(text) + "</td>");
  }

  /** What stands under an entry's names. */
  static void details(Entry entry, HtmlPage page) throws IOException {
    // The remarks of a pattern name no item that its own line does not.
    String kind = entry.additions().isEmpty() ? "remark searched" : "remark";
    for (Line remark : entry.remarks()) {
      page.markup("<div class=\"" + kind + "\"><span>" + Svg.escape(remark.label()) + "</span>: ");
      page.markup(Svg.escape(remark.text()) + "</div>");
    }
    for (Entry.Note note : entry.notes()) {
      page.markup("<div class=\"core\">" + Svg.escape(note.label()) + " ");
      page.names(note.names());
      page.markup(note.more() > 0 ? "and " + Numbers.count(note.more()) + " more</div>" : "</div>");
    }
    if (!entry.rowIds().isEmpty()) {
      String ids = Svg.escape(String.join(", ", entry.rowIds()));
      page.markup("<details><summary>row ids</summary><p>" + ids + "</p></details>");
    }
  }
}
