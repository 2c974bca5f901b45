package lamp.stats.internal.association;

import java.util.Arrays;

/**
 * Counts a set of rows by stratum. Given a rate for each stratum, it also tells the least that so
 * many of those rows can add up to. For one thread.
 */
final class StratumCounts {
  private final int[] stratumOf;
  private final int[] counts;
  private final int[] touched;

  /** For each touched stratum, its rate as a float that sorts as an int, above its count. */
  private final long[] keys;

  private int touchedCount;
  private int passedStrata;
  private int passedRows;
  private double passedSum;

  StratumCounts(int[] stratumOf, int strata) {
    this.stratumOf = stratumOf;
    counts = new int[strata];
    touched = new int[strata + 1];
    keys = new long[strata];
  }

  /** Writes the rows of a bitset, and returns their number. */
  static int list(long[] rows, int[] into) {
    int count = 0;
    for (int word = 0; word < rows.length; word++) {
      for (long bits = rows[word]; bits != 0; bits &= bits - 1) {
        into[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** Takes up the first {@code count} rows. */
  void load(int[] rows, int count) {
    clear();
    if (counts.length == 1) {
      counts[0] = count;
      touchedCount = 1;
      return;
    }
    if (count >= counts.length) {
      for (int at = 0; at < count; at++) {
        counts[stratumOf[rows[at]]]++;
      }
      listFilled();
      return;
    }
    int found = 0;
    for (int at = 0; at < count; at++) {
      int stratum = stratumOf[rows[at]];
      touched[found] = stratum;
      found += (counts[stratum]++ - 1) >>> 31;
    }
    touchedCount = found;
  }

  private void listFilled() {
    int found = 0;
    for (int stratum = 0; stratum < counts.length; stratum++) {
      touched[found] = stratum;
      found += -counts[stratum] >>> 31;
    }
    touchedCount = found;
  }

  private void clear() {
    for (int index = 0; index < touchedCount; index++) {
      counts[touched[index]] = 0;
    }
  }

  /** The number of strata that have any of the rows. */
  int touchedCount() {
    return touchedCount;
  }

  int touched(int index) {
    return touched[index];
  }

  int inside(int stratum) {
    return counts[stratum];
  }

  /** Says what each row of a touched stratum adds. It is rounded down. */
  void rate(int index, double rate) {
    float rounded = (float) rate;
    int bits = Float.floatToRawIntBits(rounded > rate ? Math.nextDown(rounded) : rounded);
    keys[index] = (long) flipIfNegative(bits) << Integer.SIZE | counts[touched[index]];
  }

  /** Orders the rows by their rates, once every touched stratum has one. */
  void sortByRate() {
    Arrays.sort(keys, 0, touchedCount);
    rewind();
  }

  private void rewind() {
    passedStrata = 0;
    passedRows = 0;
    passedSum = 0;
  }

  /** The sum over the rows of least rate. It is quickest while their number rises. */
  double sumOfFirst(int rows) {
    if (rows < passedRows) {
      rewind();
    }
    while (passedRows + (int) keys[passedStrata] < rows) {
      passedRows += (int) keys[passedStrata];
      passedSum += (int) keys[passedStrata] * rateAt(passedStrata);
      passedStrata++;
    }
    return passedSum + (rows - passedRows) * rateAt(passedStrata);
  }

  private double rateAt(int place) {
    return Float.intBitsToFloat(flipIfNegative((int) (keys[place] >> Integer.SIZE)));
  }

  private static int flipIfNegative(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }
}
