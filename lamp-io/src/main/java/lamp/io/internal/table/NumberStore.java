package lamp.io.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * The numbers of a column that has too many different ones to keep a string for each. The column
 * holds the rows that are not here.
 */
interface NumberStore {
  /** One more than its last row. */
  int rowCount();

  /** Writes each number at its row, and leaves the other rows. */
  void copyNumbers(double[] into);

  /** Writes the text of each number at its row, as far as there is room. */
  void copyTexts(String[] into);

  /** The text of the number in this row; null if it has none. */
  @Nullable String text(int row);

  /** The line on which the row stands. */
  int line(int row);

  /** The decimal mark that its numbers have; a space if they have none. */
  char mark();

  /** Whether some number has a mark that cannot be one between thousands. */
  boolean settlesNotation();
}
