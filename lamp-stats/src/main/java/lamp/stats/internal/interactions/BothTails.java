package lamp.stats.internal.interactions;

import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.NormalTail;
import lamp.stats.internal.association.Sides;

/** The natural logarithms of the one-sided p-values for a positive and a negative interaction. */
record BothTails(double upper, double lower) {
  /** No evidence either way. */
  static final BothTails NONE = new BothTails(0, 0);

  /** Those of a standard normal statistic. */
  static BothTails normal(double z) {
    return Double.isFinite(z) ? symmetric(z, NormalTail.log(Math.abs(z))) : NONE;
  }

  /** Those of a continuous statistic, from the tail on the side of its sign. */
  static BothTails symmetric(double sign, double logTail) {
    double other = Math.log1p(-Math.exp(logTail)) + 0.0;
    return sign > 0 ? new BothTails(logTail, other) : new BothTails(other, logTail);
  }

  /** The larger of each. If two tests point different ways, nothing is left of either. */
  BothTails atLeast(BothTails other) {
    return new BothTails(Math.max(upper, other.upper), Math.max(lower, other.lower));
  }

  boolean raises() {
    return upper <= lower;
  }

  /** Twice the smaller tail. */
  double logP() {
    return Math.min(0, Logs.TWO + Math.min(upper, lower));
  }

  double logP(Sides sides) {
    return sides == Sides.BOTH ? logP() : sides == Sides.UPPER ? upper : lower;
  }
}
