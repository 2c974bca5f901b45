package lamp.io.internal.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The numbers or dates of a frame's column. A missing one is NaN. */
final class FrameNumbers implements NumberStore {
  private final int rowCount;
  private final int @Nullable [] rows;
  private final double[] values;
  private final boolean dates;

  /** Takes over a value for each row, or for each listed row if all the others are 0. */
  FrameNumbers(int rowCount, int @Nullable [] rows, double[] values, boolean dates) {
    this.rowCount = rowCount;
    this.rows = rows;
    this.values = values;
    this.dates = dates;
  }

  /** Gives the column a text for each value or, where they are many, this store. */
  void fill(TableColumn column) {
    if (rows != null) {
      column.vocabulary().code(textOf(0), 1);
    }
    int[] codeOfSlot = new int[4 * TableColumn.MANY_TEXTS];
    double[] valueOfSlot = new double[codeOfSlot.length];
    int mask = codeOfSlot.length - 1;
    for (int index = 0; index < values.length; index++) {
      int row = rows == null ? index : rows[index];
      double value = values[index];
      int slot = (int) ((Double.doubleToLongBits(value) * 0x9E3779B97F4A7C15L) >>> 40) & mask;
      while (codeOfSlot[slot] != 0 && Double.compare(valueOfSlot[slot], value) != 0) {
        slot = (slot + 1) & mask;
      }
      if (codeOfSlot[slot] == 0) {
        if (column.firstTexts().size() == TableColumn.MANY_TEXTS) {
          column.replaceCells(this);
          return;
        }
        codeOfSlot[slot] = column.vocabulary().code(textOf(value), row + 1) + 1;
        valueOfSlot[slot] = value;
      }
      column.setCode(row, codeOfSlot[slot] - 1);
    }
  }

  private String textOf(double value) {
    return Double.isNaN(value) ? "" : dates ? Dates.text(value) : Notation.shortest(value);
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public void copyNumbers(double[] into) {
    if (rows == null) {
      System.arraycopy(values, 0, into, 0, rowCount);
      return;
    }
    Arrays.fill(into, 0, rowCount, 0);
    for (int index = 0; index < rows.length; index++) {
      into[rows[index]] = values[index];
    }
  }

  @Override
  public void copyTexts(String[] into) {
    for (int row = 0; row < Math.min(rowCount, into.length); row++) {
      into[row] = text(row);
    }
  }

  @Override
  public String text(int row) {
    int index = rows == null ? row : Arrays.binarySearch(rows, row);
    return textOf(index < 0 ? 0 : values[index]);
  }

  @Override
  public int line(int row) {
    return row + 1;
  }

  @Override
  public char mark() {
    return '.';
  }

  @Override
  public boolean settlesNotation() {
    return true;
  }
}
