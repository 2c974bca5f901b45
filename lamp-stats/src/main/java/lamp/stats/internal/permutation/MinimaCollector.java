package lamp.stats.internal.permutation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Monitor;
import lamp.api.RowFinder;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * One pass that finds the lowest of the permutations' least p-values. As they fall, so does the cap
 * above which a p-value is of no interest, and the support rises. Nothing at or below the final cap
 * is ever skipped, so the order of the visits does not matter.
 */
final class MinimaCollector implements CubeCollector<MinimaCollector.Part> {
  private static final long serialVersionUID = 1;
  private static final int FINDS_PER_REPORT = 32;
  private static final int VISITS_PER_REPORT = 4096;
  private static final int REMEMBERED_SUMS = 256;

  private final Association test;
  private final Permutations permutations;
  private final LowestMinima minima;
  private final int rows;
  private final transient @Nullable Monitor monitor;
  private volatile double cap;
  private volatile int support;

  /** P-values that some itemset has under these permutations. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  record Part(int[] permutations, double[] logPs) implements Serializable {}

  MinimaCollector(
      Association test, Permutations permutations, LowestMinima minima, int rows, Monitor monitor) {
    this.test = test;
    this.permutations = permutations;
    this.minima = minima;
    this.rows = rows;
    this.monitor = monitor;
    tighten();
  }

  @Override
  public synchronized void merge(Part part) {
    for (int index = 0; index < part.logPs.length; index++) {
      minima.offer(part.permutations[index], part.logPs[index]);
    }
    if (minima.cap() < cap) {
      tighten();
    }
  }

  @Override
  public Step status() {
    return Step.raiseSupport(support);
  }

  private void tighten() {
    cap = minima.cap();
    int least = test.leastSupport(cap, rows);
    if (least > support) {
      support = least;
      if (monitor != null) {
        monitor.phase("Permuting the outcome", least);
      }
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Part> out) {
    return new Tester(data, out);
  }

  /**
   * Sums an itemset's weights under all permutations at once, and computes a p-value only for the
   * few whose sum lies beyond a critical one.
   */
  private final class Tester implements CubeVisitor {
    private final Consumer<Part> out;
    private final RowFinder finder;
    private final Scorer scorer;
    private final double tolerance = test.tolerance();
    private final long[][][] table;
    private final SlicedSums sums = new SlicedSums(Permutations.wordsFor(permutations.count()));

    /** While the cap is high, many lanes share a sum. This points to a find to copy from. */
    private final int[] lastWithSum = new int[REMEMBERED_SUMS];

    private int[] finders = new int[2 * FINDS_PER_REPORT];
    private double[] finds = new double[finders.length];
    private long[] sumsFound = new long[finders.length];
    private int found;
    private int visits;
    private int told;

    Tester(Transactions data, Consumer<Part> out) {
      this.out = out;
      finder = new RowFinder(data);
      scorer = test.scorer(data);
      table = permutations.table(data);
    }

    @Override
    public Step visit(Cube cube) {
      double reach = cap + tolerance;
      int[] chosen = finder.rows(cube);
      scorer.load(chosen, cube.support());
      long high = critical(true, reach);
      long low = critical(false, reach);
      if (high <= scorer.mostSum() || low >= scorer.leastSum()) {
        examine(chosen, cube.support(), low, high);
      } else if (scorer.logEnvelope() > reach) {
        return Step.PRUNE;
      }
      if (found >= FINDS_PER_REPORT || ++visits >= VISITS_PER_REPORT) {
        finish();
      }
      if (told == support) {
        return Step.CONTINUE;
      }
      told = support;
      return status();
    }

    /** The least extreme sum that is of interest in the tail, or one step beyond the tail's end. */
    private long critical(boolean upper, double reach) {
      long inner = upper ? scorer.leastSum() - 1 : scorer.mostSum() + 1;
      long outer = upper ? scorer.mostSum() : scorer.leastSum();
      if (!within(scorer.logPAt(outer, upper), reach)) {
        return upper ? outer + 1 : outer - 1;
      }
      while (Math.abs(outer - inner) > 1) {
        long middle = (inner + outer) / 2;
        if (within(scorer.logPAt(middle, upper), reach)) {
          outer = middle;
        } else {
          inner = middle;
        }
      }
      return outer;
    }

    /** Every permutation has a p-value of 1 to start with. */
    private boolean within(double logP, double reach) {
      return logP <= reach && logP < 0;
    }

    private void examine(int[] chosen, int count, long low, long high) {
      sums.reset(scorer.mostSum());
      for (int index = 0; index < count; index++) {
        sums.add(table[chosen[index]]);
      }
      sums.settle();
      if (high <= scorer.mostSum()) {
        note(sums.atLeast(high), true);
      }
      if (low >= scorer.leastSum()) {
        note(sums.atLeast(low + 1), false);
      }
    }

    /** Notes the p-values of the lanes that are set, or for the lower tail, those that are not. */
    private void note(long[] lanes, boolean upper) {
      long flip = upper ? 0 : -1L;
      int before = found;
      for (int word = next(lanes, 0, flip); word < lanes.length; ) {
        for (long bits = lanes[word] ^ flip; bits != 0; bits &= bits - 1) {
          int lane = word << 6 | Long.numberOfTrailingZeros(bits);
          if (lane < permutations.count()) {
            noteLane(lane, upper, before);
          }
        }
        word = next(lanes, word + 1, flip);
      }
    }

    private int next(long[] lanes, int from, long empty) {
      int word = from;
      while (word < lanes.length && lanes[word] == empty) {
        word++;
      }
      return word;
    }

    private void noteLane(int lane, boolean upper, int firstOfTail) {
      if (found == finds.length) {
        finders = Arrays.copyOf(finders, 2 * found);
        finds = Arrays.copyOf(finds, 2 * found);
        sumsFound = Arrays.copyOf(sumsFound, 2 * found);
      }
      long sum = sums.sum(lane);
      int slot = (int) (sum % REMEMBERED_SUMS);
      int earlier = lastWithSum[slot];
      boolean known = earlier >= firstOfTail && earlier < found && sumsFound[earlier] == sum;
      finds[found] = known ? finds[earlier] : scorer.logPAt(sum, upper);
      finders[found] = permutations.first() + lane;
      sumsFound[found] = sum;
      lastWithSum[slot] = found++;
    }

    @Override
    public void finish() {
      if (found > 0) {
        out.accept(new Part(Arrays.copyOf(finders, found), Arrays.copyOf(finds, found)));
      }
      found = 0;
      visits = 0;
    }
  }
}
