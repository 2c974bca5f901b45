package lamp.stats.internal.scores;

import java.util.Arrays;

/**
 * The mean of e^(-i w D) under a tilt, for the shortfall D of a whole draw, at the frequencies w =
 * 0, 1, 2... times a step. Urns are independent, so theirs are multiplied. A frequency is dropped
 * once it is negligible, which for smooth scores soon leaves a handful.
 */
final class Spectrum {
  /** No dropped frequency was larger than this. */
  static final double NEGLIGIBLE = 1e-4;

  /** An angle is skipped if its term is below e to minus this. */
  private static final double NEGLIGIBLE_EXPONENT = 16;

  private static final double FADED = 0.03;

  final double[] real;
  final double[] imaginary;

  /** The log of the mean weight, here exact for large urns too. */
  double logMean;

  private final double step;
  private int live;

  /** For each bin of the present urn, e^(i w offset). */
  private double[] cosines = {};

  private double[] sines = {};

  /** The last value worked out. */
  private double re;

  private double im;

  Spectrum(int count, double step) {
    this.step = step;
    live = count;
    real = new double[count];
    imaginary = new double[count];
    Arrays.fill(real, 1);
  }

  /** Takes in an urn that has been tilted. */
  void multiply(TiltedUrn urn) {
    double[] stepCosines = urn.phases(step, false);
    double[] stepSines = urn.phases(step, true);
    cosines = new double[urn.bins];
    sines = new double[urn.bins];
    Arrays.fill(cosines, 1);
    evaluate(urn, 0);
    double whole = re;
    logMean += Math.log(whole) - Urn.logChoose(urn.rows, urn.drawn);
    logMean += urn.exact ? 0 : urn.logTotalWeight();
    int last = 0;
    for (int index = 1; index < live; index++) {
      for (int bin = 0; bin < urn.bins; bin++) {
        double cosine = cosines[bin] * stepCosines[bin] - sines[bin] * stepSines[bin];
        sines[bin] = cosines[bin] * stepSines[bin] + sines[bin] * stepCosines[bin];
        cosines[bin] = cosine;
      }
      double a = real[index];
      double b = imaginary[index];
      if (a != 0 || b != 0) {
        evaluate(urn, NEGLIGIBLE * whole / Math.sqrt(a * a + b * b));
        double x = (a * re - b * im) / whole;
        double y = (a * im + b * re) / whole;
        boolean kept = x * x + y * y > NEGLIGIBLE * NEGLIGIBLE;
        real[index] = kept ? x : 0;
        imaginary[index] = kept ? y : 0;
        last = kept ? index : last;
      }
    }
    live = last + 1;
  }

  /** Whether the upper half of the frequencies is too weak for finer ones to matter. */
  boolean hasFaded() {
    for (int index = real.length / 2; index < live; index++) {
      if (Math.hypot(real[index], imaginary[index]) > FADED) {
        return false;
      }
    }
    return true;
  }

  /** The urn's own factor, but for a constant. It may be taken as 0 if it is below the least. */
  private void evaluate(TiltedUrn urn, double least) {
    if (urn.exact) {
      double[] leaving = choices(urn, 0, urn.split, -1);
      double[] entering = choices(urn, urn.split, urn.bins, 1);
      re = 0;
      im = 0;
      for (int at = 0; at < leaving.length; at += 2) {
        re += leaving[at] * entering[at] - leaving[at + 1] * entering[at + 1];
        im += leaving[at] * entering[at + 1] + leaving[at + 1] * entering[at];
      }
    } else {
      aroundCircle(urn, least);
    }
  }

  /** For each j, the real and imaginary sum over the choices of j rows of these bins. */
  private double[] choices(TiltedUrn urn, int from, int to, int sign) {
    double[] sums = new double[2 * urn.swaps + 2];
    sums[0] = 1;
    int reached = 0;
    for (int bin = from; bin < to; bin++) {
      double x = urn.weights[bin] * cosines[bin];
      double y = urn.weights[bin] * sines[bin] * sign;
      for (int row = 0; row < urn.sizes[bin]; row++) {
        reached = Math.min(reached + 2, 2 * urn.swaps);
        for (int at = reached; at > 0; at -= 2) {
          sums[at] += x * sums[at - 2] - y * sums[at - 1];
          sums[at + 1] += x * sums[at - 1] + y * sums[at - 2];
        }
      }
    }
    return sums;
  }

  /**
   * Rows change sides independently, and a mean over angles a keeps the outcomes in which as many
   * enter as leave. A row with chance p gives the factor 1 - p + p e^(i u), where u = a + w offset.
   * That is at most e^(-p (1 - p) (1 - cos u)) in size, which rules out most angles at a glance.
   */
  private void aroundCircle(TiltedUrn urn, double least) {
    double x = 0;
    double y = 0;
    for (int bin = 0; bin < urn.bins; bin++) {
      double spread = urn.sizes[bin] * urn.chances[bin] * (1 - urn.chances[bin]);
      x += spread * cosines[bin];
      y += spread * sines[bin];
    }
    re = 0;
    im = 0;
    if (Math.exp(Math.sqrt(x * x + y * y) - urn.countVariance) < least) {
      return;
    }
    int angles = 6 + (int) (5 * Math.sqrt(urn.countVariance));
    for (int angle = 0; angle < angles; angle++) {
      double cosine = Math.cos(2 * Math.PI * angle / angles);
      double sine = Math.sin(2 * Math.PI * angle / angles);
      if (urn.countVariance - (x * cosine - y * sine) < NEGLIGIBLE_EXPONENT) {
        addProduct(urn, cosine, sine, 1.0 / angles);
      }
    }
  }

  private void addProduct(TiltedUrn urn, double cosine, double sine, double share) {
    double a = share;
    double b = 0;
    for (int bin = 0; bin < urn.bins; bin++) {
      double chance = urn.chances[bin];
      double x = 1 - chance + chance * (cosines[bin] * cosine - sines[bin] * sine);
      double y = (bin < urn.split ? -chance : chance) * (cosines[bin] * sine + sines[bin] * cosine);
      for (int power = urn.sizes[bin]; power > 0; power >>= 1) {
        if ((power & 1) != 0) {
          double next = a * x - b * y;
          b = a * y + b * x;
          a = next;
        }
        double square = x * x - y * y;
        y *= 2 * x;
        x = square;
      }
    }
    re += a;
    im += b;
  }
}
