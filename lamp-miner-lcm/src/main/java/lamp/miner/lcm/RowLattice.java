package lamp.miner.lcm;

import java.math.BigInteger;
import lamp.api.Members;

/**
 * Counts the itemsets of a few long rows by inclusion-exclusion, in time that is exponential in the
 * rows and not in the items.
 *
 * <p>Let c be the Moebius inverse of "these rows weigh enough": its sum over the subsets of a set
 * of rows is 1 if they reach the minimum support, and else 0. Summing c(S) over the subsets S of
 * each itemset's rows then counts the frequent itemsets. Taken in the other order, that is the sum
 * over all S of c(S) times the number of itemsets made of the items that the rows of S share.
 */
final class RowLattice {
  private static final int MAX_ROWS = 22;

  /** The cost of the exact arithmetic, for each candidate. */
  private static final int COST_PER_CANDIDATE = 128;

  private final Database database;
  private final LcmRun run;
  private final int sets;

  RowLattice(Database database, LcmRun run) {
    this.database = database;
    this.run = run;
    this.sets = 1 << database.rows;
  }

  /** Whether the database has few enough rows. */
  static boolean accepts(Database database) {
    return database.rows <= MAX_ROWS;
  }

  /** Roughly the number of steps that counting takes. */
  static long cost(Database database) {
    return database.rows * (2L << database.rows) + (long) COST_PER_CANDIDATE * database.candidates;
  }

  /**
   * The frequent sets of at most {@code room} candidates and free items that hold a candidate from
   * {@code first} on, or 0 if the run stops.
   */
  BigInteger countExtensions(int first, int free, int room) {
    int[] coefficients = coefficients();
    int[] rowsOf = new int[database.candidates];
    for (int row = 0; row < database.rows; row++) {
      database.flagCandidates(row, rowsOf, 1 << row);
    }
    long[] byShared = new long[rowsOf.length + 1];
    addTerms(byShared, coefficients, sharedItems(rowsOf, rowsOf.length), 1);
    addTerms(byShared, coefficients, sharedItems(rowsOf, first), -1);
    BigInteger total = BigInteger.ZERO;
    for (int items = 0; items < byShared.length; items++) {
      if (run.stopped()) {
        return BigInteger.ZERO;
      }
      if (byShared[items] != 0) {
        BigInteger itemsets = Members.subsets(free + items, room);
        total = total.add(itemsets.multiply(BigInteger.valueOf(byShared[items])));
      }
    }
    return total;
  }

  private void addTerms(long[] byShared, int[] coefficients, int[] shared, long sign) {
    for (int set = 1; set < sets; set++) {
      byShared[shared[set]] += sign * coefficients[set];
    }
  }

  private int[] coefficients() {
    int[] values = new int[sets];
    for (int set = 1; set < sets; set++) {
      long weight = database.rowWeights[Integer.numberOfTrailingZeros(set)];
      values[set] = values[set & (set - 1)] + Weight.support(weight);
    }
    int minSupport = run.minSupport();
    for (int set = 1; set < sets; set++) {
      values[set] = values[set] >= minSupport ? 1 : 0;
    }
    for (int bit = 1; bit < sets; bit <<= 1) {
      for (int set = bit; set < sets; set = (set + 1) | bit) {
        values[set] -= values[set - bit];
      }
    }
    return values;
  }

  /** For each set of rows, how many of the first candidates are in all of them. */
  private int[] sharedItems(int[] rowsOf, int candidates) {
    int[] shared = new int[sets];
    for (int candidate = 0; candidate < candidates; candidate++) {
      shared[rowsOf[candidate]]++;
    }
    for (int bit = 1; bit < sets; bit <<= 1) {
      for (int set = bit; set < sets; set = (set + 1) | bit) {
        shared[set - bit] += shared[set];
      }
    }
    return shared;
  }
}
