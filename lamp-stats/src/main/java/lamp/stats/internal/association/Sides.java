package lamp.stats.internal.association;

/** The tails of a test's statistic that count as evidence. With both, the smaller is doubled. */
public enum Sides {
  UPPER,
  LOWER,
  BOTH
}
