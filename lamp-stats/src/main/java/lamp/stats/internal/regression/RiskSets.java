package lamp.stats.internal.regression;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Rows in order of stratum and then of falling time, so that the rows at risk at a time are those
 * from the start of the stratum to the end of that time's run. Immutable.
 */
public final class RiskSets implements Serializable {
  private static final long serialVersionUID = 1;

  final int[] order;
  final boolean[] eventAt;

  /** Where each run of one stratum and time starts, and at last the number of rows. */
  final int[] starts;

  /** For each run, whether it is the first of its stratum. */
  final boolean[] opens;

  /** Takes each row's time, whether it ended in the event, and its stratum, from 0. */
  public RiskSets(double[] times, boolean[] events, int[] strata) {
    int rows = times.length;
    double[] sorted = times.clone();
    Arrays.sort(sorted);
    int[] lateness = new int[rows];
    order = new int[rows];
    for (int row = 0; row < rows; row++) {
      lateness[row] = rows - 1 - Arrays.binarySearch(sorted, times[row]);
      order[row] = row;
    }
    sortBy(lateness);
    sortBy(strata);
    eventAt = new boolean[rows];
    int[] found = new int[rows + 1];
    boolean[] first = new boolean[rows];
    int runs = 0;
    for (int place = 0; place < rows; place++) {
      int row = order[place];
      eventAt[place] = events[row];
      first[runs] = place == 0 || strata[row] != strata[order[place - 1]];
      if (first[runs] || lateness[row] != lateness[order[place - 1]]) {
        found[runs++] = place;
      }
    }
    found[runs] = rows;
    starts = Arrays.copyOf(found, runs + 1);
    opens = Arrays.copyOf(first, runs);
  }

  /** A stable counting sort. */
  private void sortBy(int[] keys) {
    int most = 0;
    for (int key : keys) {
      most = Math.max(most, key);
    }
    int[] next = new int[most + 2];
    for (int key : keys) {
      next[key + 1]++;
    }
    for (int key = 0; key <= most; key++) {
      next[key + 1] += next[key];
    }
    for (int row : order.clone()) {
      order[next[keys[row]]++] = row;
    }
  }

  /** The number of runs. */
  public int runs() {
    return opens.length;
  }

  /** The first place of a run; of the run after the last, the number of rows. */
  public int start(int run) {
    return starts[run];
  }

  /** Whether the run is the first, and so the latest, of its stratum. */
  public boolean opensStratum(int run) {
    return opens[run];
  }

  /** The row at this place. */
  public int row(int place) {
    return order[place];
  }
}
