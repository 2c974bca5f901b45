package lamp.stats;

import java.util.List;
import java.util.OptionalDouble;

/** A significant combination of items. LAMP implements this interface, and may add methods. */
public interface Pattern {
  /** The items' names, sorted. */
  List<String> items();

  /** A subset of the items that picks the same rows, and from which no item can be dropped. */
  List<String> core();

  /** The number of rows that hold all the items. */
  int support();

  /** How many of those rows are positive; 0 for a numeric outcome. */
  int positives();

  /** Those rows' numbers, from 0, ascending. */
  int[] rows();

  /** The base-10 logarithm of the p-value, which is often too small for a double. */
  double log10P();

  /** The same for the adjusted p-value, which is to be compared with alpha. */
  double log10AdjustedP();

  /** The size of the effect. */
  Effect effect();

  /**
   * The base-10 logarithm of the largest of the pattern's own p-value and its contributions'. It is
   * present where {@link Result#essential()} is.
   */
  default OptionalDouble log10EssentialP() {
    return OptionalDouble.empty();
  }

  /** The same for that value's adjusted form. The pattern is essential if it is at most alpha. */
  default OptionalDouble log10AdjustedEssentialP() {
    return OptionalDouble.empty();
  }

  /** Where those two are present, what each item adds, in the order of {@link #items()}. */
  default List<Contribution> contributions() {
    return List.of();
  }

  /**
   * With two classes and a covariate, the share of the pattern's rows that would be positive if
   * each had the rate of its stratum.
   */
  default OptionalDouble expectedRate() {
    return OptionalDouble.empty();
  }
}
