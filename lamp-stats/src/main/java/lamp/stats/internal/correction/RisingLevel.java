package lamp.stats.internal.correction;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Monitor;
import lamp.api.Root;
import lamp.api.Step;
import lamp.api.SumScreen;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.EndRates;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.TestableScreen;
import lamp.stats.internal.family.Itemsets;
import org.jspecify.annotations.Nullable;

/**
 * Tarone's correction for a test whose bound depends on more than the support, as in FACS
 * (Papaxanthos, Llinares-Lopez, Bodenham and Borgwardt, 2016). It finds the first {@link Level}
 * below alpha that the itemsets able to reach it fit. One pass counts them by level, moves on from
 * a level once it is overfull, and prunes by the lower envelope. Nothing that reaches the final
 * level is ever skipped, so the order of the visits does not matter.
 */
public final class RisingLevel implements CubeCollector<RisingLevel.Bin[]> {
  private static final long serialVersionUID = 1;

  /** A worker reports this many times while it fills a level, which bounds its overshoot. */
  private static final int REPORTS = 32;

  private static final int MOST_UNREPORTED_VISITS = 1 << 16;

  private final Association test;
  private final int rows;
  private final int maxSize;

  /** The level rises no further, so all beyond it are counted with it. */
  private final int lastIndex;

  private final transient @Nullable Monitor monitor;
  private final TreeMap<Integer, Bin> bins = new TreeMap<>();
  private BigInteger total = BigInteger.ZERO;
  private Level level;
  private int support;
  private transient @Nullable EndRates rates;

  /** The itemsets whose last level has this index. */
  record Bin(int index, BigInteger count, int leastSupport) implements Serializable {}

  private RisingLevel(
      Association test, Itemsets itemsets, double logTop, int lastIndex, Monitor monitor) {
    this.test = test;
    this.lastIndex = lastIndex;
    this.monitor = monitor;
    rows = itemsets.data().rowCount();
    maxSize = itemsets.maxSize();
    level = new Level(logTop, 0);
    support = test.leastSupport(logTop, rows);
  }

  /** Finds Tarone's level. */
  static RisingLevel search(Association test, Itemsets itemsets, double alpha, Monitor monitor) {
    int last = (int) (logMostMembers(itemsets) / Level.STEP) + 1;
    // A p-value that lies on a rung, as 1/200 does below 0.05, must reach it however it rounds.
    double logTop = Math.log(alpha) + test.tolerance();
    return new RisingLevel(test, itemsets, logTop, last, monitor).run(itemsets);
  }

  /** No family has more members than there are combinations, or than the rows have subsets. */
  private static double logMostMembers(Itemsets itemsets) {
    Transactions data = itemsets.data();
    if (itemsets.sizeLimited()) {
      BigInteger all = Itemsets.combinations(data.itemCount(), itemsets.maxSize());
      return Logs.of(all.max(BigInteger.ONE));
    }
    int longest = 0;
    for (int row = 0; row < data.rowCount(); row++) {
      longest = Math.max(longest, data.length(row));
    }
    return longest * Logs.TWO + Math.log(data.rowCount());
  }

  /** Only counts the itemsets that could reach this p-value. */
  public static RisingLevel count(
      Association test, Itemsets itemsets, double logP, Monitor monitor) {
    return new RisingLevel(test, itemsets, logP, 0, monitor).run(itemsets);
  }

  /** The level reached so far. */
  public synchronized Level level() {
    return level;
  }

  /** The itemsets that reach the level, and their least support; 1 if there are none. */
  public synchronized Root root() {
    int least = bins.isEmpty() ? 1 : rows;
    for (Bin bin : bins.values()) {
      least = Math.min(least, bin.leastSupport);
    }
    return Root.exact(least, total);
  }

  private RisingLevel run(Itemsets itemsets) {
    announce();
    itemsets.mineMembers(status().minSupport(), this);
    return this;
  }

  @Override
  public synchronized void merge(Bin[] part) {
    for (Bin bin : part) {
      if (bin.index >= level.index()) {
        Bin old = bins.getOrDefault(bin.index, new Bin(bin.index, BigInteger.ZERO, rows));
        int least = Math.min(old.leastSupport, bin.leastSupport);
        bins.put(bin.index, new Bin(bin.index, old.count.add(bin.count), least));
        total = total.add(bin.count);
      }
    }
    int before = level.index();
    while (level.index() < lastIndex && !level.fits(total)) {
      Bin left = bins.remove(level.index());
      total = left == null ? total : total.subtract(left.count);
      level = level.next();
    }
    if (level.index() > before) {
      int raised = test.leastSupport(level.logP(), rows);
      if (raised > support) {
        support = raised;
        announce();
      }
    }
  }

  @Override
  public synchronized Step status() {
    return Step.raiseSupport(support);
  }

  private synchronized void announce() {
    if (monitor != null) {
      monitor.phase("Counting testable combinations", support);
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Bin[]> out) {
    return new Sorter(test.scorer(data), out);
  }

  private synchronized EndRates rates() {
    if (rates == null) {
      rates = new EndRates(test, new Level(level.logTop(), lastIndex).logP());
    }
    return rates;
  }

  /** The least support so far of an itemset that is testable at any level. */
  private synchronized int leastSureSupport() {
    Bin sure = bins.get(lastIndex);
    return sure == null ? Integer.MAX_VALUE : sure.leastSupport;
  }

  private final class OpenBin {
    final Members members = new Members(maxSize);
    final int index;
    int leastSupport = rows;

    OpenBin(int index) {
      this.index = index;
    }
  }

  /** Works from a snapshot of the level, which is never too strict, only too lax. */
  private final class Sorter implements CubeVisitor, TestableScreen.Count {
    private final Scorer scorer;
    private final Consumer<Bin[]> out;
    private final double tolerance = test.tolerance();
    private final @Nullable OpenBin[] byIndex = new OpenBin[lastIndex + 1];
    private final List<OpenBin> used = new ArrayList<>();
    private Level known = level();
    private int sureSupport = leastSureSupport();
    private long skipped;
    private double room;
    private int visits;

    Sorter(Scorer scorer, Consumer<Bin[]> out) {
      this.scorer = scorer;
      this.out = out;
    }

    @Override
    public Step visit(Cube cube) {
      scorer.load(cube);
      int index = Math.min(lastIndex, known.indexOf(scorer));
      if (index >= known.index()) {
        add(index, cube);
      } else if (scorer.logEnvelope() > known.logP() + tolerance) {
        return Step.PRUNE;
      }
      if (++visits < MOST_UNREPORTED_VISITS && room >= 0) {
        return Step.CONTINUE;
      }
      finish();
      return status();
    }

    private void add(int index, Cube cube) {
      OpenBin bin = byIndex[index];
      if (bin == null) {
        bin = new OpenBin(index);
        byIndex[index] = bin;
        used.add(bin);
      }
      bin.members.add(cube);
      bin.leastSupport = Math.min(bin.leastSupport, cube.support());
      sureSupport = index == lastIndex ? Math.min(sureSupport, cube.support()) : sureSupport;
      long members = bin.members.countIfSmall(cube);
      room -= members < 0 ? bin.members.count(cube).doubleValue() : (double) members;
    }

    @Override
    public Optional<SumScreen> sumScreen() {
      return test.rowScores().isEmpty()
          ? Optional.empty()
          : Optional.of(new TestableScreen(rates(), this));
    }

    @Override
    public double logLevel() {
      return known.logP() + tolerance;
    }

    /** The least support of all is reported, so only those that cannot lower it go unseen. */
    @Override
    public int countedFrom() {
      return sureSupport;
    }

    @Override
    public void add(long itemsets) {
      skipped += itemsets;
      room -= (double) itemsets;
      if (room < 0) {
        finish();
      }
    }

    @Override
    public void finish() {
      List<Bin> part = new ArrayList<>(used.size());
      for (OpenBin bin : used) {
        part.add(new Bin(bin.index, bin.members.take(), bin.leastSupport));
        byIndex[bin.index] = null;
      }
      used.clear();
      if (skipped > 0) {
        part.add(new Bin(lastIndex, BigInteger.valueOf(skipped), sureSupport));
        skipped = 0;
      }
      out.accept(part.toArray(new Bin[0]));
      known = level();
      sureSupport = Math.min(sureSupport, leastSureSupport());
      visits = 0;
      room = lastIndex == 0 ? Double.MAX_VALUE : Math.exp(known.index() * Level.STEP) / REPORTS;
    }
  }
}
