package lamp.miner.spark;

import java.math.BigInteger;
import java.util.function.Consumer;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.Step;
import lamp.api.Tile;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/** Adds up the miner's own counts. Each shard may stop at what is left of the limit. */
final class CountAction implements TiledAction<BigInteger> {
  private static final long serialVersionUID = 1;

  private final @Nullable BigInteger limit;
  private BigInteger total = BigInteger.ZERO;

  CountAction(@Nullable BigInteger limit) {
    this.limit = limit;
  }

  BigInteger total() {
    return total;
  }

  @Override
  public Kind kind() {
    return Kind.CUBES;
  }

  @Override
  public Batch open(Transactions data, Consumer<BigInteger> out) {
    BigInteger before = total;
    return new Batch() {
      @Override
      public Step mine(ItemsetMiner miner, Shard shard, Query query) {
        merge(miner.within(shard).count(query, limit == null ? null : limit.subtract(total)));
        return status();
      }

      @Override
      public void finish() {
        out.accept(total.subtract(before));
      }
    };
  }

  @Override
  public Step mine(Tile tile, int support, Consumer<BigInteger> out) {
    out.accept(tile.count(limit == null ? null : limit.subtract(total)));
    return Step.CONTINUE;
  }

  @Override
  public void merge(BigInteger part) {
    total = total.add(part);
  }

  @Override
  public Step status() {
    return limit != null && total.compareTo(limit) > 0 ? Step.STOP : Step.CONTINUE;
  }
}
