package lamp.stats.internal.association;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Outcome;

/** The rows in order of stratum and then of outcome. Each has a place in it, from 0. Immutable. */
final class RankOrder implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] placeOf;
  private final int[] stratumAt;

  /** For each place, a number that is equal where the outcome is. */
  private final int[] valueAt;

  /** The first place of each stratum, and then the number of rows. */
  private final int[] starts;

  RankOrder(Dataset dataset) {
    Outcome outcome = dataset.outcome().orElseThrow();
    int rows = outcome.rowCount();
    double[] sorted = MannWhitneyTest.sortedValues(outcome);
    long[] keys = new long[rows];
    starts = new int[Math.max(1, dataset.stratumCount()) + 1];
    for (int row = 0; row < rows; row++) {
      keys[row] = (long) Arrays.binarySearch(sorted, outcome.value(row)) << Integer.SIZE | row;
      starts[dataset.stratum(row) + 1]++;
    }
    Arrays.sort(keys);
    for (int stratum = 1; stratum < starts.length; stratum++) {
      starts[stratum] += starts[stratum - 1];
    }
    placeOf = new int[rows];
    stratumAt = new int[rows];
    valueAt = new int[rows];
    int[] next = starts.clone();
    for (long key : keys) {
      int stratum = dataset.stratum((int) key);
      int place = next[stratum]++;
      placeOf[(int) key] = place;
      stratumAt[place] = stratum;
      valueAt[place] = (int) (key >>> Integer.SIZE);
    }
  }

  int rows() {
    return placeOf.length;
  }

  int place(int row) {
    return placeOf[row];
  }

  int stratumAt(int place) {
    return stratumAt[place];
  }

  /** A number that is equal where the outcome is. */
  int valueAt(int place) {
    return valueAt[place];
  }

  /** The place of the stratum's lowest row. */
  int first(int stratum) {
    return starts[stratum];
  }

  /** For each stratum that has any of these ascending places, how many of them share each value. */
  int[][] ties(int[] places, int count) {
    List<int[]> strata = new ArrayList<>();
    int[] ties = new int[count + 1];
    int values = 0;
    for (int index = 0; index < count; index++) {
      int place = places[index];
      ties[values]++;
      boolean lastOfStratum =
          index + 1 == count || stratumAt[places[index + 1]] != stratumAt[place];
      if (lastOfStratum) {
        strata.add(Arrays.copyOf(ties, values + 1));
        values = 0;
        ties[values] = 0;
      } else if (valueAt[places[index + 1]] != valueAt[place]) {
        ties[++values] = 0;
      }
    }
    return strata.toArray(new int[0][]);
  }
}
