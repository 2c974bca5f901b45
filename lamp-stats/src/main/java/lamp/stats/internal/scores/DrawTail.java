package lamp.stats.internal.scores;

import java.util.List;
import lamp.stats.internal.association.NormalTail;

/**
 * The chance that a draw from several urns falls short of its most extreme sum by no more than a
 * given whole number. Logarithms are natural. For one thread.
 *
 * <p>The draw is first tilted so that this shortfall is its mean. If the tilted sum is smooth and
 * bell-shaped, the saddlepoint formula gives the tail. It is not when few rows are drawn, when one
 * outlier carries the sum, or when the scores lie near a lattice, as events do under heavy
 * censoring. The tail is then summed from the tilted sum's spectrum, in a way that never makes it
 * too small.
 */
final class DrawTail {
  /** From so many drawn rows on, the saddlepoint formula is used where the sum is smooth. */
  private static final int MANY_ROWS = 60;

  /** The tilt times the finest step that the spectrum resolves. The tail is half this too large. */
  private static final double RESOLUTION = 0.12;

  private static final int MOST_FREQUENCIES = 320;

  /** Many rows leave few frequencies alive, so lumps may be resolved so much more finely. */
  private static final int FINEST = 16;

  /** Beyond this exponent, some tens of percent in a p-value are not worth that time. */
  private static final double FINE_UP_TO = 14;

  private static final int MOST_ROUNDS = 100;

  /** A cosine table, for the search for lattices, which needs two digits. */
  private static final int TURN = 256;

  private static final double[] COSINES = new double[TURN];

  static {
    for (int index = 0; index < TURN; index++) {
      COSINES[index] = Math.cos(2 * Math.PI * index / TURN);
    }
  }

  private final List<TiltedUrn> urns;
  private final double allowed;
  private final double nullVariance;
  private final double excess;
  private double tilt;
  private double shortfall;
  private double variance;
  private double exponent;

  /**
   * Finds the tilt.
   *
   * @param excess how far the sum lies beyond its mean
   * @param allowed how far it lies from the extreme
   */
  DrawTail(List<TiltedUrn> urns, double excess, double allowed, double nullVariance) {
    this.urns = urns;
    this.nullVariance = nullVariance;
    this.excess = excess - 0.5; // halfway to the next whole sum
    double lost = 0;
    for (TiltedUrn urn : urns) {
      lost += urn.lost;
    }
    this.allowed = Math.max(0, allowed - lost);
    if (this.excess > 0) {
      solve(this.allowed + 0.5);
    }
  }

  /** The number of bins in all the urns, which sets the time that a tilt takes. */
  int bins() {
    int bins = 0;
    for (TiltedUrn urn : urns) {
      bins += urn.bins;
    }
    return bins;
  }

  /** Chernoff's exponent: the tail is at most e to minus this, and seldom far less. */
  double exponent() {
    return exponent;
  }

  /** Whether the formula applies: many rows are drawn, and their tilted sum is smooth. */
  boolean isRegular() {
    if (!drawsMany()) {
      return false;
    }
    if (tilt == 0) {
      tilt(0);
    }
    double squared = tilt * tilt * variance;
    if (exponent > 0.01 && squared < Math.min(exponent, 6)) {
      return false; // a normal sum has twice the exponent: this tilt went into drawing outliers
    }
    double spread = 0;
    for (TiltedUrn urn : urns) {
      if (urn.exact) {
        urn.balance();
      }
      spread += urn.independentVariance();
    }
    // The distance grows no faster than the deviation, and for a normal sum it grows that fast.
    double deviation = Math.sqrt(spread);
    double finest = Math.min(Math.PI, Math.PI * Math.max(tilt, 1 / deviation) / RESOLUTION);
    double frequency = Math.min(Math.PI, 4 / deviation);
    for (int round = 0; round < MOST_ROUNDS && frequency <= finest; round++) {
      double distance = distance(frequency);
      if (!(distance > (round == 0 ? 3.6 : 3))) {
        return false;
      }
      frequency += (distance - 2.6) / deviation;
    }
    return true;
  }

  private boolean drawsMany() {
    int drawn = 0;
    for (TiltedUrn urn : urns) {
      drawn += urn.swaps;
    }
    return drawn >= MANY_ROWS;
  }

  /** The d for which the tilted sum's spectrum at this frequency is about e^(-d^2 / 2) or less. */
  private double distance(double frequency) {
    double turns = frequency * TURN / (2 * Math.PI);
    double sum = 0;
    for (TiltedUrn urn : urns) {
      double x = 0;
      double y = 0;
      for (int bin = 0; bin < urn.bins; bin++) {
        double spread = urn.sizes[bin] * urn.chances[bin] * (1 - urn.chances[bin]);
        double angle = turns * urn.offsets[bin];
        double whole = Math.rint(angle);
        double rest = (angle - whole) * (2 * Math.PI / TURN);
        double cosine = COSINES[(int) ((long) whole & (TURN - 1))];
        double sine = COSINES[(int) (((long) whole - TURN / 4) & (TURN - 1))];
        x += spread * (cosine - rest * (sine + rest * cosine / 2));
        y += spread * (sine + rest * (cosine - rest * sine / 2));
      }
      sum += urn.countVariance - Math.sqrt(x * x + y * y);
    }
    return Math.sqrt(2 * sum);
  }

  /** The tail by Barndorff-Nielsen's r*, with Daniels's correction for whole numbers. */
  double logSaddlepoint() {
    double root = Math.sqrt(2 * exponent);
    if (root < 0.05) { // the formula is 0 / 0 at the mean
      return NormalTail.log(excess / Math.sqrt(nullVariance));
    }
    double wald = 2 * Math.sinh(tilt / 2) * Math.sqrt(variance);
    return Math.min(-exponent, NormalTail.log(root + Math.log(wald / root) / root));
  }

  /**
   * A bound just above the tail. Under the tilt t, the tail is a constant times the mean of e^(-t
   * x) over x >= 0, where x is the allowed shortfall less the real one. In its place stands the
   * least function above it that has no frequency beyond a limit (Graham and Vaaler, 1981). That
   * function is nowhere negative, so sampling its transform at even steps only adds to the mean. At
   * whole multiples of its resolution it is exact, and so is the tail of scores that take few
   * values.
   */
  double logBound() {
    double deviation = Math.sqrt(nullVariance);
    if (tilt * deviation < 1) {
      tilt(1 / deviation);
    }
    double period = 4.5 * Math.sqrt(variance) + 9 / tilt + Math.abs(allowed - shortfall);
    double perUnit = Math.min(tilt / RESOLUTION, MOST_FREQUENCIES / period);
    int finest = drawsMany() && exponent < FINE_UP_TO ? FINEST : 1;
    for (int fineness = 1; ; fineness *= 4) {
      double resolved = Math.min(1, perUnit * fineness);
      int count = (int) Math.ceil(period * resolved) + 1;
      Spectrum spectrum = new Spectrum(count, 2 * Math.PI * resolved / count);
      urns.forEach(spectrum::multiply);
      if (fineness == finest || resolved == 1 || spectrum.hasFaded()) {
        return logBound(spectrum, resolved);
      }
    }
  }

  private double logBound(Spectrum spectrum, double perUnit) {
    int count = spectrum.real.length;
    double rate = tilt / perUnit;
    double decay = Math.exp(-rate);
    double sum = 1 / (1 - decay);
    for (int index = 1; index < count; index++) {
      // With s = index / count and q = e^(-rate - 2 pi i s), the transform is
      // (1 - s) / (1 - q) + rate (1 / (1 - decay) - 1 / (1 - q)) / (2 pi i).
      double share = (double) index / count;
      double x = 1 - decay * Math.cos(2 * Math.PI * share);
      double y = decay * Math.sin(2 * Math.PI * share);
      double inverseRe = x / (x * x + y * y);
      double inverseIm = -y / (x * x + y * y);
      double re = (1 - share) * inverseRe - rate * inverseIm / (2 * Math.PI);
      double im = (1 - share) * inverseIm - rate * (1 / (1 - decay) - inverseRe) / (2 * Math.PI);
      double a = spectrum.real[index];
      double b = spectrum.imaginary[index];
      if (a == 0 && b == 0) {
        sum += 2 * Spectrum.NEGLIGIBLE * Math.sqrt(re * re + im * im);
      } else {
        double angle = 2 * Math.PI * share * perUnit * allowed;
        sum += 2 * ((re * a - im * b) * Math.cos(angle) - (re * b + im * a) * Math.sin(angle));
      }
    }
    return Math.min(0, spectrum.logMean + tilt * allowed + Math.log(Math.min(1, sum / count)));
  }

  /** Newton's method on the log of the mean shortfall, which is nearly straight, in a bracket. */
  private void solve(double target) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double next = excess / nullVariance;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      tilt(next);
      double gap = shortfall - target;
      if (gap * gap < 1e-8 * variance) {
        break;
      }
      low = gap > 0 ? tilt : low;
      high = gap > 0 ? high : tilt;
      next = tilt + Math.log(shortfall / target) * shortfall / variance;
      if (!(next > low && next < Math.min(high, 16 * tilt))) {
        next = high < Double.POSITIVE_INFINITY ? (low + high) / 2 : 16 * tilt;
      }
    }
    double logMean = 0;
    for (TiltedUrn urn : urns) {
      logMean += urn.logMean();
    }
    exponent = Math.max(0, -logMean - tilt * target);
  }

  private void tilt(double wanted) {
    tilt = wanted;
    shortfall = 0;
    variance = 0;
    for (TiltedUrn urn : urns) {
      urn.tilt(wanted);
      shortfall += urn.shortfall;
      variance += urn.variance;
    }
  }
}
