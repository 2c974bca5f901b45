package lamp.miner.spark;

import java.io.Serializable;
import java.util.function.Consumer;
import lamp.api.Step;
import lamp.api.Tile;

/**
 * An action that can also be done tile by tile.
 *
 * @param <R> a partial result
 */
interface TiledAction<R extends Serializable> extends Action<R> {
  /**
   * On a copy: mines one tile, and tells whether the run should stop or raise its support.
   *
   * @param support the support that the run has risen to
   */
  Step mine(Tile tile, int support, Consumer<R> out);
}
