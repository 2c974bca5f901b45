package lamp.miner.spark;

import java.io.Serializable;
import lamp.api.Shard;

/**
 * Work that remains: a whole shard, or a range of its {@link Branches}.
 *
 * @param to the end of the range, or 0 for the whole shard
 * @param expected the nanoseconds that the shard, or the first branch in the range, may take
 * @param share roughly how much of the run this is
 */
record ShardRange(Shard shard, int from, int to, long expected, double share)
    implements Serializable {
  /** Expected of a branch far from any that has been timed. */
  static final long UNKNOWN = Long.MAX_VALUE;

  static ShardRange whole(Shard shard, long expected, double share) {
    return new ShardRange(shard, 0, 0, expected, share);
  }

  boolean isWhole() {
    return to == 0;
  }

  /** The number of branches in the range. */
  int width() {
    return to - from;
  }

  /** The branches before {@code cut}. */
  ShardRange before(int cut) {
    return new ShardRange(shard, from, cut, expected, shareBefore(cut));
  }

  /** The branches from {@code cut} on. */
  ShardRange after(int cut, long expectedThere) {
    return new ShardRange(shard, cut, to, expectedThere, share - shareBefore(cut));
  }

  /** A branch is taken to weigh in proportion to its index, the number of its optional items. */
  double shareBefore(int cut) {
    return share * (cut - from) * (cut + from) / ((double) width() * (to + from));
  }
}
