package lamp.stats.internal.association;

import java.util.Arrays;

/**
 * The characteristic function of a wide sum of independent trials, at M points of the circle. Those
 * give the chances of the sum modulo M, and M is so many standard deviations that no others count.
 * The function falls like exp(-variance (1 - cos angle)), so about 35 points matter at any width.
 */
final class CharacteristicFunction {
  /**
   * The chances that matter lie within so many standard deviations, and a few steps, of the mean.
   */
  private static final int DEVIATIONS = 12;

  /** Minus the logarithm of a value that is negligible. */
  private static final int NEGLIGIBLE = 42;

  private final int period;
  private final double[] cos;
  private final double[] sin;
  private final double[] real;
  private final double[] imaginary;
  private final double[] factorReal;
  private final double[] factorImaginary;

  /** Starts from a sum that is always 0. The whole sum will have this variance, of 100 or more. */
  CharacteristicFunction(double variance) {
    period = 2 * (int) (DEVIATIONS * Math.sqrt(variance) + 20);
    int points = (int) (Math.acos(1 - NEGLIGIBLE / variance) * period / (2 * Math.PI)) + 2;
    cos = new double[points];
    sin = new double[points];
    for (int point = 0; point < points; point++) {
      cos[point] = Math.cos(angle(point));
      sin[point] = Math.sin(angle(point));
    }
    real = new double[points];
    imaginary = new double[points];
    factorReal = new double[points];
    factorImaginary = new double[points];
    Arrays.fill(real, 1);
  }

  int points() {
    return real.length;
  }

  /** Adds a variable whose chances, of 0 and up, lie from {@code start} to {@code end}. */
  void multiply(double[] chances, int start, int end) {
    Arrays.fill(factorReal, 0);
    Arrays.fill(factorImaginary, 0);
    for (int index = end - 1; index >= start; index--) {
      turnAndAdd(factorReal, factorImaginary, cos, sin, chances[index]);
    }
    turnAndAdd(real, imaginary, factorReal, factorImaginary, 0);
  }

  /** Multiplies each complex number by another, and adds a real one: a step of Horner's rule. */
  private static void turnAndAdd(double[] x, double[] y, double[] byX, double[] byY, double added) {
    for (int point = 0; point < x.length; point++) {
      double nextX = x[point] * byX[point] - y[point] * byY[point] + added;
      y[point] = x[point] * byY[point] + y[point] * byX[point];
      x[point] = nextX;
    }
  }

  /**
   * The chances of a sum near the mean and of all beyond it, each step further out multiplied by
   * the decay. At each point that is a geometric series, over half a period.
   */
  double tail(int from, double decay, boolean upper) {
    double last = Math.pow(decay, period / 2.0);
    double sum =
        decay == 1 ? period / 2.0 : Math.expm1(period / 2.0 * Math.log(decay)) / (decay - 1);
    for (int point = 1; point < real.length; point++) {
      double back = angle((int) ((long) point * from % period));
      double x = real[point] * Math.cos(back) + imaginary[point] * Math.sin(back);
      double y = imaginary[point] * Math.cos(back) - real[point] * Math.sin(back);
      double underX = 1 - decay * cos[point];
      double underY = (upper ? decay : -decay) * sin[point];
      double over = point % 2 == 0 ? 1 - last : 1 + last;
      sum += 2 * over * (x * underX + y * underY) / (underX * underX + underY * underY);
    }
    return sum / period;
  }

  private double angle(int point) {
    return 2 * Math.PI * point / period;
  }
}
