package lamp.stats.internal.association;

/** The tails of a test's statistic that count as evidence. With both, the smaller is doubled. */
public enum Sides {
  UPPER,
  LOWER,
  BOTH;

  /** Whether the upper, or else the lower, tail counts. */
  public boolean has(boolean upper) {
    return this != (upper ? LOWER : UPPER);
  }

  /** The log of the p-value, from that of the smallest tail that counts. */
  public double logP(double logTail) {
    return this == BOTH ? Math.min(0, Logs.TWO + logTail) : logTail;
  }

  /** The log of the tail that gives this p-value, if that is below 1. */
  double logTail(double logP) {
    return this == BOTH ? logP - Logs.TWO : logP;
  }
}
