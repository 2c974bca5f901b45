package lamp.miner.spark;

import java.io.Serializable;

/**
 * How finely work is cut. It changes the speed, never the answer.
 *
 * @param grain the nanoseconds that a shard should take; 0 splits every shard that can be split
 * @param slice the nanoseconds after which a task hands back what it has not begun
 * @param bytes the size of results at which it does so too, and at which a shard is split
 */
record Granularity(long grain, long slice, int bytes) implements Serializable {
  static final Granularity DEFAULT = new Granularity(80_000_000, 100_000_000, 2 << 20);

  Granularity withTimes(long newGrain, long newSlice) {
    return new Granularity(newGrain, newSlice, bytes);
  }
}
