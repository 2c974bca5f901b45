package lamp.stats;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lamp.api.Dataset;
import lamp.api.Root;

/**
 * The corrected threshold of significance, and how it was reached. LAMP implements this interface,
 * and may add methods to it.
 */
public interface Threshold {
  /** The data. It may have no outcome, if a class ratio was given. */
  Dataset dataset();

  /** The number of positive rows; 0 for a numeric outcome. */
  int positives();

  /** The least support that is tested, and the number of itemsets that are. */
  Root root();

  /** The base-10 logarithm of the largest significant p-value; of alpha, if nothing is testable. */
  double log10Threshold();

  /** Plain Bonferroni's factor: the combinations of at most {@code size} of the data's items. */
  BigInteger bonferroniFactor(int size);

  /**
   * What a reader of the result must be told, in whole sentences. Show them wherever it is shown.
   */
  List<String> warnings();

  /**
   * Whether the test, the correction and the search together hold the error rate at alpha, given
   * the strata. If not, the rate is nominal.
   */
  default boolean guaranteed() {
    return false;
  }

  /** The family-wise error rate that these itemsets get. */
  double alpha();

  /** The test that was used. */
  SignificanceTest test();

  /** The name in JSON of the test behind the p-values, which for interactions is their own. */
  default String testId() {
    return test().id();
  }

  /** The same test in a report's words. */
  default String testTitle() {
    return test().title();
  }

  /** The direction that was looked for. */
  Alternative alternative();

  /** The correction that was used. */
  Correction correction();

  /** The family that was tested. */
  Family family();

  /** The most items in a tested itemset, if that was limited. */
  OptionalInt maxArity();

  /** The number of groups that hold any item, if the family was limited to groups. */
  OptionalInt groups();

  /** The number of permutations, under Westfall and Young's correction. */
  OptionalInt permutations();

  /** The miner's name. */
  String miner();

  /** The root search's name, if the correction uses one. */
  Optional<String> search();

  /** The seed of all random choices. */
  long seed();

  /**
   * The number of classes that share the error rate, each tested against the rest; 1 unless this
   * comes from {@link Lamp#runEach}. {@link #alpha()} is then this class's share, while adjusted
   * p-values allow for all the classes and are to be compared with the whole.
   */
  default int classes() {
    return 1;
  }

  /**
   * Under the layered correction, the finished sizes from 1 up, and likewise for interactions, of
   * which pairs have the size 2 alone; otherwise none. {@link #root()} then gives their least root
   * support and the sum of their testable itemsets, and {@link #log10Threshold()} the threshold of
   * size 1.
   */
  default List<Layer> layers() {
    return List.of();
  }

  /** Under the layered correction, whether no itemset beyond the last layer can be significant. */
  default boolean depthComplete() {
    return false;
  }

  /**
   * Why a layered search that is not complete stopped where it did, what the next size would cost,
   * and the option that runs it, in whole sentences.
   */
  default Optional<String> stop() {
    return Optional.empty();
  }

  /**
   * Items that the layered correction took as one, since they have the same rows: for each name
   * that is kept, the others.
   */
  default Map<String, List<String>> mergedItems() {
    return Map.of();
  }

  /** Items that the layered correction left out, since they are in every row or in none. */
  default List<String> constantItems() {
    return List.of();
  }

  /**
   * Whether the tests of a pattern's items, and its effects, use only the rows in which all its
   * columns are known. If not, a missing value counts as absent.
   */
  default boolean leavesOutGaps() {
    return false;
  }
}
