package lamp.io.internal;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import lamp.stats.CovariateStrata;

/** Tells the measurements among the covariates from the categories, and has strata made of them. */
final class Covariates {
  /** Up to this many whole numbers are taken for codes, such as those of study sites. */
  private static final int CODES = 20;

  /** A covariate with no more numbers than this is kept exact, unless fewer ranges are asked. */
  private static final int FEW = 3;

  private final ReadContext context;
  private final List<Feature> features = new ArrayList<>();
  private final int bins;

  /** Takes the covariates of the kept rows. */
  Covariates(List<Cells> columns, ReadContext context) {
    this.context = context;
    Options options = context.options();
    bins = options.covariateBins != 0 ? options.covariateBins : options.bins;
    for (Cells cells : columns) {
      Grouping.checkNotMixed(cells, "Correct that value, or write NA if it is missing.");
      boolean many = cells.isNumeric() && cells.valueCount() > (bins == 0 ? FEW : bins);
      boolean codes = bins == 0 && cells.isWhole() && cells.valueCount() <= CODES;
      features.add(many && !codes ? measurement(cells) : category(cells, many));
    }
  }

  /** The strata for this data's outcome, with their notices recorded. */
  CovariateStrata strata(Dataset data) {
    CovariateStrata strata =
        CovariateStrata.of(
            features,
            data.transactions().rowCount(),
            data.outcome().orElse(null),
            bins,
            context.options().monitor);
    for (String notice : strata.notices()) {
      context.notice(notice);
    }
    return strata;
  }

  private Feature measurement(Cells cells) {
    if (bins != 0 && context.options().covariateBins == 0) {
      context.notice(
          ("`bins(" + bins + ")` also cuts the numeric covariates, which may leave part of their")
              + " effect in place. Set their ranges apart with `covariateBins(N)`.");
    }
    return Feature.numbers(cells.name(), Outcomes.numbers(cells));
  }

  private Feature category(Cells cells, boolean codes) {
    if (codes) {
      context.notice(
          cells.source(),
          ("The numeric covariate " + Words.quote(cells.name()) + " has " + cells.valueCount())
              + " whole numbers, which were kept apart, as codes. Group them with `covariateBins(N)`.");
    }
    List<String> levels = cells.texts();
    levels.sort(CellText.ORDER);
    Grouping sorted = Grouping.categories(cells);
    int[] places = new int[cells.rowCount()];
    for (int row = 0; row < places.length; row++) {
      places[row] = sorted.group(cells.code(row));
    }
    return Feature.categories(cells.name(), levels, places);
  }
}
