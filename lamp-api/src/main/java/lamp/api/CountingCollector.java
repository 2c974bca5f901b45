package lamp.api;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the members of the cubes it sees, and stops the run once they pass a limit. It turns a
 * miner's {@link ItemsetMiner#mineCubes} into its {@link ItemsetMiner#count}.
 */
public final class CountingCollector implements CubeCollector<BigInteger> {
  private static final long serialVersionUID = 1;
  private static final int BATCH = 4096;

  private final int maxSize;
  private final @Nullable BigInteger limit;
  private BigInteger total = BigInteger.ZERO;

  /** Counts members of at most {@code maxSize} items; a null limit counts them all. */
  public CountingCollector(int maxSize, @Nullable BigInteger limit) {
    this.maxSize = maxSize;
    this.limit = limit;
  }

  /** The count so far. */
  public synchronized BigInteger total() {
    return total;
  }

  @Override
  public synchronized void merge(BigInteger part) {
    total = total.add(part);
  }

  @Override
  public synchronized Step status() {
    return limit != null && total.compareTo(limit) > 0 ? Step.STOP : Step.CONTINUE;
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<BigInteger> out) {
    Members members = new Members(maxSize);
    long enough = limit == null || limit.bitLength() > 60 ? 1L << 61 : limit.longValue() + 1;
    return new CubeVisitor() {
      private int visits;

      @Override
      public Step visit(Cube cube) {
        members.add(cube);
        if (++visits < BATCH && !members.reached(enough)) {
          return Step.CONTINUE;
        }
        finish();
        return status();
      }

      @Override
      public void finish() {
        visits = 0;
        out.accept(members.take());
      }
    };
  }
}
