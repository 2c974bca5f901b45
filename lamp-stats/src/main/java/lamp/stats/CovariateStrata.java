package lamp.stats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.InputException;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.stats.internal.covariates.CovariateModel;
import lamp.stats.internal.covariates.Crossing;
import lamp.stats.internal.covariates.FineRanges;
import org.jspecify.annotations.Nullable;

/**
 * Covariates combined into strata. Categories are crossed. Within each combination, one measurement
 * is cut into fine ranges; several are first reduced to one, the risk that they predict, since
 * crossing them would leave strata too small. Given a number of bins, each is cut and crossed.
 */
public final class CovariateStrata {
  /** Strata of fewer rows than this, on average, leave little power. */
  private static final int SMALL_STRATUM = 5;

  /** Without an outcome no risk can be fitted, and each measurement gets so many ranges. */
  private static final int UNFITTED_BINS = 3;

  private final List<Feature> covariates;
  private final Crossing strata;
  private final List<String> crossed = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private boolean cut;

  private CovariateStrata(List<Feature> covariates, int rows) {
    this.covariates = List.copyOf(covariates);
    strata = new Crossing(rows);
  }

  /**
   * The strata of so many rows.
   *
   * @param covariates each with a value in every row; numbers and dates are measurements, and all
   *     else are categories
   * @param outcome that of these rows, if it is known
   * @param bins the number of ranges of each measurement, or 0 to cut finely
   */
  public static CovariateStrata of(
      List<Feature> covariates, int rows, @Nullable Outcome outcome, int bins, Monitor monitor) {
    if (bins < 0) {
      throw new InputException("`covariateBins(" + bins + ")` is not a number of ranges.");
    }
    CovariateStrata made = new CovariateStrata(covariates, rows);
    List<Feature> measurements = new ArrayList<>();
    for (Feature covariate : covariates) {
      requireValues(covariate, rows);
      if (Crossing.isMeasurement(covariate)) {
        measurements.add(covariate);
      } else {
        made.crossed.add(covariate.name());
        made.strata.split(covariate);
      }
    }
    if (bins != 0 || (measurements.size() > 1 && outcome == null)) {
      measurements.forEach(measurement -> made.crossRanges(measurement, bins));
    } else if (!measurements.isEmpty() && rows > 0) {
      made.cutFinely(measurements, outcome, monitor);
    }
    int count = made.strata.count();
    if (count > 1 && (long) SMALL_STRATUM * count > rows) {
      made.notices.add(
          ("The covariates split " + rows + " rows into " + count + " strata. Such small strata")
              + " leave little power: use fewer covariates"
              + (bins > 2 && made.cut ? " or a lower `covariateBins()`." : "."));
    }
    return made;
  }

  /** A copy of the data with these strata, which also keeps the covariates behind them. */
  public Dataset addTo(Dataset dataset) {
    return dataset.withStrata(strata.ofRow(), cut).withCovariates(covariates);
  }

  /** For each row, its stratum, numbered from 0 in order of first appearance. */
  public int[] ofRow() {
    return strata.ofRow().clone();
  }

  /** How the strata were made, as a phrase for a report. */
  public String description() {
    return String.join(", ", crossed);
  }

  /** Whether numbers were cut into ranges, so that the adjustment is approximate. */
  public boolean cutFromNumbers() {
    return cut;
  }

  /** What a reader should be told. */
  public List<String> notices() {
    return List.copyOf(notices);
  }

  private static void requireValues(Feature covariate, int rows) {
    for (int row = 0; row < rows; row++) {
      if (!covariate.hasValues() || !Double.isFinite(covariate.value(row))) {
        throw new InputException(
            ("The covariate '" + covariate.name() + "' has no finite value in row " + (row + 1))
                + ". Give it one, or leave that row out.");
      }
    }
  }

  private double[] values(Feature measurement) {
    double[] values = new double[strata.ofRow().length];
    Arrays.setAll(values, row -> measurement.value(row) + 0.0);
    return values;
  }

  private void crossRanges(Feature measurement, int bins) {
    double[] values = values(measurement);
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] distinct = Arrays.stream(sorted).distinct().toArray();
    int wanted = bins == 0 ? UNFITTED_BINS : bins;
    boolean merges = distinct.length > wanted;
    double[] starts = merges ? starts(sorted, wanted) : distinct;
    int[] ranges = new int[values.length];
    for (int row = 0; row < values.length; row++) {
      int at = Arrays.binarySearch(starts, values[row]);
      ranges[row] = at >= 0 ? at : -at - 2;
    }
    strata.split(ranges);
    crossed.add(measurement.name() + (merges ? " in " + ranges(starts.length) : ""));
    if (merges) {
      cut = true;
      String advice = "";
      if (bins == 0) {
        advice = " With an outcome, several numeric covariates are cut by a fitted risk instead.";
      } else if (starts.length < Math.min(FineRanges.ENOUGH, FineRanges.wanted(values.length))) {
        advice =
            " So few ranges leave much of a strong confounder in place. Without a number of bins,"
                + " it is cut more finely.";
      }
      notices.add(
          ("The numeric covariate '" + measurement.name() + "' was grouped as ")
              + (grouping(measurement.name(), starts) + "." + advice));
    }
  }

  /**
   * The least value of each range. Range k starts at rank floor(k n / bins), counted from 0; where
   * ties would leave a range empty, it moves up to the next value.
   */
  private static double[] starts(double[] sorted, int bins) {
    double[] starts = new double[bins];
    int count = 0;
    for (int rank = 0; count < bins && rank < sorted.length; ) {
      double start = sorted[rank];
      starts[count++] = start;
      rank = Math.max(rank, (int) ((long) count * sorted.length / bins));
      while (rank < sorted.length && sorted[rank] <= start) {
        rank++;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  private static String grouping(String name, double[] starts) {
    List<String> names = new ArrayList<>();
    for (int range = 0; range < starts.length; range++) {
      if (range + 1 < starts.length) {
        String from = range == 0 ? "" : text(starts[range]) + "<=";
        names.add(from + name + "<" + text(starts[range + 1]));
      } else {
        names.add(name + ">=" + text(starts[range]));
      }
    }
    return names.size() <= FineRanges.ENOUGH
        ? String.join(", ", names)
        : names.get(0) + ", " + names.get(1) + " and " + (names.size() - 2) + " more";
  }

  private static String text(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(number.scale()) > 15 ? number.toString() : number.toPlainString();
  }

  private void cutFinely(List<Feature> measurements, @Nullable Outcome outcome, Monitor monitor) {
    List<String> names = measurements.stream().map(Feature::name).toList();
    double[] values = values(measurements.get(0));
    String subject = listed(names);
    if (outcome != null && names.size() > 1) {
      values =
          CovariateModel.forStrata(covariates, strata.ofRow(), outcome, monitor).fit().predictor();
      subject =
          (outcome.positiveClass().isEmpty() ? "the rank" : "the risk") + " fitted to " + subject;
      if (CovariateModel.informativeRows(outcome) < CovariateModel.ROWS_PER_TERM * names.size()) {
        String rows = outcome.time().isPresent() ? "events" : "rows";
        notices.add(
            ("There are too few " + (outcome.isBinary() ? "rows of the smaller class" : rows))
                + (" to adjust well for " + names.size() + " numeric covariates: that takes ")
                + (CovariateModel.ROWS_PER_TERM + " for each.")
                + " Use fewer, or read the result with care.");
      }
    }
    boolean within = strata.count() > 1;
    FineRanges ranges = new FineRanges(values, strata.ofRow(), strata.count());
    if (ranges.isCoarse()) {
      notices.add(
          ("There are too few rows" + (within ? " in each category" : "") + " to adjust well")
              + (" for " + listed(names) + ": most fall in fewer than " + FineRanges.ENOUGH)
              + " ranges, which leave part of a strong confounder in place.");
    }
    cut = ranges.mergesValues() || names.size() > 1;
    strata.split(ranges.ofRow());
    crossed.add(
        (crossed.isEmpty() ? "" : "and ")
            + (cut ? subject + (within ? " in up to " : " in ") + ranges(ranges.most()) : subject));
  }

  private static String ranges(int count) {
    return count + (count == 1 ? " range" : " ranges");
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }
}
