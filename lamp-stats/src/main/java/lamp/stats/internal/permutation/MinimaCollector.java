package lamp.stats.internal.permutation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Monitor;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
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
  private final boolean bySupport;
  private final int lightest;
  private final int heaviest;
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
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int weight : test.weights()) {
      least = Math.min(least, weight);
      most = Math.max(most, weight);
    }
    lightest = least;
    heaviest = most;
    bySupport = !test.stratified() && Arrays.equals(test.strata(), new int[rows]);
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
    private final Tails tails;
    private final AncestorSums ancestors;
    private final double tolerance = test.tolerance();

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
      tails = new Tails(test.scorer(data), rows, bySupport);
      int words = Permutations.wordsFor(permutations.count());
      ancestors =
          new AncestorSums(
              permutations.equalRows(data), permutations.table(data), words, lightest, heaviest);
    }

    @Override
    public Step visit(Cube cube) {
      if (cube.support() < told) {
        return Step.PRUNE;
      }
      tails.takeUp(cube, cap + tolerance);
      ancestors.bound(cube);
      if (tails.reaches(ancestors.ceiling(), true) || tails.reaches(ancestors.floor(), false)) {
        examine(ancestors.sum(cube, tails.mostSum()));
      } else if (!bySupport && tails.rulesOutExtensions()) {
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

    private void examine(SlicedSums sums) {
      if (tails.reaches(ancestors.ceiling(), true)) {
        note(sums, sums.atLeast(tails.critical(ancestors.ceiling(), true)), true);
      }
      if (tails.reaches(ancestors.floor(), false)) {
        note(sums, sums.atLeast(tails.critical(ancestors.floor(), false) + 1), false);
      }
    }

    /** Notes the p-values of the lanes that are set, or for the lower tail, those that are not. */
    private void note(SlicedSums sums, long[] lanes, boolean upper) {
      long flip = upper ? 0 : -1L;
      int before = found;
      for (int word = next(lanes, 0, flip); word < lanes.length; ) {
        for (long bits = lanes[word] ^ flip; bits != 0; bits &= bits - 1) {
          int lane = word << 6 | Long.numberOfTrailingZeros(bits);
          if (lane < permutations.count()) {
            noteLane(lane, sums.sum(lane), upper, before);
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

    private void noteLane(int lane, long sum, boolean upper, int firstOfTail) {
      if (found == finds.length) {
        finders = Arrays.copyOf(finders, 2 * found);
        finds = Arrays.copyOf(finds, 2 * found);
        sumsFound = Arrays.copyOf(sumsFound, 2 * found);
      }
      int slot = (int) (sum % REMEMBERED_SUMS);
      int earlier = lastWithSum[slot];
      boolean known = earlier >= firstOfTail && earlier < found && sumsFound[earlier] == sum;
      finds[found] = known ? finds[earlier] : tails.logP(sum, upper);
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
