package lamp.miner.fpgrowth;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The count of a whole run, which stops the run when it passes a limit. */
final class Total implements Supplier<Growth> {
  /** Two numbers of at most this size add up without overflow. */
  static final long FAR = 1L << 61;

  private final GrowthRun run;
  private final @Nullable BigInteger limit;
  private BigInteger sum = BigInteger.ZERO;

  Total(GrowthRun run, @Nullable BigInteger limit) {
    this.run = run;
    this.limit = limit;
  }

  /** Does the work, and returns its count. */
  BigInteger count() {
    run.grow(this);
    return add(BigInteger.ZERO);
  }

  @Override
  public Growth get() {
    return new Growth(run, new Subtotal(this, run.query.maxSize()));
  }

  /** The least count above the limit, or {@link #FAR} if that is less. */
  long enough() {
    return limit == null || limit.bitLength() > 60 ? FAR : Math.max(1, limit.longValue() + 1);
  }

  synchronized BigInteger add(BigInteger part) {
    sum = sum.add(part);
    if (limit != null && sum.compareTo(limit) > 0) {
      run.workers.stop();
    }
    return sum;
  }
}
