package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.stats.Layer;
import lamp.stats.Threshold;

/**
 * A small table whose first column names its rows. Its text is not yet escaped.
 *
 * @param named whether that column holds names, which are set flush left, rather than numbers
 */
public record Grid(List<String> headings, List<List<String>> rows, boolean named) {
  /** What plain Bonferroni would cost. */
  public static Grid ofBaselines(Threshold threshold) {
    List<List<String>> rows = new ArrayList<>();
    for (Baseline baseline : Baseline.usual(threshold)) {
      rows.add(
          List.of(
              baseline.isUnlimited() ? "unlimited" : Integer.toString(baseline.size()),
              Numbers.count(baseline.factor()),
              Numbers.power(baseline.log10Threshold())));
    }
    return new Grid(List.of("size up to", "factor", "threshold"), rows, false);
  }

  /** The finished sizes of the layered correction. A threshold alone has no findings. */
  public static Grid ofLayers(Content content) {
    List<String> headings =
        List.of(
            "size",
            "alpha",
            "root support",
            content.ofInteractions() ? "tested" : "testable",
            "threshold",
            "significant",
            "essential");
    int columns =
        headings.size() - (content.result() == null ? 2 : content.ofInteractions() ? 1 : 0);
    List<List<String>> rows = new ArrayList<>();
    for (Layer layer : content.threshold().layers()) {
      List<String> cells =
          List.of(
              Integer.toString(layer.size()),
              Numbers.significant(layer.alpha(), 3),
              Numbers.count(layer.rootSupport()),
              Numbers.count(layer.testable()),
              layer.testable().signum() == 0 ? "none" : Numbers.power(layer.log10Threshold()),
              Numbers.count(layer.significant()),
              Numbers.count(layer.essential()));
      rows.add(cells.subList(0, columns));
    }
    return new Grid(headings.subList(0, columns), rows, false);
  }
}
