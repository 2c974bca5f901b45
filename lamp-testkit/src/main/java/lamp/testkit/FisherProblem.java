package lamp.testkit;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.api.CubeCollector;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.RootProblem;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * A root problem in whole numbers, with Psi(x) = C(n, x) / C(N, x) and alpha = 1 / {@code oneIn}.
 * Here N is {@code rows} and n is {@code saturation}, also over a sample of the rows.
 */
record FisherProblem(Query query, boolean closed, int rows, int saturation, int oneIn)
    implements RootProblem {
  private static final ItemsetMiner MINER = new ReferenceMiner();

  FisherProblem(Query query, boolean closed, int positives, int oneIn) {
    this(query, closed, query.data().rowCount(), positives, oneIn);
  }

  @Override
  public Transactions data() {
    return query.data();
  }

  @Override
  public BigInteger limit(int support) {
    BigInteger above = BigInteger.ONE;
    BigInteger below = BigInteger.valueOf(oneIn);
    for (int drawn = 0; drawn < Math.min(support, saturation); drawn++) {
      above = above.multiply(BigInteger.valueOf(rows - drawn));
      below = below.multiply(BigInteger.valueOf(saturation - drawn));
    }
    return above.divide(below);
  }

  @Override
  public boolean fits(int support, BigInteger count) {
    return count.compareTo(limit(support)) <= 0;
  }

  @Override
  public BigInteger count(int support, @Nullable BigInteger limit) {
    Query asked = query.withMinSupport(support);
    return closed ? MINER.countClosed(asked, limit) : MINER.count(asked, limit);
  }

  @Override
  public <R extends Serializable> void mine(int support, CubeCollector<R> collector) {
    RecordingCollector.mine(MINER, query.withMinSupport(support), closed, collector);
  }

  @Override
  public RootProblem over(Transactions sample) {
    Query other = Query.of(sample, 1).withMaxSize(maxSize()).withMonitor(monitor());
    return new FisherProblem(other, closed, rows, saturation, oneIn);
  }

  @Override
  public int maxSize() {
    return query.maxSize();
  }

  @Override
  public boolean complete() {
    return !closed;
  }

  @Override
  public long seed() {
    return 1;
  }

  @Override
  public int subsample() {
    return 2;
  }

  @Override
  public int repeats() {
    return 2;
  }

  @Override
  public double precision() {
    return 0.1;
  }

  @Override
  public Monitor monitor() {
    return query.monitor();
  }

  @Override
  public String toString() {
    String size = maxSize() == Query.ANY_SIZE ? "" : " of at most " + maxSize() + " items";
    return (closed ? "closed" : "all")
        + " itemsets"
        + size
        + ", n "
        + saturation
        + ", alpha 1/"
        + oneIn;
  }
}
