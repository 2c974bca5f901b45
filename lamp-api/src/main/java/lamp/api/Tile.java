package lamp.api;

import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A part of one query's itemsets, to be mined once. A tile does not learn what another's visitor
 * has pruned.
 *
 * @see ItemsetMiner#tile
 */
public interface Tile {
  /** As {@link ItemsetMiner#mineCubes}, for this part. */
  <R extends Serializable> void mineCubes(CubeCollector<R> collector);

  /** As {@link ItemsetMiner#count}, for this part. */
  BigInteger count(@Nullable BigInteger limit);
}
