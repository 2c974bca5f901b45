package lamp.stats.internal.interactions;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.PairScreen;
import lamp.api.RowSet;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.stats.internal.leads.LeadCandidate;

/** One pass that tests the interactions of one size. Items go by the miner's numbers. */
final class InteractionCollector implements CubeCollector<InteractionCollector.Part> {
  private static final long serialVersionUID = 1;

  /** A p-value that equals its threshold passes, however it was rounded. */
  private static final double TOLERANCE = 1e-10;

  private static final int FINDINGS_PER_REPORT = 1 << 10;

  private final InteractionModel model;
  private final RowSet[] unknown;
  private final int[] columnOf;
  private final int size;
  private final double logThreshold;
  private final int capacity;
  private final TreeSet<LeadCandidate> kept = new TreeSet<>(LeadCandidate.BEST_FIRST);
  private long significant;
  private long essential;
  private double logBest;

  /** What one worker saw since it last reported. */
  record Part(long significant, double logBest, ArrayList<LeadCandidate> essential)
      implements Serializable {}

  /** Prepares to keep the best {@code capacity} of the essential ones. */
  InteractionCollector(
      InteractionModel model, TestedItems items, int size, double logThreshold, int capacity) {
    this.model = model;
    unknown = items.unknown();
    columnOf = items.columns();
    this.size = size;
    this.logThreshold = logThreshold;
    this.capacity = capacity;
  }

  synchronized long significant() {
    return significant;
  }

  synchronized long essential() {
    return essential;
  }

  synchronized double logBest() {
    return logBest;
  }

  synchronized List<LeadCandidate> kept() {
    return new ArrayList<>(kept);
  }

  @Override
  public synchronized void merge(Part part) {
    significant += part.significant;
    essential += part.essential.size();
    logBest = Math.min(logBest, part.logBest);
    for (LeadCandidate found : part.essential) {
      kept.add(found);
      if (kept.size() > capacity) {
        kept.pollLast();
      }
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Part> out) {
    return new Worker(data, out);
  }

  private final class Worker implements CubeVisitor {
    private final Consumer<Part> out;
    private final Factors factors;
    private final FactorTest test;
    private final Optional<PairScreen> pairScreen;
    private final int[] items = new int[size];
    private ArrayList<LeadCandidate> found = new ArrayList<>();
    private long passed;
    private double ownBest = logBest();

    Worker(Transactions data, Consumer<Part> out) {
      this.out = out;
      factors = new Factors(data, unknown, model.treated);
      InteractionScreen screen = new InteractionScreen(unknown, data.rowCount());
      test = new FactorTest(model, screen, data.itemCount());
      test.careBelow(reach());
      boolean byTable = model.treated == null && model.kind == InteractionModel.Kind.BINARY;
      pairScreen = byTable ? Optional.of(screen) : Optional.empty();
    }

    @Override
    public Step visit(Cube cube) {
      if (cube.size() < size) {
        return Step.CONTINUE;
      }
      for (int index = 0; index < size; index++) {
        items[index] = cube.item(index);
      }
      Arrays.sort(items);
      if (model.treated != null || columnOf[items[0]] != columnOf[items[1]]) {
        examine();
      }
      return Step.CONTINUE;
    }

    private void examine() {
      factors.load(items);
      BothTails tails = test.tails(factors);
      double logP = tails.logP();
      if (logP < ownBest) {
        boolean tightens = ownBest > logThreshold;
        ownBest = logP;
        if (tightens) {
          test.careBelow(reach());
        }
      }
      if (logP > logThreshold + TOLERANCE) {
        return;
      }
      passed++;
      double logLargest = logLargest(tails);
      if (logLargest <= logThreshold + TOLERANCE) {
        found.add(new LeadCandidate(items.clone(), tails.raises(), logP, logLargest, logThreshold));
      }
      if (found.size() >= FINDINGS_PER_REPORT) {
        finish();
      }
    }

    /** Under a treatment, each item must change its effect within the rows of the others. */
    private double logLargest(BothTails own) {
      BothTails largest = own;
      for (int place = 0; model.treated != null && size > 1 && place < size; place++) {
        if (largest.logP() <= logThreshold + TOLERANCE) {
          factors.loadWithin(items, place);
          largest = largest.atLeast(test.tails(factors));
        }
      }
      return largest.logP();
    }

    /** Of interest are the significant ones, and until there is one the best so far. */
    private double reach() {
      return Math.min(0, Math.max(ownBest, logThreshold) + TOLERANCE);
    }

    @Override
    public Optional<PairScreen> pairScreen() {
      return pairScreen;
    }

    @Override
    public void finish() {
      out.accept(new Part(passed, ownBest, found));
      found = new ArrayList<>();
      passed = 0;
    }
  }
}
