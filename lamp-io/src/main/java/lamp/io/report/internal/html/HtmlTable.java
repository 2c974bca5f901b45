package lamp.io.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import lamp.io.report.internal.Names;
import lamp.io.report.internal.Numbers;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.Contrast;
import lamp.stats.Effect;
import lamp.stats.Pattern;

/** The page's table. Each number carries its full value, or its logarithm, to be sorted by. */
final class HtmlTable {
  private final Content content;
  private final Contrast contrast;
  private final Writer out;

  HtmlTable(Content content, Writer out) {
    this.content = content;
    this.out = out;
    contrast = new Contrast(content);
  }

  /** Writes the table, and tells whether it showed any core. */
  boolean write(List<Pattern> patterns) throws IOException {
    out.write("<div class=\"search\" hidden><input id=\"search\" type=\"search\"");
    out.write(" placeholder=\"Search items\" aria-label=\"Search items\" autocomplete=\"off\">");
    out.write("<span id=\"matches\" class=\"note\" role=\"status\"></span></div>\n");
    out.write("<div class=\"scroll\"><table>\n<thead><tr>");
    heading(" aria-sort=\"ascending\"", "#");
    heading(" class=\"names\"", "Combination");
    String side = content.isNumeric() ? "Median" : "Positive";
    String effect = EffectPlot.title(content.measure());
    for (String title :
        List.of("Rows", side + " inside", side + " outside", effect, "95% CI", "p", "Adjusted p")) {
      heading("", title);
    }
    out.write("</tr></thead>\n<tbody>\n");
    boolean cores = false;
    for (int index = 0; index < patterns.size(); index++) {
      cores |= row(index + 1, patterns.get(index));
    }
    out.write("</tbody>\n</table></div>\n");
    return cores;
  }

  private void heading(String attributes, String title) throws IOException {
    out.write("<th scope=\"col\"" + attributes + "><button>" + title + "</button></th>");
  }

  private boolean row(int rank, Pattern pattern) throws IOException {
    List<String> items = pattern.items();
    List<String> core = Names.coreWorthShowing(pattern, items.size());
    out.write("<tr>");
    cell(rank, Integer.toString(rank));
    out.write("<td class=\"names\">");
    names(items);
    if (!core.isEmpty()) {
      out.write("<div class=\"core\">core: ");
      names(core);
      out.write("</div>");
    }
    if (content.rowIds()) {
      String ids = String.join(", ", content.rowIdsOf(pattern));
      out.write("<details><summary>row ids</summary><p>" + Svg.escape(ids) + "</p></details>");
    }
    out.write("</td>");
    Contrast.Sides sides = contrast.of(pattern);
    Effect effect = pattern.effect();
    cell(pattern.support(), Numbers.count(pattern.support()));
    cell(sides.inside(), sides.insideText());
    cell(sides.outside(), sides.outsideText());
    cell(effect.estimate(), Contrast.estimate(effect));
    cell(effect.low(), Contrast.interval(effect, "–"));
    cell(pattern.log10P(), Numbers.power(pattern.log10P()));
    cell(pattern.log10AdjustedP(), Numbers.power(pattern.log10AdjustedP()));
    out.write("</tr>\n");
    return !core.isEmpty();
  }

  private void names(List<String> names) throws IOException {
    for (String name : names) {
      out.write("<bdi>" + Svg.escape(name) + "</bdi> ");
    }
  }

  private void cell(double key, String text) throws IOException {
    out.write("<td data-key=\"" + key + "\">" + Svg.escape(text) + "</td>");
  }
}
