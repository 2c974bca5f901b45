package lamp.report.internal.data;

import java.util.List;
import lamp.stats.Pattern;

/**
 * Neighbouring columns of TSV and CSV.
 *
 * @param measured whether they are NA for a pattern that does not fit the data
 */
record TableColumns(List<String> names, boolean measured, Filler filler) {
  /** What R and pandas read as a missing value. */
  static final String UNKNOWN = "NA";

  /** Adds a cell for each of the names. */
  interface Filler {
    void fill(long rank, Pattern pattern);
  }

  /** Columns that say which pattern or run this is. The names are separated by spaces. */
  static TableColumns naming(String names, Filler filler) {
    return new TableColumns(List.of(names.split(" ")), false, filler);
  }

  /** Columns that say what the data shows. */
  static TableColumns measuring(String names, Filler filler) {
    return new TableColumns(List.of(names.split(" ")), true, filler);
  }
}
