package lamp.io.report.internal.html;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import lamp.io.Reading;
import lamp.io.report.internal.Numbers;
import lamp.io.report.internal.Version;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.Hints;
import lamp.io.report.internal.content.Summary;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Threshold;

/**
 * The report as one page that works offline. All text is escaped, and as a second guard the page's
 * policy lets it load nothing and run only its own script.
 */
final class HtmlReport {
  private static final int MOST_PATTERNS = 2000;
  private static final int MOST_NAMES = 1_000_000;
  private static final int DRAWN_PATTERNS = 20;

  private final Content content;
  private final Summary summary;
  private final Writer out;

  HtmlReport(Content content, Writer out) {
    this.content = content;
    this.out = out;
    summary = new Summary(content);
  }

  /** Writes the page, which declares itself UTF-8. */
  void write() throws IOException {
    String style = resource("report.css");
    String script = resource("report.js");
    Reading reading = content.reading();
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
    element("h1", summary.headline());
    for (String warning : content.warnings()) {
      paragraph("warning", "Warning: " + warning);
    }
    out.write("<dl id=\"summary\">\n");
    for (Summary.Line line : summary.lines()) {
      element("dt", line.label());
      element(
          "dd", line.label().equals("Threshold") ? line.text().replace("<=", "≤") : line.text());
    }
    out.write("</dl>\n");
    Result result = content.result();
    List<Pattern> patterns = leading();
    if (result != null) {
      for (String hint : Hints.of(result)) {
        out.write("<p class=\"hint\">");
        out.write(Svg.escape(hint).replaceAll("--\\w+ \\w+", "<code class=\"nowrap\">$0</code>"));
        out.write("</p>\n");
      }
    }
    figures(patterns.subList(0, Math.min(patterns.size(), DRAWN_PATTERNS)));
    if (result != null && !patterns.isEmpty()) {
      table(result, patterns);
    }
    provenance();
    out.write("<script>" + script + "</script>\n</body>\n</html>\n");
  }

  /** As many of the best patterns as a browser handles with ease. */
  private List<Pattern> leading() {
    List<Pattern> patterns = new ArrayList<>();
    long names = 0;
    Iterator<Pattern> rest = content.patterns().iterator();
    while (patterns.size() < MOST_PATTERNS && names < MOST_NAMES && rest.hasNext()) {
      Pattern pattern = rest.next();
      names += pattern.items().size() + (content.rowIds() ? pattern.support() : 0L);
      patterns.add(pattern);
    }
    return patterns;
  }

  private void figures(List<Pattern> best) throws IOException {
    if (!best.isEmpty()) {
      element("h2", "Items of the best patterns");
      out.write(ItemMatrix.draw(best));
      element("h2", "Effect sizes");
      out.write(new EffectPlot(best).draw(summary.legend(false)));
    }
    element("h2", "Correction factor");
    out.write(new FactorPlot(content.threshold()).draw());
  }

  private void table(Result result, List<Pattern> patterns) throws IOException {
    element("h2", "Patterns");
    element("p", Summary.listed(result, patterns.size()) + ". Click a heading to sort.");
    if (patterns.size() < content.patternCount()) {
      paragraph(
          "warning",
          ("This page holds only the best " + Numbers.count(patterns.size()))
              + (" of the " + Numbers.count(content.patternCount()) + " listed patterns.")
              + " Write TSV, CSV or JSON for all of them.");
    }
    paragraph("note", summary.legend(new HtmlTable(content, out).write(patterns)));
  }

  private void provenance() throws IOException {
    Threshold threshold = content.threshold();
    element("h2", "How this was made");
    out.write("<dl id=\"provenance\">\n");
    entry("Version", "LAMP " + Version.current());
    if (!content.presentation().options().isEmpty()) {
      String words =
          content.presentation().options().stream()
              .map(HtmlReport::forShell)
              .collect(Collectors.joining(" "));
      out.write("<dt>Options</dt>\n<dd><code>" + Svg.escape(words) + "</code></dd>\n");
    }
    entry("Seed", Long.toString(threshold.seed()));
    entry("Miner", threshold.miner());
    if (threshold.search().isPresent()) {
      entry("Root search", threshold.search().get());
    }
    Reading reading = content.reading();
    if (reading != null) {
      for (Reading.Input file : reading.files()) {
        out.write("<dt>Input</dt>\n<dd>" + Svg.escape(file.name()));
        out.write("<br><code>SHA-256 " + Svg.escape(file.sha256()) + "</code></dd>\n");
      }
      for (String notice : reading.notices()) {
        entry("Notice", notice);
      }
    }
    out.write("</dl>\n");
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

  private void paragraph(String kind, String text) throws IOException {
    out.write("<p class=\"" + kind + "\">" + Svg.escape(text) + "</p>\n");
  }

  /** A browser reads every line break as a line feed before it checks the hash. */
  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The lamp-io jar lacks " + name + ".");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String source) {
    byte[] digest = Hashing.sha256().hashString(source, StandardCharsets.UTF_8).asBytes();
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
