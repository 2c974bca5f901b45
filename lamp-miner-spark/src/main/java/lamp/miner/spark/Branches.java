package lamp.miner.spark;

import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.ShardProjection;

/**
 * Partitions a shard, the same way on every machine. Its candidates are sorted by falling support.
 * Branch 0 keeps the first few of them optional. Each later branch requires the next candidate, and
 * keeps the earlier ones optional, so branches tend to grow gradually.
 *
 * <p>Items in all the shard's rows stay optional in every branch, where they are free again. They
 * are branched on only for a plain listing, or when nothing else is left to split.
 */
final class Branches {
  /** So few candidates are quicker to mine together than to project one by one. */
  private static final int MOST_IN_FIRST = 12;

  /** Rough costs of handing a shard to a miner: for each call, and for each cell projected. */
  private static final long CALL_NANOS = 200_000;

  private static final long CELL_NANOS = 10;

  private final int[] required;
  private final int[] candidates;
  private final int[] supports;
  private final int first;
  private final int rows;
  private final boolean oneCube;
  private final long overhead;
  private final BitSet optional = new BitSet();
  private int optionalCandidates;

  /** The query's support must be the one that the run began with. */
  Branches(Query query, Action.Kind kind, Shard shard) {
    ShardProjection projection = new ShardProjection(query.data(), shard, query.minSupport());
    required = shard.required();
    rows = projection.rowCount();
    int[] free = projection.free();
    int[] narrowing = projection.candidates();
    boolean closed = kind == Action.Kind.CLOSED;
    boolean ends =
        required.length + (closed ? free.length : 0) >= query.maxSize()
            || (closed && projection.coveredFromOutside());
    oneCube = kind == Action.Kind.CUBES && narrowing.length == 0;
    boolean branchesOnFree = oneCube || kind == Action.Kind.ITEMSETS;
    long[] keys = new long[ends ? 0 : narrowing.length + (branchesOnFree ? free.length : 0)];
    for (int index = 0; index < keys.length; index++) {
      int item = index < narrowing.length ? narrowing[index] : free[index - narrowing.length];
      keys[index] = (long) (rows - projection.support(item)) << 32 | item;
    }
    Arrays.sort(keys);
    candidates = new int[keys.length];
    supports = new int[keys.length];
    Arrays.setAll(candidates, index -> (int) keys[index]);
    Arrays.setAll(supports, index -> projection.support(candidates[index]));
    first = Math.min(MOST_IN_FIRST, keys.length / 2);
    for (int index = 0; index < free.length && !branchesOnFree; index++) {
      optional.set(free[index]);
    }
    long projected = rows;
    for (int index = first; index < supports.length; index++) {
      projected += supports[index];
    }
    long rowLength = 1 + projection.cellCount() / Math.max(1, rows);
    overhead = count() * CALL_NANOS + projected * rowLength * CELL_NANOS;
  }

  /** The number of branches; 1 if the shard cannot be split. */
  int count() {
    return candidates.length - first + 1;
  }

  /** Whether the shard is a single cube, which is quick unless its members are listed. */
  boolean isOneCube() {
    return oneCube;
  }

  /** Roughly the nanoseconds that mining branch by branch adds. */
  long overhead() {
    return overhead;
  }

  /** The highest support in this branch and the later ones. */
  int support(int branch) {
    return branch == 0 ? rows : supports[first + branch - 1];
  }

  Shard shard(int branch) {
    int earlier = branch == 0 ? first : first + branch - 1;
    while (optionalCandidates < earlier) {
      optional.set(candidates[optionalCandidates++]);
    }
    while (optionalCandidates > earlier) {
      optional.clear(candidates[--optionalCandidates]);
    }
    if (branch == 0) {
      return Shard.of(required, optional);
    }
    int[] longer = Arrays.copyOf(required, required.length + 1);
    longer[required.length] = candidates[earlier];
    return Shard.of(longer, optional);
  }
}
