package lamp.io.internal.item;

import java.util.Arrays;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Dates;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Recognises a column of dates. */
public final class DateColumns {
  private DateColumns() {}

  /** Whether the column's first texts are all dates, in one order of day and month or the other. */
  public static boolean recognises(TableColumn column) {
    int dates = 0;
    for (String text : column.firstTexts()) {
      if (!Double.isNaN(Dates.day(text, true)) || !Double.isNaN(Dates.day(text, false))) {
        dates++;
      } else if (!CellText.isMissing(text) && !MissingCodes.isWord(text)) {
        return false;
      }
    }
    return dates > 0 && !column.isPacked();
  }

  /**
   * The day of each value, or null if one is no date. Whether 1/3/2024 is in March must follow from
   * another value of the column; else the result is null too, with a notice.
   */
  static double @Nullable [] days(Cells cells, ReadContext context) {
    double[] dayFirst = days(cells, true);
    double[] monthFirst = days(cells, false);
    if (dayFirst == null || monthFirst == null) {
      return dayFirst == null ? monthFirst : dayFirst;
    }
    int twofold = Arrays.mismatch(dayFirst, monthFirst);
    if (twofold < 0) {
      return dayFirst;
    }
    context.notice(
        cells.source(),
        ("In " + Words.quote(cells.name()) + ", " + Words.quote(cells.value(twofold).text()))
            + " may start with the day or with the month, so the column was not read as dates."
            + " Write them as 2024-03-01.");
    return null;
  }

  private static double @Nullable [] days(Cells cells, boolean dayFirst) {
    double[] days = new double[cells.valueCount()];
    for (int code = 0; code < days.length; code++) {
      days[code] = Dates.day(cells.value(code).text(), dayFirst);
      if (Double.isNaN(days[code])) {
        return null;
      }
    }
    return days;
  }
}
