package lamp.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A column of the data: the source of some items, a covariate or a treatment. Immutable. */
public final class Feature {
  /** What a column holds. */
  public enum Kind {
    /** One of some levels, in no order; a yes-or-no column has two. */
    CATEGORY,
    /** One of some levels, which ascend. */
    ORDERED,
    /** A number. */
    NUMBER,
    /** A date, as days since 1970-01-01. */
    DATE,
    /** A basket or list of entries, or the presence of one entry. */
    ENTRIES,
    /** Copies of an allele. */
    VARIANT
  }

  private final String name;
  private final Kind kind;
  private final RowSet missing;
  private final List<String> levels;
  private final @Nullable IntToDoubleFunction values;

  private Feature(
      String name,
      Kind kind,
      RowSet missing,
      List<String> levels,
      @Nullable IntToDoubleFunction values) {
    this.name = name;
    this.kind = kind;
    this.missing = missing;
    this.levels = levels;
    this.values = values;
  }

  /** A column whose values are not kept. */
  public static Feature of(String name, Kind kind, RowSet missing) {
    return new Feature(name, kind, missing, List.of(), null);
  }

  /** A column of numbers, with NaN where one is missing. */
  public static Feature numbers(String name, double[] values) {
    double[] copy = values.clone();
    long[] gaps = new long[(copy.length + 63) / 64];
    for (int row = 0; row < copy.length; row++) {
      gaps[row >>> 6] |= Double.isNaN(copy[row]) ? 1L << row : 0;
    }
    return of(name, Kind.NUMBER, RowSet.ofWords(gaps)).withValues(List.of(), row -> copy[row]);
  }

  /** A column of categories, given as places among the levels, with -1 where one is missing. */
  public static Feature categories(String name, List<String> levels, int[] codes) {
    Feature coded =
        numbers(name, Arrays.stream(codes).mapToDouble(c -> c < 0 ? Double.NaN : c).toArray());
    return new Feature(name, Kind.CATEGORY, coded.missing, List.copyOf(levels), coded.values);
  }

  /**
   * A copy that keeps its values, in whatever packed form the caller has them.
   *
   * @param valueOfRow answers as {@link #value} does, from any thread, and never changes
   */
  public Feature withValues(List<String> newLevels, IntToDoubleFunction valueOfRow) {
    return new Feature(name, kind, missing, List.copyOf(newLevels), valueOfRow);
  }

  /** The name, as {@link Condition#column()} gives it. */
  public String name() {
    return name;
  }

  /** What it holds. */
  public Kind kind() {
    return kind;
  }

  /** The rows in which its value is not known. */
  public RowSet missing() {
    return missing;
  }

  /** The names of its categories, if it keeps its values; otherwise none. */
  public List<String> levels() {
    return levels;
  }

  /** Whether {@link #value} can be asked. */
  public boolean hasValues() {
    return values != null;
  }

  /** The row's number, or its category's place among the levels; NaN if it is missing. */
  public double value(int row) {
    if (values == null) {
      throw new IllegalStateException("The values of '" + name + "' were not kept.");
    }
    return values.applyAsDouble(row);
  }

  /** These rows alone, which ascend, numbered from 0 as the selection numbers them. */
  Feature select(int[] rows, UnaryOperator<RowSet> selection) {
    IntToDoubleFunction all = values;
    return new Feature(
        name,
        kind,
        selection.apply(missing),
        levels,
        all == null ? null : row -> all.applyAsDouble(rows[row]));
  }
}
