package lamp.stats.internal.regression;

/**
 * The factor L of a symmetric matrix L L' that has no negative eigenvalue. A term that earlier ones
 * already span is aliased: it is left out, where a library's factorisation would fail.
 */
final class Cholesky {
  /** A term is aliased if less than this share of its information is its own. */
  static final double ALIASED = 1e-9;

  private final double[][] lower;

  /**
   * Factors in place.
   *
   * @param triangle row i has the entries up to the diagonal
   * @param least for each term, the information at or below which it is rounding alone
   */
  Cholesky(double[][] triangle, double[] least) {
    lower = triangle;
    for (int row = 0; row < lower.length; row++) {
      double[] own = lower[row];
      double whole = own[row];
      for (int column = 0; column < row; column++) {
        own[column] = solved(own, column);
        own[row] -= own[column] * own[column];
      }
      own[row] = own[row] > Math.max(ALIASED * whole, least[row]) ? Math.sqrt(own[row]) : 0;
    }
  }

  private double solved(double[] vector, int index) {
    double rest = vector[index];
    for (int earlier = 0; earlier < index; earlier++) {
      rest -= lower[index][earlier] * vector[earlier];
    }
    return isAliased(index) ? 0 : rest / lower[index][index];
  }

  boolean isAliased(int term) {
    return lower[term][term] == 0;
  }

  /** v' (L L')^-1 v. It overwrites v with L^-1 v. */
  double inverseForm(double[] vector) {
    double sum = 0;
    for (int index = 0; index < lower.length; index++) {
      vector[index] = solved(vector, index);
      sum += vector[index] * vector[index];
    }
    return sum;
  }

  /** (L L')^-1 v, from L^-1 v, in place. */
  double[] finish(double[] half) {
    for (int index = lower.length - 1; index >= 0; index--) {
      for (int later = index + 1; later < lower.length; later++) {
        half[index] -= lower[later][index] * half[later];
      }
      half[index] = isAliased(index) ? 0 : half[index] / lower[index][index];
    }
    return half;
  }
}
