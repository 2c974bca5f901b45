package lamp.stats;

import java.math.BigInteger;

/**
 * The itemsets of one size, under the layered correction. LAMP implements this interface, and may
 * add methods to it.
 */
public interface Layer {
  /** The number of items in each of these itemsets. */
  int size();

  /** This size's share of the error rate: alpha / (size (size + 1)). */
  double alpha();

  /** The least support that is tested. */
  int rootSupport();

  /** The number of itemsets that are tested, which is this size's correction factor. */
  BigInteger testable();

  /** The base-10 logarithm of the largest significant p-value. */
  double log10Threshold();

  /** The number of significant itemsets. */
  BigInteger significant();

  /** How many of those are essential. */
  long essential();
}
