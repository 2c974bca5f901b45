package lamp.io.internal.join;

import lamp.io.internal.format.PlinkCodes;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;

/** Decides whether the outcome in a file that may be PLINK's is in PLINK's codes, and says so. */
final class PhenotypeCodes {
  private PhenotypeCodes() {}

  /**
   * The outcome as it is meant. PLINK's codes hold if the values are 1, 2 and perhaps 0, unless the
   * user asks for numbers or, outside PLINK's own layouts, for each class or for an event.
   */
  static Cells decode(Cells written, boolean plinkLayout, ReadContext context) {
    Cells known = written.without("-9");
    String column = Words.quote(written.name());
    if (known.valueCount() < written.valueCount()) {
      context.notice(written.source(), "In " + column + ", -9 was read as missing, as in PLINK.");
    }
    for (String text : known.texts()) {
      if (!text.equals("0") && !text.equals("1") && !text.equals("2")) {
        return known;
      }
    }
    boolean zero = known.find("0") != Cells.MISSING;
    Options options = context.options();
    if (known.find("2") == Cells.MISSING || options.numericOutcome) {
      if (plinkLayout && zero) {
        context.notice(
            written.source(),
            ("In " + column + ", 0 was read as a value, and not as PLINK's code for a missing one")
                + (options.numericOutcome
                    ? ", since the outcome is a number."
                    : ", since no row is 2."));
      }
      return known;
    }
    boolean survival = options.time != null || options.earlier.time() != null;
    if (!plinkLayout && (survival || (zero && options.eachClass))) {
      return known;
    }
    context.notice(
        written.source(),
        (column + " was read in PLINK's codes: 2 is a case, 1 a control, and 0 is missing.")
            + (zero && !survival ? " If they are grades, give `test(rank-sum)`." : ""));
    return PlinkCodes.decodePhenotype(known);
  }
}
