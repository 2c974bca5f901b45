package lamp.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Outcome;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import org.jspecify.annotations.Nullable;

/**
 * Combines covariates into strata. Categories are crossed. Within each combination, one measurement
 * is cut into fine ranges; several are first reduced to one, the risk that they predict, since
 * crossing them would leave strata too small. With {@code --bins}, each is cut and crossed.
 */
final class Strata {
  /** Up to this many whole numbers are taken for codes, such as those of study sites. */
  private static final int CODES = 20;

  /** Strata of fewer rows than this, on average, leave little power. */
  private static final int SMALL_STRATUM = 5;

  private final ReadContext context;
  private final int[] strata;
  private final List<String> crossed = new ArrayList<>();
  private int count = 1;
  private boolean cut;

  private Strata(int rows, ReadContext context) {
    this.context = context;
    strata = new int[rows];
  }

  /**
   * The strata of these rows.
   *
   * @param outcome that of these rows, if one is read
   */
  static Stratification of(
      List<Cells> covariates, int[] rows, @Nullable Outcome outcome, ReadContext context) {
    Strata made = new Strata(rows.length, context);
    List<Cells> measurements = new ArrayList<>();
    for (Cells all : covariates) {
      Cells cells = all.select(rows);
      Grouping.checkNotMixed(cells, "Correct that value, or write NA if it is missing.");
      if (made.isMeasurement(cells)) {
        measurements.add(cells);
      } else {
        made.crossCategories(cells);
      }
    }
    String fine = "";
    if (context.options().bins != 0 || (measurements.size() > 1 && outcome == null)) {
      measurements.forEach(made::crossRanges);
    } else if (!measurements.isEmpty()) {
      fine = made.cutFinely(measurements, outcome);
    }
    if (made.count > 1 && (long) SMALL_STRATUM * made.count > rows.length) {
      context.notice(
          ("The covariates split " + rows.length + " rows into " + made.count + " strata. Such")
              + " small strata leave little power: use fewer covariates or --bins.");
    }
    return new Stratification(made.strata, String.join(", ", made.crossed) + fine, made.cut);
  }

  private boolean isMeasurement(Cells cells) {
    boolean codes = context.options().bins == 0 && cells.isWhole() && cells.valueCount() <= CODES;
    return cells.isNumeric() && !codes && cells.valueCount() > context.options().binCount();
  }

  private void crossCategories(Cells cells) {
    if (cells.isNumeric() && cells.valueCount() > context.options().binCount()) {
      context.notice(
          cells.source(),
          ("The numeric covariate " + Words.quote(cells.name()) + " has " + cells.valueCount())
              + " whole numbers, which were kept apart, as codes. Group them with --bins.");
    }
    crossed.add(cells.name());
    cross(groups(cells, Grouping.categories(cells)));
  }

  private void crossRanges(Cells cells) {
    Grouping grouping = Grouping.quantiles(cells, context.options().binCount());
    int ranges = grouping.names().size();
    String advice = "";
    if (context.options().bins == 0) {
      advice = " With an outcome, several numeric covariates are cut by a fitted risk instead.";
    } else if (ranges < FineRanges.ENOUGH && ranges < FineRanges.wanted(strata.length)) {
      advice =
          " So few ranges leave much of a strong confounder in place. Without --bins, it is cut"
              + " more finely.";
    }
    context.notice(
        cells.source(),
        ("The numeric covariate " + Words.quote(cells.name()) + " was grouped as ")
            + (Words.list(grouping.names()) + "." + advice));
    crossed.add(cells.name() + " in " + Words.count(ranges, "range"));
    cut |= ranges < cells.valueCount();
    cross(groups(cells, grouping));
  }

  /** Returns the end of the description. */
  private String cutFinely(List<Cells> measurements, @Nullable Outcome outcome) {
    List<String> names = measurements.stream().map(Cells::name).toList();
    double[][] columns = measurements.stream().map(Strata::numbers).toArray(double[][]::new);
    double[] values = columns[0];
    String subject = names.get(0);
    if (outcome != null && columns.length > 1) {
      FittedRisk risk = new FittedRisk(columns, strata, count, outcome, context.options().monitor);
      values = risk.values();
      subject = (outcome.isBinary() ? "the risk" : "the rank") + " fitted to " + listed(names);
      if (risk.isOverfitted()) {
        context.notice(
            ("There are too few " + (outcome.isBinary() ? "rows of the smaller class" : "rows"))
                + (" to adjust well for " + names.size() + " numeric covariates: that takes ")
                + (FittedRisk.ROWS_PER_TERM
                    + " for each. Use fewer, or read the result with care."));
      }
    }
    FineRanges ranges = new FineRanges(values, strata, count);
    if (ranges.isCoarse()) {
      context.notice(
          ("There are too few rows" + (count > 1 ? " in each category" : "") + " to adjust well")
              + (" for " + Words.list(names) + ": most fall in fewer than " + FineRanges.ENOUGH)
              + " ranges, which leave part of a strong confounder in place.");
    }
    cut = ranges.mergesValues() || columns.length > 1;
    String how = count > 1 ? " in up to " : " in ";
    cross(ranges.ofRow());
    return (crossed.isEmpty() ? "" : ", and ")
        + (cut ? subject + how + Words.count(ranges.most(), "range") : subject);
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  private static double[] numbers(Cells cells) {
    double[] numbers = new double[cells.rowCount()];
    Arrays.setAll(numbers, row -> cells.value(cells.code(row)).number());
    return numbers;
  }

  private static int[] groups(Cells cells, Grouping grouping) {
    int[] groups = new int[cells.rowCount()];
    Arrays.setAll(groups, row -> grouping.group(cells.code(row)));
    return groups;
  }

  /** Splits each stratum by these groups. */
  private void cross(int[] groups) {
    Map<Long, Integer> refined = new HashMap<>();
    for (int row = 0; row < strata.length; row++) {
      long pair = (long) strata[row] * strata.length + groups[row];
      strata[row] = refined.computeIfAbsent(pair, unseen -> refined.size());
    }
    count = refined.size();
  }
}
