package lamp.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Outcome;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import org.jspecify.annotations.Nullable;

/** Combines covariates into strata. */
final class Strata {
  /** Up to this many whole numbers are taken for codes, such as those of study sites. */
  private static final int CODES = 20;

  private Strata() {}

  /**
   * The strata of these rows: two share one where all their covariates fall in the same groups.
   *
   * @param outcome that of these rows, if one is read
   */
  static Stratification of(
      List<Cells> covariates, int[] rows, @Nullable Outcome outcome, ReadContext context) {
    List<String> names = new ArrayList<>();
    boolean cut = false;
    int[] strata = new int[rows.length];
    int count = 1;
    for (Cells all : covariates) {
      Cells cells = all.select(rows);
      Grouping grouping = grouping(cells, context);
      names.add(cells.name());
      cut |= grouping.names().size() < cells.valueCount();
      Map<Long, Integer> refined = new HashMap<>();
      for (int row = 0; row < strata.length; row++) {
        long pair = (long) strata[row] * rows.length + grouping.group(cells.code(row));
        strata[row] = refined.computeIfAbsent(pair, unseen -> refined.size());
      }
      count = refined.size();
    }
    if (count > 1 && 5L * count > rows.length) {
      context.notice(
          "The covariates split "
              + rows.length
              + " rows into "
              + count
              + " strata. Such small strata leave little power: use fewer covariates or --bins.");
    }
    return new Stratification(strata, String.join(", ", names), cut);
  }

  private static Grouping grouping(Cells cells, ReadContext context) {
    int bins = context.options().binCount();
    boolean codes = context.options().bins == 0 && cells.isWhole() && cells.valueCount() <= CODES;
    Grouping.checkNotMixed(cells, "Correct that value, or write NA if it is missing.");
    Grouping grouping =
        cells.isNumeric() && !codes && cells.valueCount() > bins
            ? Grouping.quantiles(cells, bins)
            : Grouping.categories(cells);
    if (cells.isNumeric() && cells.valueCount() > bins) {
      context.notice(
          cells.source(),
          "The numeric covariate "
              + Words.quote(cells.name())
              + " was grouped as "
              + Words.list(grouping.names())
              + ". Change that with --bins.");
    }
    return grouping;
  }
}
