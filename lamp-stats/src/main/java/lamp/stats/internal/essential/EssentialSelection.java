package lamp.stats.internal.essential;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lamp.api.Cube;
import lamp.api.Transactions;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.patterns.Candidate;
import lamp.stats.internal.patterns.Ranking;
import lamp.stats.internal.patterns.Selection;

/**
 * Keeps the essential patterns. A free item does not narrow the rows, so of a cube's members only
 * the base can be essential. A pass over all sizes gives no totals, and so can also cut a branch in
 * which some item can no longer add enough.
 */
final class EssentialSelection implements Selection<EssentialSelection.Picked> {
  /** The size of a pass over all sizes. */
  static final int EVERY_SIZE = 0;

  private static final long serialVersionUID = 1;
  private static final long STEPS_PER_REPORT = 1 << 27;

  private final ItemTests.Plan plan;
  private final ItemTests.Limit limit;
  private final Ranking ranking;
  private final int size;
  private final double mostSteps;
  private final Essentials kept;
  private long count;
  private long testSteps;

  /** The patterns that one worker found, and the work of the tests that it made. */
  record Picked(ArrayList<Essentials.Entry> essential, long steps) implements Serializable {}

  /** The pass gives up once its {@link #steps} are above {@code mostSteps}. */
  EssentialSelection(
      ItemTests.Plan plan,
      ItemTests.Limit limit,
      Ranking ranking,
      int size,
      int capacity,
      double mostSteps) {
    this.plan = plan;
    this.limit = limit;
    this.ranking = ranking;
    this.size = size;
    this.mostSteps = mostSteps;
    kept = new Essentials(capacity, ranking);
  }

  long count() {
    return count;
  }

  List<Essentials.Entry> best() {
    return kept.inOrder();
  }

  /** The work of testing this many significant itemsets. It is the same for every miner. */
  double steps(BigInteger significant) {
    return testSteps + significant.doubleValue() * plan.stepsPerItemset(size);
  }

  @Override
  public boolean exhausted(BigInteger significant) {
    return steps(significant) > mostSteps;
  }

  @Override
  public void merge(Picked picked) {
    testSteps += picked.steps;
    count += picked.essential.size();
    for (Essentials.Entry entry : picked.essential) {
      kept.add(entry);
    }
  }

  @Override
  public Picker<Picked> open(Transactions data, Scorer scorer, Runnable report) {
    return new EssentialPicker(data, scorer, report);
  }

  private final class EssentialPicker implements Picker<Picked>, Predicate<int[]> {
    private final Scorer scorer;
    private final Runnable report;
    private final ItemTests tests;
    private final int[] items;
    private ArrayList<Essentials.Entry> found = new ArrayList<>();
    private long steps;

    EssentialPicker(Transactions data, Scorer scorer, Runnable report) {
      this.scorer = scorer;
      this.report = report;
      tests = new ItemTests(data, plan);
      items = new int[data.itemCount()];
    }

    @Override
    public boolean rulesOut(Cube cube) {
      if (size != EVERY_SIZE || cube.size() == 0) {
        return false;
      }
      load(cube);
      return tests.hopeless(limit);
    }

    @Override
    public void offer(Cube cube) {
      if (cube.size() < Math.max(1, size)) {
        return;
      }
      load(cube);
      if (tests.allPass(limit, cube)) {
        ranking.forEachMember(cube, cube.size(), this);
      }
      steps += tests.takeSteps();
      if (steps >= STEPS_PER_REPORT) {
        report.run();
      }
    }

    private void load(Cube cube) {
      for (int index = 0; index < cube.size(); index++) {
        items[index] = cube.item(index);
      }
      tests.load(items, cube.size());
    }

    /** Keeps the base, which is the only member of its size. */
    @Override
    public boolean test(int[] ranks) {
      Candidate candidate = new Candidate(scorer.score(), ranks);
      double logLargest = Math.max(candidate.score().logP(), tests.logLargestPassed());
      found.add(new Essentials.Entry(candidate, logLargest, tests.passedUpper()));
      return false;
    }

    @Override
    public Picked take() {
      Picked picked = new Picked(found, steps);
      found = new ArrayList<>();
      steps = 0;
      return picked;
    }
  }
}
