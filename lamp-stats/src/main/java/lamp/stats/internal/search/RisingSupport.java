package lamp.stats.internal.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Root;
import lamp.api.RootProblem;
import lamp.api.Step;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Finds the root in one pass. Once the itemsets seen at the current support are too many, the root
 * is higher, so the support rises and those at the old one are taken off. Nothing at or above the
 * final support is ever skipped, so its count is exact.
 */
final class RisingSupport implements CubeCollector<SupportTally.Part> {
  private static final long serialVersionUID = 1;

  /** A worker reports this many times while it fills a limit, which bounds its overshoot. */
  private static final int REPORTS = 32;

  private static final int MOST_UNREPORTED_VISITS = 1 << 20;

  /** Limits grow exponentially, so a copy on another machine gets only the next few. */
  private static final int LIMITS_AHEAD = 8;

  private final transient @Nullable RootProblem problem;
  private final int floor;
  private final int maxSize;
  private final long mostVisits;
  private final ArrayList<BigInteger> limits = new ArrayList<>();
  private final SupportTally tally = new SupportTally();
  private BigInteger total = BigInteger.ZERO;
  private long visits;
  private volatile int support;
  private volatile long stride = 1;

  /** Starts at {@code floor}, and stops the run after {@code mostVisits}. */
  RisingSupport(RootProblem problem, int floor, long mostVisits) {
    this.problem = problem;
    this.floor = floor;
    this.maxSize = problem.maxSize();
    this.mostVisits = mostVisits;
    support = floor;
    rise();
  }

  /** The root, if the pass ran to its end. Otherwise the root is at least this support. */
  synchronized Root reached() {
    return Root.exact(support, total);
  }

  @Override
  public synchronized void merge(SupportTally.Part part) {
    tally.add(part);
    total = total.add(part.totalFrom(support));
    visits += part.visits();
    int before = support;
    rise();
    if (problem != null && support > before) {
      problem.monitor().phase("Finding the root", support);
    }
  }

  @Override
  public synchronized Step status() {
    return visits > mostVisits ? Step.STOP : Step.raiseSupport(support);
  }

  private void rise() {
    while (true) {
      while (problem != null && limits.size() <= support - floor + LIMITS_AHEAD) {
        limits.add(problem.limit(floor + limits.size()));
      }
      if (support - floor == limits.size()) {
        return;
      }
      BigInteger limit = limits.get(support - floor);
      stride = limit.bitLength() > 60 ? 1L << 55 : limit.longValue() / REPORTS + 1;
      if (total.compareTo(limit) <= 0) {
        return;
      }
      total = total.subtract(tally.at(support));
      int next = support + 1; // only ever written under the lock
      support = next;
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<SupportTally.Part> out) {
    return new Tallier(out);
  }

  private final class Tallier implements CubeVisitor {
    private final Consumer<SupportTally.Part> out;
    private final Members members = new Members(maxSize);
    private final SupportTally pending = new SupportTally();
    private long room = stride;
    private int unreported;

    Tallier(Consumer<SupportTally.Part> out) {
      this.out = out;
    }

    @Override
    public Step visit(Cube cube) {
      long count = members.countIfSmall(cube);
      if (count < 0) {
        BigInteger many = members.count(cube);
        pending.add(cube.support(), many);
        room -= many.bitLength() > 60 ? room : many.longValue();
      } else {
        pending.add(cube.support(), count);
        room -= count;
      }
      if (++unreported < MOST_UNREPORTED_VISITS && room > 0) {
        return Step.CONTINUE;
      }
      finish();
      return status();
    }

    @Override
    public void finish() {
      out.accept(pending.drain(unreported));
      unreported = 0;
      room = stride;
    }
  }
}
