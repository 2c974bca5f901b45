package lamp.stats.internal.association;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;

/** An outcome of two classes, within strata. Immutable. */
public final class ClassStrata implements Serializable {
  private static final long serialVersionUID = 1;

  /** Up to so many strata and classes, a popcount for each beats going through a bitset's rows. */
  private static final int FEW_CELLS = 16;

  private static final int STEPS_PER_ROW = 3;

  /** For each row, twice its stratum, plus 1 if it is positive. */
  private final int[] cellOf;

  private final int[] sizes;
  private final int[] positives;
  private final int idleRows;

  /** Refuses data in which no stratum has both classes. */
  ClassStrata(Dataset dataset) {
    Outcome outcome = dataset.outcome().orElseThrow();
    cellOf = new int[outcome.rowCount()];
    sizes = new int[dataset.stratumCount()];
    positives = new int[sizes.length];
    for (int row = 0; row < cellOf.length; row++) {
      int stratum = dataset.stratum(row);
      cellOf[row] = 2 * stratum + (outcome.isPositive(row) ? 1 : 0);
      sizes[stratum]++;
      positives[stratum] += cellOf[row] & 1;
    }
    int idle = 0;
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      idle += hasBothClasses(stratum) ? 0 : sizes[stratum];
    }
    if (idle == cellOf.length) {
      throw nothingToCompare(sizes.length, "both classes");
    }
    idleRows = idle;
  }

  /** The refusal of strata that all lack what a comparison needs. */
  public static InputException nothingToCompare(int strata, String needed) {
    return new InputException(
        ("None of the covariate's " + strata + " strata has " + needed + ", so there is")
            + " nothing to compare within them. Use a coarser covariate, and one that is neither"
            + " an identifier nor a copy of the outcome.");
  }

  /** The warning, if any, on the rows of strata that have only one class or value. */
  public static List<String> idleWarning(int idle, int rows, String kind) {
    return idle == 0
        ? List.of()
        : List.of(
            ("Rows in a stratum with only one " + kind + ", which tell the test nothing: " + idle)
                + (" of "
                    + rows
                    + ". A coarser covariate would use more of them, but adjust less well."));
  }

  int rows() {
    return cellOf.length;
  }

  int count() {
    return sizes.length;
  }

  int size(int stratum) {
    return sizes[stratum];
  }

  int classSize(int stratum, boolean positive) {
    return positive ? positives[stratum] : sizes[stratum] - positives[stratum];
  }

  boolean hasBothClasses(int stratum) {
    return positives[stratum] > 0 && positives[stratum] < sizes[stratum];
  }

  /** Over all strata, the rows of the smaller class of each. */
  int minorityRows() {
    int rows = 0;
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      rows += Math.min(positives[stratum], sizes[stratum] - positives[stratum]);
    }
    return rows;
  }

  /** One stratum for each distinct pair of class sizes, where neither is 0. */
  int[] shapes() {
    Set<Long> seen = new HashSet<>();
    int[] distinct = new int[sizes.length];
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      if (hasBothClasses(stratum)
          && seen.add((long) sizes[stratum] << Integer.SIZE | positives[stratum])) {
        distinct[seen.size() - 1] = stratum;
      }
    }
    return Arrays.copyOf(distinct, seen.size());
  }

  /** For each row, 1 if it is positive. */
  int[] weights() {
    int[] weights = new int[cellOf.length];
    Arrays.setAll(weights, row -> cellOf[row] & 1);
    return weights;
  }

  /** For each row, its stratum. */
  int[] strata() {
    int[] strata = new int[cellOf.length];
    Arrays.setAll(strata, row -> cellOf[row] >>> 1);
    return strata;
  }

  List<String> warnings() {
    return idleWarning(idleRows, cellOf.length, "class");
  }

  /** The common odds ratio of these rows. */
  Estimate effect(int[] chosen) {
    int[][] tables = new int[sizes.length][];
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      tables[stratum] = new int[] {0, 0, classSize(stratum, true), classSize(stratum, false)};
    }
    for (int row : chosen) {
      int column = 1 - (cellOf[row] & 1);
      tables[cellOf[row] >>> 1][column]++;
      tables[cellOf[row] >>> 1][column + 2]--;
    }
    return CommonOddsRatio.of(tables);
  }

  /** A new tally, for one thread. */
  Tally tally() {
    return new Tally();
  }

  /** Counts a set of rows by stratum and class, and lists the strata that it touches, ascending. */
  final class Tally {
    private final int[] counts = new int[2 * sizes.length];
    private final long[] seen = new long[(sizes.length + 63) >>> 6];
    private final int[] touched = new int[sizes.length];
    private long[][] masks = new long[0][];
    private int touchedCount;

    /** Takes up the first {@code count} rows. */
    void load(int[] chosen, int count) {
      clear();
      if (count >= sizes.length) {
        for (int index = 0; index < count; index++) {
          counts[cellOf[chosen[index]]]++;
        }
        listFilled();
        return;
      }
      for (int index = 0; index < count; index++) {
        add(cellOf[chosen[index]]);
      }
      listTouched();
    }

    /** Takes up the rows of a bitset, and returns the steps that this took. */
    long load(long[] chosen) {
      clear();
      int words = (cellOf.length + 63) >>> 6;
      long steps = (long) words * Math.min(counts.length, FEW_CELLS);
      if (counts.length <= FEW_CELLS) {
        countByMasks(chosen, words);
      } else {
        for (int word = 0; word < words; word++) {
          steps += STEPS_PER_ROW * (long) Long.bitCount(chosen[word]);
          for (long bits = chosen[word]; bits != 0; bits &= bits - 1) {
            counts[cellOf[word << 6 | Long.numberOfTrailingZeros(bits)]]++;
          }
        }
      }
      listFilled();
      return steps + counts.length;
    }

    private void countByMasks(long[] chosen, int words) {
      if (masks.length == 0) {
        masks = new long[counts.length][words];
        for (int row = 0; row < cellOf.length; row++) {
          masks[cellOf[row]][row >>> 6] |= 1L << row;
        }
      }
      for (int cell = 0; cell < counts.length; cell++) {
        long[] mask = masks[cell];
        int count = 0;
        for (int word = 0; word < words; word++) {
          count += Long.bitCount(chosen[word] & mask[word]);
        }
        counts[cell] = count;
      }
    }

    private void listFilled() {
      int found = 0;
      for (int stratum = 0; stratum < sizes.length; stratum++) {
        touched[found] = stratum;
        found += -inside(stratum) >>> 31;
      }
      touchedCount = found;
    }

    int touchedCount() {
      return touchedCount;
    }

    int touched(int index) {
      return touched[index];
    }

    int inside(int stratum) {
      return counts[2 * stratum] + counts[2 * stratum + 1];
    }

    int inside(int stratum, boolean positive) {
      return counts[2 * stratum + (positive ? 1 : 0)];
    }

    private void clear() {
      for (int index = 0; index < touchedCount; index++) {
        counts[2 * touched[index]] = 0;
        counts[2 * touched[index] + 1] = 0;
      }
    }

    private void add(int cell) {
      if (counts[cell]++ == 0) {
        seen[cell >>> 7] |= 1L << (cell >>> 1);
      }
    }

    private void listTouched() {
      touchedCount = 0;
      for (int word = 0; word < seen.length; word++) {
        for (long bits = seen[word]; bits != 0; bits &= bits - 1) {
          touched[touchedCount++] = word << 6 | Long.numberOfTrailingZeros(bits);
        }
        seen[word] = 0;
      }
    }
  }
}
