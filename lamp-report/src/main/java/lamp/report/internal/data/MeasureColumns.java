package lamp.report.internal.data;

import static lamp.report.internal.data.DelimitedFormat.P_DIGITS;
import static lamp.report.internal.data.TableColumns.measuring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Contrast;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.FourGroups;
import lamp.report.internal.content.Measures;
import lamp.report.internal.content.Statistic;
import lamp.stats.Effect;
import lamp.stats.Hypothesis;
import lamp.stats.Interaction;
import lamp.stats.Pattern;

/** The columns of TSV and CSV that hold a pattern's counts, effects and p-values. */
final class MeasureColumns {
  private final Content content;
  private final Rows rows;
  private final Contrast contrast;

  /** The statistics of the line before, and their cells. */
  private final double[] previous = new double[7];

  private String previousCells = "";

  MeasureColumns(Content content, Rows rows) {
    this.content = content;
    this.rows = rows;
    contrast = new Contrast(content);
  }

  /** An estimate and the ends of its interval. */
  static List<String> cells(Effect effect) {
    return List.of(
        Numbers.full(effect.estimate()), Numbers.full(effect.low()), Numbers.full(effect.high()));
  }

  TableColumns counts() {
    if (!content.isTested() || content.isNumeric() || content.ofInteractions()) {
      return measuring("support", (rank, p) -> rows.cell(p.support()));
    }
    boolean survival = content.isSurvival();
    return measuring(
        survival ? "support events events_outside" : "support positives",
        (rank, pattern) -> {
          rows.cell(pattern.support());
          rows.cell(survival ? pattern.inside().positives() : pattern.positives());
          if (survival) {
            rows.cell(pattern.outside().positives());
          }
        });
  }

  TableColumns sidesAndEvidence() {
    String side = content.isSurvival() ? "median" : content.statistic().column();
    return measuring(
        side + "_inside " + side + "_outside " + evidenceNames(),
        (rank, p) -> rows.cell(statistics(p)));
  }

  TableColumns evidence() {
    return measuring(evidenceNames(), (rank, p) -> rows.cell(rows.joined(evidenceCells(p))));
  }

  TableColumns expectedRate() {
    return measuring(
        "expected_rate", (rank, p) -> rows.cell(Numbers.full(p.expectedRate().orElse(Double.NaN))));
  }

  /** The last three cells have a value for each item, in the order of the items. */
  TableColumns contributions() {
    return measuring(
        "essential_p adjusted_essential_p log10_essential_p log10_adjusted_essential_p"
            + (" rows_without_item " + content.statistic().column() + "_without_item item_p"),
        (rank, p) -> addContributions(p));
  }

  /** The four groups, the comparison of effects, and the two effects that it compares. */
  List<TableColumns> interaction() {
    boolean arms = content.kind() == Hypothesis.Kind.TREATMENT;
    List<String> names = new ArrayList<>();
    for (String group :
        arms
            ? List.of("outside_control", "outside_treated", "inside_control", "inside_treated")
            : List.of("neither", "second_alone", "first_alone", "both")) {
      names.add("rows_" + group + " " + content.statistic().column() + "_" + group);
    }
    String sides =
        arms
            ? "effect_inside inside_ci_low inside_ci_high effect_outside outside_ci_low outside_ci_high"
            : "effect_with_first with_ci_low with_ci_high effect_without_first without_ci_low without_ci_high";
    return List.of(
        measuring(
            String.join(" ", names),
            (rank, pattern) -> {
              for (Statistic.Level level : new FourGroups(content, pattern).cells()) {
                rows.cell(level.rows());
                rows.cell(Numbers.full(level.value()));
              }
            }),
        evidence(),
        measuring(
            sides + " linked",
            (rank, pattern) -> {
              Interaction interaction = pattern.interaction().orElseThrow();
              rows.cell(rows.joined(cells(interaction.effectOfSecond(true))));
              rows.cell(rows.joined(cells(interaction.effectOfSecond(false))));
              rows.cell(DelimitedCells.logical(interaction.linked()));
            }));
  }

  private String evidenceNames() {
    return Measures.column(content.measure())
        + " ci_low ci_high p adjusted_p log10_p log10_adjusted_p";
  }

  private static List<String> evidenceCells(Pattern pattern) {
    List<String> cells = new ArrayList<>(cells(pattern.effect()));
    cells.addAll(probabilities(pattern.log10P(), pattern.log10AdjustedP()));
    return cells;
  }

  private static List<String> probabilities(double log10P, double log10Adjusted) {
    return List.of(
        Numbers.power(log10P, P_DIGITS),
        Numbers.power(log10Adjusted, P_DIGITS),
        Numbers.full(log10P),
        Numbers.full(log10Adjusted));
  }

  private void addContributions(Pattern pattern) {
    double log10P = pattern.log10EssentialP().orElse(Double.NaN);
    double log10Adjusted = pattern.log10AdjustedEssentialP().orElse(Double.NaN);
    rows.cell(rows.joined(probabilities(log10P, log10Adjusted)));
    List<String> counts = new ArrayList<>();
    List<String> outcomes = new ArrayList<>();
    List<String> probabilities = new ArrayList<>();
    for (Entry.Addition addition : contrast.additions(pattern)) {
      counts.add(Integer.toString(addition.rowsWithout()));
      outcomes.add(Numbers.full(addition.sides().outside()));
      probabilities.add(Numbers.power(addition.log10P(), P_DIGITS));
    }
    rows.cell(counts);
    if (outcomes.size() == 1) {
      rows.cell(outcomes.get(0)); // a lone negative number is no formula
    } else {
      rows.cell(outcomes);
    }
    rows.cell(probabilities);
  }

  /** Patterns with the same counts are neighbours in a long list, and share these cells. */
  private String statistics(Pattern pattern) {
    Contrast.Sides sides = contrast.of(pattern);
    Effect effect = pattern.effect();
    double[] values = {
      sides.inside(),
      sides.outside(),
      effect.estimate(),
      effect.low(),
      effect.high(),
      pattern.log10P(),
      pattern.log10AdjustedP()
    };
    if (previousCells.isEmpty() || !Arrays.equals(values, previous)) {
      System.arraycopy(values, 0, previous, 0, values.length);
      List<String> cells = new ArrayList<>();
      Collections.addAll(cells, Numbers.full(sides.inside()), Numbers.full(sides.outside()));
      cells.addAll(evidenceCells(pattern));
      previousCells = rows.joined(cells);
    }
    return previousCells;
  }
}
