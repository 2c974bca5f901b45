package lamp.stats.internal.interactions;

import lamp.stats.internal.association.NormalTail;

/**
 * The tail of a difference of differences of four means, if each row's residual is drawn from all
 * the residuals. Student's t is far too small where a cell has few rows and the residuals are
 * skewed. This is a saddlepoint approximation, in Barndorff-Nielsen's form.
 */
final class DrawnContrast {
  private static final int MOST_STEPS = 60;
  private static final double SETTLED = 1e-9;

  /** Nearer the middle the approximation is unstable, and Student's t will do. */
  private static final double LEAST_DEVIATE = 0.5;

  private final double[] residuals;
  private final int[] sizes;
  private final double sign;

  // The cumulant generating function, and its two derivatives.
  private double value;
  private double slope;
  private double curvature;

  private DrawnContrast(double[] residuals, int[] sizes, double sign) {
    this.residuals = residuals;
    this.sizes = sizes;
    this.sign = sign;
  }

  /** The tails, given the residuals of a model without the product, and each row's cell. */
  static BothTails tails(double[] residuals, int[] cellOf, int[] sizes) {
    double contrast = 0;
    for (int row = 0; row < residuals.length; row++) {
      contrast += weight(cellOf[row], sizes) * residuals[row];
    }
    double sign = contrast > 0 ? 1 : -1;
    return BothTails.symmetric(
        sign, new DrawnContrast(residuals, sizes, sign).logTail(Math.abs(contrast)));
  }

  private static double weight(int cell, int[] sizes) {
    return (cell == 0 || cell == 3 ? 1.0 : -1.0) / sizes[cell];
  }

  private double logTail(double observed) {
    at(0);
    if (!(observed > LEAST_DEVIATE * Math.sqrt(curvature))) {
      return NormalTail.log(curvature > 0 ? observed / Math.sqrt(curvature) : 0);
    }
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double tilt = observed / curvature;
    at(tilt);
    for (int step = 0;
        step < MOST_STEPS && Math.abs(observed - slope) > SETTLED * observed;
        step++) {
      low = slope < observed ? tilt : low;
      high = slope < observed ? high : tilt;
      double next = Math.min(2 * tilt, tilt + (observed - slope) / curvature);
      tilt = next > low && next < high ? next : Math.min(2 * tilt, (low + high) / 2);
      at(tilt);
    }
    double chernoff = Math.min(0, value - tilt * observed);
    double w = Math.sqrt(-2 * chernoff);
    double corrected = w + Math.log(tilt * Math.sqrt(curvature) / w) / w;
    return Double.isFinite(corrected)
        ? Math.min(chernoff, NormalTail.log(Math.min(w, corrected)))
        : chernoff;
  }

  private void at(double tilt) {
    value = 0;
    slope = 0;
    curvature = 0;
    for (int cell = 0; cell < 4; cell++) {
      double weight = sign * weight(cell, sizes);
      double most = Double.NEGATIVE_INFINITY;
      for (double residual : residuals) {
        most = Math.max(most, weight * residual);
      }
      double sum = 0;
      double first = 0;
      double second = 0;
      for (double residual : residuals) {
        double below = weight * residual - most;
        double chance = Math.exp(tilt * below);
        sum += chance;
        first += chance * below;
        second += chance * below * below;
      }
      value += sizes[cell] * (tilt * most + Math.log(sum / residuals.length));
      slope += sizes[cell] * (most + first / sum);
      curvature += sizes[cell] * Math.max(0, second / sum - first * first / (sum * sum));
    }
  }
}
