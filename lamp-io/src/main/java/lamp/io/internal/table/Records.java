package lamp.io.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a file as lists of cells, before any of them is known to be a header. */
public interface Records extends AutoCloseable {
  /**
   * One row.
   *
   * @param cells its cells, without padding
   * @param line the line on which it starts
   */
  record Row(List<String> cells, int line) {
    /** The number of cells. */
    public int size() {
      return cells.size();
    }

    /** The cell at this index; empty beyond the last. */
    public String get(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that holds something. */
    public int extent() {
      int extent = cells.size();
      while (extent > 0 && cells.get(extent - 1).isEmpty()) {
        extent--;
      }
      return extent;
    }

    /** The number of cells that hold something. */
    public int filled() {
      int filled = 0;
      for (String cell : cells) {
        filled += cell.isEmpty() ? 0 : 1;
      }
      return filled;
    }
  }

  /** The next row, which may be blank, or null at the end. */
  @Nullable Row next();

  /** What stands between the cells; a tab for a workbook. */
  char separator();

  /** Whether a row may stop short of its last, empty cells, as in a workbook. */
  default boolean omitsEmptyCells() {
    return false;
  }

  /**
   * A row of data, with the value of a merged cell in each cell that it covers. Rows must ascend.
   */
  default Row unmerged(Row row) {
    return row;
  }

  @Override
  void close();
}
