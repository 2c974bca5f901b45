package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Outcome;
import lamp.report.internal.Numbers;
import lamp.stats.Contribution;
import lamp.stats.Effect;
import lamp.stats.Pattern;

/**
 * Compares the outcome inside a pattern with that outside: by the share of positive rows or, for a
 * numeric outcome, by the median, which suits a rank test.
 */
public final class Contrast {
  private final Content content;
  private final double[] sorted;
  private final int allRows;
  private final int allPositives;

  /** The two values. As text they are made only when asked for, which a long table never does. */
  public sealed interface Sides {
    double inside();

    double outside();

    String insideText();

    String outsideText();
  }

  /** The positive rows and all rows on each side. */
  record Rates(int positivesInside, int rowsInside, int positivesOutside, int rowsOutside)
      implements Sides {
    @Override
    public double inside() {
      return (double) positivesInside / rowsInside;
    }

    @Override
    public double outside() {
      return (double) positivesOutside / rowsOutside;
    }

    @Override
    public String insideText() {
      return Numbers.percent(positivesInside, rowsInside);
    }

    @Override
    public String outsideText() {
      return Numbers.percent(positivesOutside, rowsOutside);
    }
  }

  record Medians(double inside, double outside) implements Sides {
    @Override
    public String insideText() {
      return Numbers.trimmed(Numbers.apartFrom(inside, outside, 4));
    }

    @Override
    public String outsideText() {
      return Numbers.trimmed(Numbers.apartFrom(outside, inside, 4));
    }
  }

  public Contrast(Content content) {
    this.content = content;
    allRows = content.rows();
    allPositives = content.threshold().positives();
    sorted = new double[content.isNumeric() ? content.rows() : 0];
    if (content.isNumeric()) {
      Outcome outcome = content.dataset().outcome().orElseThrow();
      for (int row = 0; row < sorted.length; row++) {
        sorted[row] = outcome.value(row);
      }
      Arrays.sort(sorted);
    }
  }

  public Sides of(Pattern pattern) {
    if (sorted.length > 0) {
      return medians(values(pattern.rows()), sorted);
    }
    int support = pattern.support();
    int positives = pattern.positives();
    return new Rates(positives, support, allPositives - positives, allRows - support);
  }

  /** For each item, the same comparison within the rows that hold the pattern's other items. */
  public List<Entry.Addition> additions(Pattern pattern) {
    List<Contribution> contributions = pattern.contributions();
    int support = pattern.support();
    int positives = pattern.positives();
    double[] inside = sorted.length > 0 && !contributions.isEmpty() ? values(pattern.rows()) : null;
    List<Entry.Addition> additions = new ArrayList<>();
    for (Contribution each : contributions) {
      int rowsWithout = each.support() - support;
      Sides sides =
          inside != null
              ? medians(inside, values(each.rows()))
              : new Rates(positives, support, each.positives() - positives, rowsWithout);
      additions.add(new Entry.Addition(each.item(), sides, rowsWithout, each.log10P()));
    }
    return additions;
  }

  /** The share of positive rows in all the data, or its median. */
  public double overall() {
    return sorted.length > 0 ? medians(sorted, sorted).inside() : (double) allPositives / allRows;
  }

  /** The value of the measure when there is no effect. */
  public static double noEffect(Effect.Measure measure) {
    return measure == Effect.Measure.SUPERIORITY ? 0.5 : 1;
  }

  public static String estimate(Effect effect) {
    return figure(effect.estimate(), effect);
  }

  public static String interval(Effect effect, String between) {
    return figure(effect.low(), effect) + between + figure(effect.high(), effect);
  }

  /** Rounding must not turn a small effect into none, nor a high chance into certainty. */
  static String figure(double value, Effect effect) {
    return Numbers.apartFrom(value, value > 0.9 ? 1 : noEffect(effect.measure()), 3);
  }

  /** Compares some ascending values with the rest of {@code all}, which holds them. */
  private static Sides medians(double[] some, double[] all) {
    double inside = some[(some.length - 1) / 2] / 2 + some[some.length / 2] / 2;
    int others = all.length - some.length;
    double outside =
        others == 0
            ? Double.NaN
            : without(all, some, (others - 1) / 2) / 2 + without(all, some, others / 2) / 2;
    return new Medians(inside, outside);
  }

  /** The outcomes of these rows, ascending. */
  private double[] values(int[] rows) {
    Outcome outcome = content.dataset().outcome().orElseThrow();
    double[] values = new double[rows.length];
    for (int index = 0; index < rows.length; index++) {
      values[index] = outcome.value(rows[index]);
    }
    Arrays.sort(values);
    return values;
  }

  /** The value of this rank once the ascending {@code removed} are gone: each shifts it by one. */
  private static double without(double[] all, double[] removed, int rank) {
    int gone = 0;
    while (gone < removed.length && removed[gone] <= all[rank + gone]) {
      gone++;
    }
    return all[rank + gone];
  }
}
