package lamp.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.stats.internal.scores.Quantiles;

/**
 * The times to the event inside a pattern and outside it, on the rows in which its columns are
 * known. Unlike the hazard ratio, the curves are not adjusted for covariates.
 */
public record Survival(Curve inside, Curve outside) {
  /**
   * A time at which some rows had the event or were censored.
   *
   * @param atRisk the rows that were followed for this long or longer
   * @param survival the estimated share that has not had the event just after this time
   * @param low with {@code high}, its 95% interval, from Greenwood's variance of its logarithm;
   *     both are 0 once the share is
   */
  public record Point(
      double time,
      int atRisk,
      int events,
      int censored,
      double survival,
      double low,
      double high) {}

  /** Kaplan and Meier's curve, which starts at 1. Immutable. */
  public static final class Curve {
    private static final double ROUNDING = 1e-9;

    /** Both ascend: the times of all rows, and of those that had the event. */
    private final double[] times;

    private final double[] eventTimes;

    /** The curve of these rows of a survival outcome. */
    Curve(Outcome outcome, int[] rows) {
      Feature time = outcome.time().orElseThrow();
      times = new double[rows.length];
      double[] failed = new double[rows.length];
      int events = 0;
      for (int place = 0; place < rows.length; place++) {
        times[place] = time.value(rows[place]);
        if (outcome.isPositive(rows[place])) {
          failed[events++] = times[place];
        }
      }
      eventTimes = Arrays.copyOf(failed, events);
      Arrays.sort(times);
      Arrays.sort(eventTimes);
    }

    /** The number of rows. */
    public int rows() {
      return times.length;
    }

    /** The number of rows that had the event. */
    public int events() {
      return eventTimes.length;
    }

    /** The number of rows that were followed until this time or longer. */
    public int atRisk(double time) {
      int low = 0;
      int high = times.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (times[middle] < time) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return times.length - low;
    }

    /** A point for each distinct time, ascending, worked out anew on each call. */
    public List<Point> points() {
      List<Point> points = new ArrayList<>();
      double survival = 1;
      double variance = 0;
      int passed = 0;
      for (int start = 0, end = 0; start < times.length; start = end) {
        int events = 0;
        for (; end < times.length && times[end] == times[start]; end++) {
          if (passed < eventTimes.length && eventTimes[passed] == times[start]) {
            passed++;
            events++;
          }
        }
        int atRisk = times.length - start;
        survival *= (double) (atRisk - events) / atRisk;
        variance += events == atRisk ? 0 : (double) events / atRisk / (atRisk - events);
        double spread = Math.exp(Quantiles.NORMAL * Math.sqrt(variance));
        double low = survival / spread;
        double high = Math.min(1, survival * spread);
        points.add(
            new Point(times[start], atRisk, events, end - start - events, survival, low, high));
      }
      return points;
    }

    /**
     * The time at which the curve falls to a half; empty if it never does. Where it stays at
     * exactly a half until a later event, this is the middle of that stretch, as in R.
     */
    public OptionalDouble median() {
      OptionalDouble reached = OptionalDouble.empty();
      for (Point point : points()) {
        if (point.survival < 0.5 - ROUNDING) {
          return OptionalDouble.of((reached.orElse(point.time) + point.time) / 2);
        }
        if (point.survival < 0.5 + ROUNDING && reached.isEmpty()) {
          reached = OptionalDouble.of(point.time);
        }
      }
      return reached;
    }
  }
}
