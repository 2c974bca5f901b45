package lamp.report.internal.content;

import java.util.Arrays;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.report.internal.Numbers;

/** The one number by which the outcome of some rows is shown. */
public enum Statistic {
  /** The share of positive rows. */
  RATE("positive", "rate"),
  /** The median, which suits a rank test. */
  MEDIAN("median", "median"),
  /** The mean. */
  MEAN("mean", "mean"),
  /** The events for each unit of time followed. Their share would grow with the follow-up. */
  EVENT_RATE("event rate", "event_rate");

  private final String heading;
  private final String column;

  Statistic(String heading, String column) {
    this.heading = heading;
    this.column = column;
  }

  /**
   * The outcome in some rows.
   *
   * @param positives the positive rows or events among them
   * @param value NaN if there are no rows
   */
  public record Level(Statistic statistic, int rows, int positives, double value) {
    public String text() {
      if (statistic == RATE) {
        return Numbers.percent(positives, rows);
      }
      return Numbers.trimmed(Numbers.significant(value, statistic == EVENT_RATE ? 3 : 4));
    }
  }

  /** Above a column of such numbers. */
  public String heading() {
    return heading;
  }

  /** As part of a name in the header of TSV and CSV. */
  public String column() {
    return column;
  }

  /** As the start of a key in JSON. */
  public String key() {
    return this == EVENT_RATE ? "eventRate" : column;
  }

  /** What it says of this outcome, for a legend or an axis. */
  public String describe(Outcome outcome) {
    return switch (this) {
      case RATE -> "share with " + outcome.name() + " = " + outcome.positiveClass().orElseThrow();
      case MEDIAN, MEAN -> heading + " of " + outcome.name();
      case EVENT_RATE -> "events for each unit of " + outcome.time().orElseThrow().name();
    };
  }

  /** The outcome in these rows. */
  public Level of(Outcome outcome, int[] rows) {
    Feature time = outcome.time().orElse(null);
    int positives = 0;
    double sum = 0;
    for (int row : rows) {
      positives += outcome.isPositive(row) ? 1 : 0;
      sum += time == null ? outcome.value(row) : time.value(row);
    }
    double value =
        switch (this) {
          case RATE, MEAN -> sum / rows.length;
          case MEDIAN -> median(ascending(outcome, rows));
          case EVENT_RATE -> sum > 0 ? positives / sum : Double.NaN;
        };
    return new Level(this, rows.length, positives, value);
  }

  /** The outcomes of these rows, ascending. */
  static double[] ascending(Outcome outcome, int[] rows) {
    double[] values = new double[rows.length];
    for (int index = 0; index < rows.length; index++) {
      values[index] = outcome.value(rows[index]);
    }
    Arrays.sort(values);
    return values;
  }

  static double median(double[] ascending) {
    int count = ascending.length;
    return count == 0 ? Double.NaN : ascending[(count - 1) / 2] / 2 + ascending[count / 2] / 2;
  }
}
