package lamp.classic;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Outcome;
import lamp.api.Query;
import lamp.stats.Alternative;
import org.jspecify.annotations.Nullable;

/** One run under lamp.py's conventions. Building it finds the correction factor. */
final class ClassicAnalysis {
  /** A p-value this near the threshold, as a share of it, equals it, and so is not below it. */
  private static final double EQUAL = 1e-10;

  /** A difference of this share can show in the five digits that are printed. */
  private static final double VISIBLE = 1e-6;

  private final Query query;
  private final TestedFamily itemsets;
  private final @Nullable TableTest tables;
  private final @Nullable RankTest ranks;
  private final int sought;
  private final int lambda;
  private final BigInteger factor;
  private final double logThreshold;

  /**
   * Finds the factor.
   *
   * @param query the data, threads, monitor and size limit; a limit that reaches the number of
   *     items is none, and then the closed itemsets are tested
   * @param outcome two classes, except for the rank test
   */
  ClassicAnalysis(
      ItemsetMiner miner,
      Query query,
      Outcome outcome,
      Procedure procedure,
      Alternative alternative,
      double alpha) {
    boolean closed = query.maxSize() >= query.data().itemCount();
    this.query = closed ? query.withMaxSize(Query.ANY_SIZE) : query;
    TestedFamily family = new TestedFamily(miner, this.query);
    boolean twoSided = alternative == Alternative.TWO_SIDED;
    int rows = outcome.rowCount();
    query.monitor().phase("Finding the correction factor", 0);
    if (procedure == Procedure.U_TEST) {
      itemsets = family;
      tables = null;
      ranks = new RankTest(outcome, alternative);
      sought = 0;
      lambda = Lambda.ofRanks(family, twoSided ? alpha / 2 : alpha);
    } else {
      if (outcome.positives() == 0 || outcome.positives() == rows) {
        throw new InputException("All the values are the same, but the test needs both 0 and 1.");
      }
      BitSet marked = new BitSet();
      for (int row = 0; row < rows; row++) {
        marked.set(row, outcome.isPositive(row) != (alternative == Alternative.LESS));
      }
      itemsets = new TestedFamily(miner, this.query.withMarked(marked));
      sought = marked.cardinality();
      tables = new TableTest(rows, sought, procedure, alternative);
      ranks = null;
      // Fisher's most extreme table has an equally likely twin only if the classes are equal.
      boolean halved = twoSided && (procedure == Procedure.CHI || 2 * sought == rows);
      int smallerClass = Math.min(sought, rows - sought);
      lambda = Lambda.ofTables(family, procedure, smallerClass, halved ? alpha / 2 : alpha);
    }
    factor = family.count(lambda, null);
    logThreshold = Math.log(alpha) - logFactor();
  }

  /** The rows of the class that is sought: the 1s, but the 0s under "less". 0 for ranks. */
  int sought() {
    return sought;
  }

  /** The least support that is tested. */
  int lambda() {
    return lambda;
  }

  /** The number of itemsets that are tested. */
  BigInteger factor() {
    return factor;
  }

  /** The natural logarithm of the factor, or 0 if nothing is tested. */
  double logFactor() {
    int shift = Math.max(0, factor.bitLength() - Double.MAX_EXPONENT);
    return Math.log(Math.max(1, factor.shiftRight(shift).doubleValue())) + shift * Math.log(2);
  }

  /** The natural logarithm of alpha over the factor. */
  double logThreshold() {
    return logThreshold;
  }

  /** Tests the itemsets, and returns, best first, either all or those significant here or there. */
  List<ScoredItemset> test(boolean keepAll) {
    query.monitor().phase("Testing", lambda);
    double logLevel = keepAll ? Double.POSITIVE_INFINITY : logThreshold;
    ScoringCollector collector = new ScoringCollector(tables, ranks, query.maxSize(), logLevel);
    itemsets.mine(lambda, collector);
    return collector.sorted();
  }

  /** Whether the p-value is strictly below the threshold. */
  boolean isSignificant(ClassicScore score) {
    return score.logP() < logThreshold - EQUAL;
  }

  /** Whether lamp.py would print a wrong p-value for it, or wrongly print it or leave it out. */
  boolean isCorrected(ClassicScore score) {
    return Math.min(score.logP(), score.logOriginalP()) < logThreshold - EQUAL
        && Math.abs(score.logP() - score.logOriginalP()) > VISIBLE;
  }
}
