package lamp.stats.internal.correction;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.api.CubeCollector;
import lamp.api.Monitor;
import lamp.api.RootProblem;
import lamp.api.Transactions;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.family.Itemsets;
import org.jspecify.annotations.Nullable;

/** Tarone's correction for a test whose bound depends on the support alone. */
public final class TaroneProblem implements RootProblem {
  private static final String PHASE = "Finding the root";

  private final Settings settings;
  private final Association test;
  private final Itemsets itemsets;

  /** The problem for this test and family. */
  public TaroneProblem(Settings settings, Association test, Itemsets itemsets) {
    this.settings = settings;
    this.test = test;
    this.itemsets = itemsets;
  }

  @Override
  public Transactions data() {
    return itemsets.data();
  }

  @Override
  public int saturation() {
    return test.saturation();
  }

  @Override
  public BigInteger limit(int support) {
    return test.limit(support, settings.alpha).divide(BigInteger.valueOf(settings.shares));
  }

  @Override
  public boolean fits(int support, BigInteger count) {
    double room =
        Math.log(settings.alpha / settings.shares) - test.logPsi(support) - Logs.of(count);
    return Math.abs(room) > test.tolerance() ? room > 0 : count.compareTo(limit(support)) <= 0;
  }

  @Override
  public BigInteger count(int support, @Nullable BigInteger limit) {
    monitor().phase(PHASE, support);
    return itemsets.count(support, limit);
  }

  @Override
  public <R extends Serializable> void mine(int support, CubeCollector<R> collector) {
    monitor().phase(PHASE, support);
    itemsets.mineMembers(support, collector);
  }

  @Override
  public RootProblem over(Transactions rows) {
    return new TaroneProblem(settings, test, itemsets.over(rows));
  }

  @Override
  public int maxSize() {
    return settings.maxArity;
  }

  @Override
  public boolean complete() {
    return itemsets.complete();
  }

  /** Whether a count is the miner's own, which may be far quicker than visiting the members. */
  public boolean countedByMiner() {
    return itemsets.countedByMiner();
  }

  @Override
  public long seed() {
    return settings.seed;
  }

  @Override
  public int subsample() {
    return settings.subsample;
  }

  @Override
  public int repeats() {
    return settings.repeats;
  }

  @Override
  public double precision() {
    return settings.precision;
  }

  @Override
  public Monitor monitor() {
    return settings.monitor;
  }
}
