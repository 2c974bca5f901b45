package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.stats.Contribution;
import lamp.stats.Pattern;
import lamp.stats.RowSummary;
import lamp.stats.Survival;

/** Compares the outcome inside a pattern with that outside, by the run's {@link Statistic}. */
public final class Contrast {
  /** What stands for a median time that was not reached. */
  static final String NOT_REACHED = "NR";

  private final Content content;
  private final Statistic statistic;

  /** All the outcomes, ascending, where medians are compared. */
  private final double[] sorted;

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

  record Values(double inside, double outside) implements Sides {
    @Override
    public String insideText() {
      return Numbers.trimmed(Numbers.apartFrom(inside, outside, 4));
    }

    @Override
    public String outsideText() {
      return Numbers.trimmed(Numbers.apartFrom(outside, inside, 4));
    }
  }

  /** Each side as its statistic prints it. */
  record Levels(Statistic.Level with, Statistic.Level without) implements Sides {
    @Override
    public double inside() {
      return with.value();
    }

    @Override
    public double outside() {
      return without.value();
    }

    @Override
    public String insideText() {
      return with.text();
    }

    @Override
    public String outsideText() {
      return without.text();
    }
  }

  public Contrast(Content content) {
    this.content = content;
    statistic = content.statistic();
    sorted = new double[statistic == Statistic.MEDIAN ? content.rows() : 0];
    for (int row = 0; row < sorted.length; row++) {
      sorted[row] = content.outcome().value(row);
    }
    Arrays.sort(sorted);
  }

  /** The pattern's rows against those with which its effect compares them. Times are medians. */
  public Sides of(Pattern pattern) {
    if (statistic == Statistic.MEDIAN) {
      boolean gaps = content.threshold().leavesOutGaps() && pattern.unknownRows().size() > 0;
      double[] inside = values(pattern.rows());
      return medians(inside, gaps ? values(knownRows(pattern)) : sorted);
    }
    if (statistic == Statistic.EVENT_RATE) {
      return medianTimes(pattern);
    }
    RowSummary outside = pattern.outside();
    return statistic == Statistic.MEAN
        ? new Values(pattern.inside().mean(), outside.mean())
        : new Rates(pattern.positives(), pattern.support(), outside.positives(), outside.rows());
  }

  /** For each item, the outcome with it and without it, in the rows that hold the other items. */
  public List<Entry.Addition> additions(Pattern pattern) {
    List<Contribution> contributions = pattern.contributions();
    int support = pattern.support();
    int positives = pattern.positives();
    int[] rows =
        statistic == Statistic.RATE || contributions.isEmpty() ? new int[0] : pattern.rows();
    double[] inside = statistic == Statistic.MEDIAN ? values(rows) : sorted;
    List<Entry.Addition> additions = new ArrayList<>();
    for (Contribution each : contributions) {
      int rowsWithout = each.support() - support;
      Sides sides =
          switch (statistic) {
            case RATE -> new Rates(positives, support, each.positives() - positives, rowsWithout);
            case MEDIAN -> medians(inside, values(each.rows()));
            case MEAN, EVENT_RATE -> levels(rows, each.rows());
          };
      additions.add(new Entry.Addition(each.item(), sides, rowsWithout, each.log10P()));
    }
    return additions;
  }

  private static Sides medianTimes(Pattern pattern) {
    Survival survival = pattern.survival().orElse(null);
    return survival == null
        ? new MedianTimes(Double.NaN, Double.NaN)
        : new MedianTimes(
            survival.inside().median().orElse(Double.NaN),
            survival.outside().median().orElse(Double.NaN));
  }

  /** A median is NaN if the curve never falls to one half. */
  record MedianTimes(double inside, double outside) implements Sides {
    @Override
    public String insideText() {
      return Double.isNaN(inside) ? NOT_REACHED : new Values(inside, outside).insideText();
    }

    @Override
    public String outsideText() {
      return Double.isNaN(outside) ? NOT_REACHED : new Values(inside, outside).outsideText();
    }
  }

  private int[] knownRows(Pattern pattern) {
    return Membership.knownInAll(content.dataset(), pattern.itemNumbers()).stream().toArray();
  }

  /** Compares some ascending rows with the rest of {@code all}, which holds them. */
  private Sides levels(int[] some, int[] all) {
    int[] rest = new int[all.length - some.length];
    int passed = 0;
    for (int index = 0; index < all.length; index++) {
      if (passed < some.length && some[passed] == all[index]) {
        passed++;
      } else {
        rest[index - passed] = all[index];
      }
    }
    return new Levels(statistic.of(content.outcome(), some), statistic.of(content.outcome(), rest));
  }

  /** Compares some ascending values with the rest of {@code all}, which holds them. */
  private static Sides medians(double[] some, double[] all) {
    int others = all.length - some.length;
    double outside =
        others == 0
            ? Double.NaN
            : without(all, some, (others - 1) / 2) / 2 + without(all, some, others / 2) / 2;
    return new Values(Statistic.median(some), outside);
  }

  private double[] values(int[] rows) {
    return Statistic.ascending(content.outcome(), rows);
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
