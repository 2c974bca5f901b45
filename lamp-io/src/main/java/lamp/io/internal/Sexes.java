package lamp.io.internal;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the sexes apart where variants lie on X or Y. The sexes carry those at different rates, so
 * each would otherwise be a finding wherever sex affects the outcome.
 */
final class Sexes {
  static final String NAME = "sex";

  private static final String RISK =
      "Some variants lie on X or Y, and are false findings if sex affects the outcome. ";

  private Sexes() {}

  /** The covariates of these rows, with sex among them if it is known and needed. */
  static List<Cells> addTo(List<Cells> covariates, DataFile data, int[] rows, ReadContext context) {
    if (isAmong(covariates)) {
      return covariates;
    }
    Cells all = data.parsed().sexes();
    Cells sexes = all == null ? null : all.select(rows);
    if (sexes == null || sexes.valueCount() == 0) {
      context.notice(
          data.source(),
          RISK + "The file does not tell the sexes: give a column 'sex' in `covariateFile(FILE)`.");
      return covariates;
    } else if (sexes.valueCount() == 1 && sexes.missingCount() == 0) {
      return covariates;
    } else if (context.options().poolSexes) {
      context.notice(
          data.source(), RISK + "The sexes were pooled: the default test would keep them apart.");
      return covariates;
    }
    context.notice(
        data.source(),
        "Some variants lie on X or Y, so rows are compared within each sex."
            + (sexes.missingCount() == 0
                ? ""
                : " Rows of unknown sex, "
                    + sexes.missingCount()
                    + " in all, count as a third group."));
    return addIfKnown(covariates, all, rows);
  }

  /** The covariates of these rows, and their sexes if the file tells them. */
  static List<Cells> addIfKnown(List<Cells> covariates, @Nullable Cells sexes, int[] rows) {
    List<Cells> more = new ArrayList<>(covariates);
    if (sexes != null && !isAmong(covariates)) {
      more.add(withUnknown(sexes.select(rows)));
    }
    return more;
  }

  private static boolean isAmong(List<Cells> covariates) {
    for (Cells covariate : covariates) {
      if (List.of(NAME, "gender").contains(CellText.key(covariate.name()))) {
        return true;
      }
    }
    return false;
  }

  private static Cells withUnknown(Cells sexes) {
    List<Cells.Value> values = new ArrayList<>();
    for (int code = 0; code < sexes.valueCount(); code++) {
      values.add(sexes.value(code));
    }
    values.add(new Cells.Value("unknown", Double.NaN, 0));
    int[] codes = new int[sexes.rowCount()];
    for (int row = 0; row < codes.length; row++) {
      codes[row] = sexes.code(row) == Cells.MISSING ? sexes.valueCount() : sexes.code(row);
    }
    return new Cells(sexes.source(), NAME, codes, values);
  }
}
