package lamp.io.internal.item;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A column's values in the smallest form that gives each back exactly. */
final class PackedValues implements IntToDoubleFunction {
  private static final int NO_BYTE = 255;

  /**
   * A listed row and its value take 12 bytes, so they pay where at most one in so many is not 0.
   */
  private static final int SPARSE = 16;

  private byte @Nullable [] bytes;
  private float @Nullable [] floats;
  private int @Nullable [] rows;
  private double[] doubles = {};

  /** Takes over the values, among which NaN is missing. */
  PackedValues(double[] values) {
    int filled = 0;
    boolean small = true;
    boolean single = true;
    for (double value : values) {
      filled += value == 0 ? 0 : 1;
      small &= Double.isNaN(value) || (value >= 0 && value < NO_BYTE && value == (int) value);
      single &= Double.isNaN(value) || value == (float) value;
    }
    if (filled < values.length / SPARSE) {
      keepFilled(values, filled);
    } else if (small) {
      bytes = new byte[values.length];
      for (int row = 0; row < values.length; row++) {
        bytes[row] = (byte) (Double.isNaN(values[row]) ? NO_BYTE : (int) values[row]);
      }
    } else if (single) {
      floats = new float[values.length];
      for (int row = 0; row < values.length; row++) {
        floats[row] = (float) values[row];
      }
    } else {
      doubles = values;
    }
  }

  private void keepFilled(double[] values, int filled) {
    rows = new int[filled];
    doubles = new double[filled];
    int count = 0;
    for (int row = 0; row < values.length; row++) {
      if (values[row] != 0) {
        rows[count] = row;
        doubles[count++] = values[row];
      }
    }
  }

  @Override
  public double applyAsDouble(int row) {
    if (bytes != null) {
      int value = Byte.toUnsignedInt(bytes[row]);
      return value == NO_BYTE ? Double.NaN : value;
    } else if (floats != null) {
      return floats[row];
    }
    int place = rows == null ? row : Arrays.binarySearch(rows, row);
    return place < 0 ? 0 : doubles[place];
  }
}
