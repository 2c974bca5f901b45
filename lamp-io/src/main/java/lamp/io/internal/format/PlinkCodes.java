package lamp.io.internal.format;

import lamp.io.internal.table.Cells;

/** The codes that PLINK gives to phenotypes and covariates. */
public final class PlinkCodes {
  private PlinkCodes() {}

  /**
   * Applies PLINK's phenotype codes: -9 is missing and, if there are only 0, 1 and 2 besides, 0 is
   * missing too, 1 is a control and 2 is a case.
   */
  public static Cells decodePhenotype(Cells written) {
    Cells known = written.without("-9");
    for (String text : known.texts()) {
      if (!text.equals("0") && !text.equals("1") && !text.equals("2")) {
        return known;
      }
    }
    int zero = known.find("0");
    if (zero != Cells.MISSING
        && known.find("1") != Cells.MISSING
        && known.find("2") == Cells.MISSING) {
      throw known.error(
          zero,
          "The phenotypes are 0 and 1, but in PLINK's codes 0 is missing, 1 is a control and 2 is a"
              + " case. Recode them, for example with plink --1 `makeBed()`.");
    }
    return known.without("0").renamed("1", "control").renamed("2", "case");
  }

  /** Takes out NONE, which is how PLINK 2 writes a missing category. Other spellings are values. */
  public static Cells withoutNone(Cells written) {
    return written.texts().contains("NONE") ? written.without("NONE") : written;
  }
}
