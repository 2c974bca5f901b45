package lamp.stats.internal.association;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Outcome;

/** Fisher's test within a subset of the rows, which takes only four counts. */
final class ConditionalFisher implements ConditionalTest {
  private static final long serialVersionUID = 1;
  private static final int STEPS_PER_TABLE = 100;

  private final int rows;
  private final long[] positive;

  ConditionalFisher(Outcome outcome) {
    rows = outcome.rowCount();
    BitSet bits = new BitSet();
    for (int row = 0; row < rows; row++) {
      bits.set(row, outcome.isPositive(row));
    }
    positive = Arrays.copyOf(bits.toLongArray(), (rows + 63) >>> 6);
  }

  @Override
  public boolean byCounts() {
    return true;
  }

  @Override
  public Tester tester() {
    return new TableTester();
  }

  private final class TableTester implements Tester {
    private final double[] logFactorial = UpperTail.logFactorials(rows);
    private int total;
    private int positives;
    private int support;
    private int hits;
    private long steps;

    @Override
    public void load(long[] inside, long[] among) {
      int all = 0;
      int allPositive = 0;
      int held = 0;
      int heldPositive = 0;
      for (int word = 0; word < positive.length; word++) {
        all += Long.bitCount(among[word]);
        allPositive += Long.bitCount(among[word] & positive[word]);
        held += Long.bitCount(inside[word]);
        heldPositive += Long.bitCount(inside[word] & positive[word]);
      }
      steps += 4L * positive.length;
      load(all, allPositive, held, heldPositive);
    }

    @Override
    public void load(int total, int positives, int support, int hits) {
      steps += STEPS_PER_TABLE;
      this.total = total;
      this.positives = positives;
      this.support = support;
      this.hits = hits;
    }

    @Override
    public double logTail(boolean upper) {
      return tail(upper).log(support, wanted(upper));
    }

    @Override
    public double logTailFloor(boolean upper) {
      return tail(upper).logFloor(support, wanted(upper));
    }

    @Override
    public double logTailCeiling(boolean upper) {
      return tail(upper).logCeiling(support, wanted(upper));
    }

    /**
     * The median is the mean, rounded up or down, so the tail towards the mean is a half or more.
     */
    @Override
    public boolean pointsUp() {
      return (long) hits * total >= (long) support * positives;
    }

    @Override
    public long takeSteps() {
      long taken = steps;
      steps = 0;
      return taken;
    }

    @Override
    public boolean tailAtMost(boolean upper, double alpha, BigInteger factor) {
      Fraction p = tail(upper).exact(support, wanted(upper));
      return p.times(factor).compare(Fraction.decimal(alpha)) <= 0;
    }

    /**
     * At best only the a rows inside that are of the wanted class remain, and the d outside that
     * are not, which gives 1 / C(a + d, a).
     */
    @Override
    public double logBound(boolean upper) {
      int positivesOutside = positives - hits;
      int contrary = upper ? total - support - positivesOutside : positivesOutside;
      int wanted = wanted(upper);
      return logFactorial[wanted] + logFactorial[contrary] - logFactorial[wanted + contrary];
    }

    private int wanted(boolean upper) {
      return upper ? hits : support - hits;
    }

    private UpperTail tail(boolean upper) {
      return new UpperTail(logFactorial, total, upper ? positives : total - positives);
    }
  }
}
