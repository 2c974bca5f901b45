package lamp.stats.internal.leads;

import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.NormalTail;
import lamp.stats.internal.association.Sides;

/** Puts a p-value on the scale of a deviance. */
public final class SquaredZ {
  private static final int NEWTON_STEPS = 5;

  private SquaredZ() {}

  /** The square of the normal deviate that has this p-value; 0 if that deviate is negative. */
  public static double of(double logP, Sides sides) {
    double logTail = Math.max(-1e12, sides == Sides.BOTH ? logP - Logs.TWO : logP);
    if (logTail >= -Logs.TWO) {
      return 0;
    }
    // The log tail is concave, so Newton's method descends from this bound without overshooting.
    double z = Math.sqrt(-2 * (logTail + Logs.TWO));
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double log = NormalTail.log(z);
      z += (log - logTail) * Math.sqrt(2 * Math.PI) * Math.exp(log + z * z / 2);
    }
    return z * z;
  }
}
