package lamp.report.internal.html;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lamp.report.input.Provenance;
import lamp.report.internal.Numbers;
import lamp.report.internal.Version;
import lamp.report.internal.content.Grid;
import lamp.report.internal.content.Line;
import lamp.report.internal.content.Phrases;
import lamp.report.internal.content.Presentation;

/**
 * Sets a report's parts on one page that works offline. All text is escaped, and as a second guard
 * the page's policy lets it load nothing and run only its own script.
 */
final class HtmlPage {
  private final Presentation presentation;
  private final Writer out;
  private final String script;
  private final Map<String, Integer> uses = new HashMap<>();

  /** Starts the page, which declares itself UTF-8. */
  HtmlPage(Presentation presentation, String headline, Writer out) throws IOException {
    this.presentation = presentation;
    this.out = out;
    script = resource("report.js");
    String style = resource("report.css");
    Provenance reading = presentation.reading();
    String title =
        reading == null || reading.files().isEmpty()
            ? "LAMP report"
            : "LAMP report on " + reading.files().get(0).name();
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';");
    out.write(" style-src " + hash(style) + "; script-src " + hash(script) + "\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", title);
    out.write("<style>" + style + "</style>\n</head>\n<body>\n");
    paragraph("kicker", title);
    element("h1", headline);
  }

  /** An id that is not yet on the page: the name itself, and then the name with a number. */
  String id(String name) {
    int use = uses.merge(name, 1, Integer::sum);
    return use == 1 ? name : name + "-" + use;
  }

  void warnings(List<String> warnings) throws IOException {
    for (String warning : warnings) {
      paragraph("warning", "Warning: " + warning);
    }
  }

  void summary(List<Line> lines) throws IOException {
    out.write("<dl id=\"" + id("summary") + "\">\n");
    String previous = "";
    for (Line line : lines) {
      entry(
          line.label().equals(previous) ? "" : line.label(),
          line.label().equals("Threshold") ? line.text().replace("<=", "≤") : line.text());
      previous = line.label();
    }
    out.write("</dl>\n");
  }

  void hints(List<String> hints) throws IOException {
    for (String hint : hints) {
      out.write("<p class=\"hint\">");
      out.write(
          Svg.escape(hint)
              .replaceAll(
                  "--\\w+ \\w+|`\\w+\\(\\w*\\)`|lamp find", "<code class=\"nowrap\">$0</code>"));
      out.write("</p>\n");
    }
  }

  /** A small table. If its rows are named, the name of row n links to the part with id part-n. */
  void grid(String name, Grid grid) throws IOException {
    out.write("<div class=\"scroll\"><table class=\"grid\" id=\"" + id(name) + "\">\n<thead><tr>");
    String left = grid.named() ? " class=\"label\"" : "";
    for (String heading : grid.headings()) {
      out.write(
          "<th scope=\"col\"" + left + ">" + Svg.escape(Phrases.capitalised(heading)) + "</th>");
      left = "";
    }
    out.write("</tr></thead>\n<tbody>\n");
    int number = 0;
    for (List<String> cells : grid.rows()) {
      String first = Svg.escape(cells.get(0));
      out.write(
          grid.named()
              ? "<tr><td class=\"label\"><a href=\"#part-" + ++number + "\">" + first + "</a></td>"
              : "<tr><td>" + first + "</td>");
      for (String cell : cells.subList(1, cells.size())) {
        out.write("<td>" + Svg.escape(cell) + "</td>");
      }
      out.write("</tr>\n");
    }
    out.write("</tbody>\n</table></div>\n");
  }

  /** Names that stand side by side. */
  void names(List<String> names) throws IOException {
    for (String name : names) {
      out.write("<bdi>" + Svg.escape(name) + "</bdi> ");
    }
  }

  /** Markup that is already safe. */
  void markup(String html) throws IOException {
    out.write(html);
  }

  void heading(int level, String text) throws IOException {
    element("h" + level, text);
  }

  void paragraph(String kind, String text) throws IOException {
    out.write("<p class=\"" + kind + "\">" + Svg.escape(text) + "</p>\n");
  }

  /** Says that a table holds only so many of the listed findings. */
  void cutShort(long shown, long listed, String findings) throws IOException {
    paragraph(
        "warning",
        ("This page holds only the best " + Numbers.count(shown))
            + (" of the " + Numbers.count(listed) + " listed " + findings + ".")
            + " Write TSV, CSV or JSON for all of them.");
  }

  /** Records how the result was made, with these facts of the method, and ends the page. */
  void finish(List<Line> method) throws IOException {
    element("h2", "How this was made");
    out.write("<dl id=\"provenance\">\n");
    entry("Version", "LAMP " + Version.current());
    if (!presentation.options().isEmpty()) {
      String words =
          presentation.options().stream().map(HtmlPage::forShell).collect(Collectors.joining(" "));
      out.write("<dt>Options</dt>\n<dd><code>" + Svg.escape(words) + "</code></dd>\n");
    }
    for (Line line : method) {
      entry(line.label(), line.text());
    }
    Provenance reading = presentation.reading();
    if (reading != null) {
      for (Provenance.File file : reading.files()) {
        out.write("<dt>Input</dt>\n<dd>" + Svg.escape(file.name()));
        out.write("<br><code>SHA-256 " + Svg.escape(file.sha256()) + "</code></dd>\n");
      }
      for (String notice : presentation.notices()) {
        entry("Notice", notice);
      }
    }
    out.write("</dl>\n<script>" + script + "</script>\n</body>\n</html>\n");
  }

  private static String forShell(String word) {
    return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private void entry(String label, String text) throws IOException {
    element("dt", label);
    element("dd", text);
  }

  private void element(String tag, String text) throws IOException {
    out.write("<" + tag + ">" + Svg.escape(text) + "</" + tag + ">\n");
  }

  /** A browser reads every line break as a line feed before it checks the hash. */
  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The lamp-report jar lacks " + name + ".");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String source) {
    byte[] digest = Hashing.sha256().hashString(source, StandardCharsets.UTF_8).asBytes();
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
