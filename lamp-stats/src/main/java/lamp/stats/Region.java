package lamp.stats;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A run of neighbouring items. A row holds it if it holds any of them. LAMP implements this
 * interface, and may add methods to it.
 */
public interface Region {
  /** The first item, by its number in the data. */
  int first();

  /** The last item, by its number in the data. */
  int last();

  /** The number of items, not counting those that are in no row. */
  int length();

  /** Those items, by their numbers in the data, in the order of their positions. */
  default int[] items() {
    return IntStream.rangeClosed(first(), last()).toArray();
  }

  /**
   * The gene or other group that it lies in, if groups were given. The names of several are joined
   * by commas.
   */
  default Optional<String> group() {
    return Optional.empty();
  }

  /** The number of rows that hold any of the items. */
  int support();

  /** How many of those rows are positive, or had the event. */
  int positives();

  /** Those rows' numbers, from 0, ascending. */
  int[] rows();

  /** The base-10 logarithm of the p-value. */
  double log10P();

  /** The same for the adjusted p-value, if the region is significant. */
  OptionalDouble log10AdjustedP();

  /** The size of the effect. */
  Effect effect();

  /**
   * With a covariate, the share of the rows that would be positive at the rates of their strata.
   */
  OptionalDouble expectedRate();
}
