package lamp.api;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What combinations are tested against: for each row a class, a number, or a time to an event.
 * Immutable.
 */
public final class Outcome {
  private final String name;
  private final @Nullable String positiveClass;
  private final double[] values;
  private final @Nullable Feature time;
  private final int positives;

  private Outcome(
      String name, @Nullable String positiveClass, double[] values, @Nullable Feature time) {
    this.name = name;
    this.positiveClass = positiveClass;
    this.values = values;
    this.time = time;
    int count = 0;
    for (int row = 0; row < values.length && positiveClass != null; row++) {
      count += (int) values[row];
    }
    positives = count;
  }

  /**
   * Two classes.
   *
   * @param name what the outcome is called, such as its column's name
   * @param positiveClass what the class of the rows that are {@code true} is called
   */
  public static Outcome binary(String name, String positiveClass, boolean[] positive) {
    return new Outcome(name, positiveClass, asNumbers(positive), null);
  }

  /** A finite number for each row. */
  public static Outcome numeric(String name, double[] values) {
    double[] copy = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isFinite(values[row])) {
        throw new InputException(
            "The outcome of row " + (row + 1) + " is " + values[row] + ", not a finite number.");
      }
      copy[row] = values[row] + 0.0; // turns -0.0 into 0.0, so that the two tie
    }
    return new Outcome(name, null, copy, null);
  }

  /**
   * A time to an event. The rows that had the event count as the positive ones, and the others are
   * censored at their time.
   *
   * @param name what the status is called, such as its column's name
   * @param event what the event is called
   * @param timeName what the time is called
   */
  public static Outcome survival(
      String name, String event, boolean[] happened, String timeName, double[] times) {
    if (times.length != happened.length) {
      throw new InputException(
          "There are " + times.length + " times for " + happened.length + " rows.");
    }
    double[] copy = new double[times.length];
    for (int row = 0; row < times.length; row++) {
      if (!(times[row] >= 0 && Double.isFinite(times[row]))) {
        throw new InputException(
            "The time of row " + (row + 1) + " is " + times[row] + ", not a number from 0 up.");
      }
      copy[row] = times[row] + 0.0;
    }
    return new Outcome(name, event, asNumbers(happened), Feature.numbers(timeName, copy));
  }

  private static double[] asNumbers(boolean[] positive) {
    double[] values = new double[positive.length];
    for (int row = 0; row < positive.length; row++) {
      values[row] = positive[row] ? 1 : 0;
    }
    return values;
  }

  /** What the outcome is called. */
  public String name() {
    return name;
  }

  /** Whether there are two classes, rather than numbers or times. */
  public boolean isBinary() {
    return positiveClass != null && time == null;
  }

  /** The time to the event or to censoring, if the outcome is survival. */
  public Optional<Feature> time() {
    return Optional.ofNullable(time);
  }

  /** The name of the positive class or the event; empty for a numeric outcome. */
  public Optional<String> positiveClass() {
    return Optional.ofNullable(positiveClass);
  }

  /** The number of rows. */
  public int rowCount() {
    return values.length;
  }

  /** The number of positive rows or events; 0 for a numeric outcome. */
  public int positives() {
    return positives;
  }

  /** Whether the row is in the positive class or had the event; never for a numeric outcome. */
  public boolean isPositive(int row) {
    return positiveClass != null && values[row] != 0;
  }

  /** The row's number; otherwise 1 if it is positive or had the event, and 0 if not. */
  public double value(int row) {
    return values[row];
  }

  /** These rows alone, numbered from 0. */
  Outcome select(int[] rows, UnaryOperator<RowSet> selection) {
    double[] kept = new double[rows.length];
    for (int place = 0; place < rows.length; place++) {
      kept[place] = values[rows[place]];
    }
    return new Outcome(
        name, positiveClass, kept, time == null ? null : time.select(rows, selection));
  }
}
