package lamp.stats.internal.association;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lamp.api.Transactions;

/** A test, in one direction, against one outcome. Immutable. All logarithms are natural. */
public interface Association extends Serializable {
  /** Psi: the least p-value at this support or less, for any support from 0. It never rises. */
  double logPsi(int support);

  /** The support, at least 1, from which Psi falls no further. */
  int saturation();

  /** The rows that miners should count apart for {@link Scorer#load(lamp.api.Cube)}. */
  BitSet marked();

  /** A new scorer for cubes of {@code data}. */
  Scorer scorer(Transactions data);

  /** The effect of a set of rows, which are slow to get and so supplied on demand. */
  Estimate effect(Score score, Supplier<int[]> rows);

  /** For each row, the number from 0 up that the test adds over a set of rows. */
  int[] weights();

  /** For each row, its stratum, from 0. With no association, weights are exchangeable in each. */
  default int[] strata() {
    return new int[weights().length];
  }

  /** Whether the least attainable p-value depends on the support in each stratum. */
  default boolean stratified() {
    return false;
  }

  /**
   * The scores whose sum the test looks at, which give it the fast scan. Return one object to every
   * call, since it keeps tables.
   */
  default Optional<RowScores> rowScores() {
    return Optional.empty();
  }

  /**
   * For a stratified test, what {@code count} rows of a stratum add to a bound above the least tail
   * that a set of rows could have. With {@link #rowScores()}, it spares the search for the root a
   * visit to each itemset that is clearly testable. It is never above 0.
   */
  default double logEndCeiling(int stratum, int count, boolean upper) {
    return 0;
  }

  /** Whether the sum of {@link #logEndCeiling} over the strata is that least tail itself. */
  default boolean endsAddUp() {
    return false;
  }

  /**
   * What a reader must be told.
   *
   * @param calibrated whether the threshold comes from permutations, and so does not rely on the
   *     p-values being accurate
   */
  default List<String> warnings(boolean calibrated) {
    return List.of();
  }

  /** How far apart two logarithms must be for rounding not to have swapped them. */
  default double tolerance() {
    return 1e-9;
  }

  /** The floor of alpha / Psi(support). */
  default BigInteger limit(int support, double alpha) {
    return Logs.floorExp(Math.log(alpha) - logPsi(support));
  }

  /** Orders by p-value. A test whose p-values are fractions does so exactly. */
  default int compare(Score first, Score second) {
    return Double.compare(first.logP(), second.logP());
  }

  /** Whether p &lt;= alpha / factor. Meant for close calls, since it may be slow. */
  default boolean atMost(Score score, double alpha, BigInteger factor) {
    return score.logP() <= Math.log(alpha) - Logs.of(factor);
  }

  /** The least support, up to {@code rows + 1}, at which a p-value might reach {@code logP}. */
  default int leastSupport(double logP, int rows) {
    int low = 1;
    int high = rows + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (logPsi(middle) <= logP + tolerance()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
