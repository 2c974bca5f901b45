package lamp.stats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lamp.api.Item;
import lamp.api.RowSet;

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

  /** The items with their conditions, in the order of {@link #items()}. */
  default List<Item> definition() {
    return items().stream().map(name -> new Item(name, List.of())).toList();
  }

  /**
   * The items' numbers in {@link Threshold#dataset()}, in the same order; none for a pattern that
   * does not fit the data.
   */
  default int[] itemNumbers() {
    return new int[0];
  }

  /** {@link Alternative#GREATER} or {@link Alternative#LESS}: the way in which it was found. */
  default Alternative direction() {
    return Alternative.GREATER;
  }

  /** The rows in which one of its columns is missing. */
  default RowSet unknownRows() {
    return RowSet.EMPTY;
  }

  /** The outcome in its rows. */
  default RowSummary inside() {
    return new RowSummary(support(), positives(), (double) positives() / support());
  }

  /**
   * The outcome in the rows with which {@link #effect()} compares it: all others, but for the
   * {@link #unknownRows()} where {@link Threshold#leavesOutGaps()}.
   */
  default RowSummary outside() {
    return new RowSummary(0, 0, Double.NaN);
  }

  /** For an essential pattern, the lead that it is most like; for a lead, itself. */
  default Optional<Pattern> lead() {
    return Optional.empty();
  }

  /** For a lead, its place in {@link Result#leads()}, from 0. */
  default OptionalInt leadIndex() {
    return OptionalInt.empty();
  }

  /** For a lead, the number of other essential patterns that were given to it. */
  default long explains() {
    return 0;
  }

  /** The best of those, up to 20, whether they are listed or not. */
  default List<Pattern> explained() {
    return List.of();
  }

  /** For a time to an event, the curves of its rows and of those with which it is compared. */
  default Optional<Survival> survival() {
    return Optional.empty();
  }

  /** The four groups, if the p-value and the effect are those of an interaction. */
  default Optional<Interaction> interaction() {
    return Optional.empty();
  }

  /** The verdict, if this is an earlier finding that was tested on other rows. */
  default Optional<Replication> replication() {
    return Optional.empty();
  }

  /** The region, if this is one. A row then holds the pattern if it holds any of its items. */
  default Optional<Region> region() {
    return Optional.empty();
  }
}
