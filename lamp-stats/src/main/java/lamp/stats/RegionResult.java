package lamp.stats;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lamp.api.Locus;

/** What a search for regions found. LAMP implements this interface, and may add methods to it. */
public interface RegionResult {
  /**
   * The threshold, with the data and the options. Its root counts regions. No miner takes part, so
   * that name is empty, and the family is {@link Family#ALL}.
   */
  Threshold threshold();

  /** Where each item of the data lies; empty if the items were taken in their own order. */
  List<Locus> loci();

  /** The most items in a region, if that was limited. */
  OptionalInt maxLength();

  /**
   * The number of items that are in some row, from which, within any groups, the regions were
   * formed.
   */
  int itemsUsed();

  /** The number of significant regions. */
  long significant();

  /** The number of clusters that they form, however many are listed. */
  int clusterCount();

  /** The base-10 logarithm of the best testable region's p-value; empty if none is testable. */
  OptionalDouble bestLog10P();

  /** The best clusters, in the order of their best regions. */
  List<Cluster> clusters();

  /** Whether {@link Listing#ALL} asked for the regions themselves. */
  boolean listsRegions();

  /** If so, the best significant regions: by p-value, then the shortest, then the first. */
  Iterable<Region> regions();

  /** The number of regions listed. */
  long regionCount();

  /**
   * Points for a plot, in the order of the items: the best region of every cluster, and for each of
   * about 2,000 stretches the testable region starting there that lies furthest from what is
   * expected, in standard deviations.
   */
  List<Region> peaks();

  /**
   * The same findings as every other search gives them. Its patterns are the best region of each
   * listed cluster or, if {@link #listsRegions()}, the listed regions.
   */
  default Result result() {
    throw new UnsupportedOperationException("Only LAMP's own results have this form.");
  }
}
