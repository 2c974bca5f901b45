package lamp.stats;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What a run found. LAMP implements this interface, and may add methods to it. */
public interface Result extends AutoCloseable {
  /** The threshold, with the data and the options. */
  Threshold threshold();

  /** The number of significant members of the family, however many are listed. */
  BigInteger significant();

  /** How many of them are closed; empty under a size limit. */
  OptionalLong significantClosed();

  /**
   * Whether those two are exact. If not, they are lower bounds; the patterns are still the best.
   */
  boolean totalsComplete();

  /** The base-10 logarithm of the best testable itemset's p-value; empty if none is testable. */
  OptionalDouble bestLog10P();

  /** What {@link #patterns()} lists. */
  Listing listing();

  /** The listed patterns: by p-value, then by larger support, then by item names. */
  Iterable<Pattern> patterns();

  /** The number of listed patterns. */
  long patternCount();

  /** Whether {@link Listing#DISTINCT} would leave out half or more of the first 20 patterns. */
  boolean hasNearCopies();

  /** Frees the disk space behind a long list from {@link Lamp#topAll()}. Others need no closing. */
  @Override
  void close();

  /** The number of essential patterns, if they were listed or the correction is layered. */
  default OptionalLong essential() {
    return OptionalLong.empty();
  }

  /** If nothing is significant, the likely causes and the ways out, in whole sentences. */
  default List<String> diagnosis() {
    return List.of();
  }

  /** The question that this answers. */
  default Preset preset() {
    return Preset.RUN;
  }

  /** What the patterns' effects measure. */
  default Effect.Measure measure() {
    return Effect.Measure.ODDS_RATIO;
  }

  /** Whether leads were sought, as they are wherever the search goes by size. */
  default boolean hasLeads() {
    return false;
  }

  /**
   * The few essential patterns that say what the others say, the strongest first. They do not
   * depend on how many patterns are listed.
   */
  default List<Pattern> leads() {
    return List.of();
  }

  /** Under the layered correction, the size of the itemset behind {@link #bestLog10P()}. */
  default OptionalInt bestSize() {
    return OptionalInt.empty();
  }

  /** What a reader may like to know and cannot see, in whole sentences. */
  default List<String> notices() {
    return List.of();
  }

  /** The order of the listed patterns, within each size if they come by size. */
  default Sort sort() {
    return Sort.P;
  }

  /** If rows were held out, the findings as tested on them, with those rows as its data. */
  default Optional<Result> holdout() {
    return Optional.empty();
  }

  /** If the patterns are regions, the clusters and all else that only regions have. */
  default Optional<RegionResult> regions() {
    return Optional.empty();
  }
}
