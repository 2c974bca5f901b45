package lamp.report.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import lamp.report.internal.Names;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Legend;
import lamp.report.internal.content.PatternEntries;
import lamp.stats.Effect;
import lamp.stats.Hypothesis;
import lamp.stats.Interaction;
import lamp.stats.Pattern;
import lamp.stats.RowSummary;

/** The lines of a forest plot, for each kind of finding. */
final class Forests {
  private Forests() {}

  /** The patterns' effects or, under a treatment, its effect inside and outside each. */
  static String of(Content content, List<Pattern> patterns, String id) {
    if (content.kind() == Hypothesis.Kind.TREATMENT
        && patterns.stream().anyMatch(p -> p.interaction().isPresent())) {
      return ofTreatment(content, patterns, id);
    }
    List<ForestPlot.Row> rows = new ArrayList<>();
    boolean searched = content.kind() == Hypothesis.Kind.ALL_OF && !content.isApplied();
    boolean cores = false;
    for (Pattern pattern : patterns) {
      List<String> names =
          searched ? pattern.core() : PatternEntries.names(pattern, content.kind());
      cores |= searched && names.size() < pattern.items().size();
      rows.add(
          row(content, Integer.toString(rows.size() + 1), Names.words("", names, " &"), pattern));
    }
    String legend =
        String.join(" ", Legend.ofEffects(content))
            + (content.isApplied() ? " Orange marks did not replicate." : "");
    return new ForestPlot(
            content.measure(), cores ? "core of the pattern" : "pattern", titles(content), rows)
        .draw(id, legend);
  }

  /** Each finding's effect in the rows that were searched, above that in the rows held out. */
  static String ofHoldout(Content content, Content held, int most, String id) {
    Map<List<String>, Pattern> found = new HashMap<>();
    for (Pattern pattern :
        content.found().leads().isEmpty() ? content.found().patterns() : content.found().leads()) {
      found.put(pattern.items(), pattern);
    }
    List<ForestPlot.Row> rows = new ArrayList<>();
    Iterator<Pattern> tested = held.patterns().iterator();
    for (int rank = 1; rank <= most && tested.hasNext(); rank++) {
      Pattern again = tested.next();
      Pattern before = found.get(again.items());
      List<String> words = Names.words("", PatternEntries.names(again, held.kind()), " &");
      rows.add(new ForestPlot.Row(Integer.toString(rank), words, List.of("", ""), null, Svg.INK));
      if (before != null) {
        rows.add(
            new ForestPlot.Row(
                "",
                List.of("searched"),
                List.of(Numbers.count(before.support()), ""),
                before.effect(),
                Svg.PALE));
      }
      rows.add(row(held, "", List.of("held out"), again));
    }
    String legend =
        "An effect tends to look larger in the rows that it was chosen on, so quote the held-out one. Orange marks did not replicate.";
    return new ForestPlot(held.measure(), "pattern", titles(held), rows).draw(id, legend);
  }

  private static List<String> titles(Content content) {
    return content.isApplied() ? List.of("rows", "replicated") : List.of("rows");
  }

  private static ForestPlot.Row row(
      Content content, String rank, List<String> words, Pattern pattern) {
    if (content.obstacle(pattern) != null) {
      return new ForestPlot.Row(rank, words, List.of("", "not testable"), null, Svg.INK);
    }
    boolean failed = content.isApplied() && !pattern.replication().orElseThrow().replicated();
    List<String> cells = List.of(Numbers.count(pattern.support()), failed ? "no" : "yes");
    return new ForestPlot.Row(
        rank, words, cells, pattern.effect(), failed ? Svg.RIVAL : Svg.ACCENT);
  }

  /** As trials print it: both sides of each subgroup, with both arms and the p of interaction. */
  private static String ofTreatment(Content content, List<Pattern> patterns, String id) {
    List<ForestPlot.Row> rows = new ArrayList<>();
    Effect.Measure measure = content.measure();
    int rank = 0;
    for (Pattern pattern : patterns) {
      Interaction interaction = pattern.interaction().orElse(null);
      String p = interaction == null ? "not testable" : Numbers.power(pattern.log10AdjustedP());
      List<String> words = Names.words("", pattern.items(), " &");
      rows.add(
          new ForestPlot.Row(Integer.toString(++rank), words, List.of("", "", p), null, Svg.INK));
      if (interaction != null) {
        for (boolean inside : new boolean[] {true, false}) {
          Effect effect = interaction.effectOfSecond(inside);
          measure = effect.measure();
          List<String> cells =
              List.of(
                  arm(content, interaction.cell(inside, true)),
                  arm(content, interaction.cell(inside, false)),
                  "");
          rows.add(
              new ForestPlot.Row(
                  "",
                  List.of(inside ? "inside" : "outside"),
                  cells,
                  effect,
                  inside ? Svg.ACCENT : Svg.SOFT));
        }
      }
    }
    Effect overall =
        patterns.stream()
            .flatMap(p -> p.interaction().flatMap(Interaction::overall).stream())
            .findFirst()
            .orElse(null);
    if (overall != null) {
      rows.add(new ForestPlot.Row("–", List.of("all rows"), List.of("", "", ""), overall, Svg.INK));
    }
    String legend =
        ("Each mark is the treatment's effect. An arm shows its "
                + (content.isNumeric()
                    ? "mean and its rows"
                    : (content.isSurvival() ? "events" : "positive rows") + " and all its rows"))
            + "; the p-value is that of the difference between inside and outside, adjusted for the"
            + " number of subgroups. Only a randomised treatment makes the effect causal.";
    return new ForestPlot(measure, "subgroup", List.of("treated", "control", "adjusted p"), rows)
        .draw(id, legend);
  }

  private static String arm(Content content, RowSummary arm) {
    return content.isNumeric()
        ? Numbers.brief(arm.mean()) + " (" + arm.rows() + ")"
        : arm.positives() + "/" + arm.rows();
  }
}
