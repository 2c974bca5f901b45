package lamp.miner.spark;

/** Abandons a shard whose results are too large to hold, so that it is split. */
final class ShardTooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  ShardTooLarge() {
    super("A shard's results are too large.", null, false, false);
  }
}
