package lamp.api;

import java.util.Optional;

/** Sees one worker's share of a run. Only one thread at a time calls it. */
@FunctionalInterface
public interface CubeVisitor {
  /** Looks at one cube. {@link Step#PRUNE} gives up every other itemset that holds its base. */
  Step visit(Cube cube);

  /**
   * What this visitor does not need to see, from now to the end of the run. A miner may leave out a
   * cube that the screen rules out, if its base has {@link Query#maxSize()} items; it may as well
   * show it. It asks often, so return the same screen until there is a tighter one.
   */
  default Screen screen() {
    return Screen.NONE;
  }

  /**
   * A screen by sums over rows, to which the rule of {@link #screen()} applies. A miner may ask
   * just once. It speaks of rows by number, so do not pass it on to a run over other rows.
   */
  default Optional<SumScreen> sumScreen() {
    return Optional.empty();
  }

  /**
   * The same for a screen of pairs, which serves a maximum size of 2. It speaks of both rows and
   * items by number.
   */
  default Optional<PairScreen> pairScreen() {
    return Optional.empty();
  }

  /** Called once after this visitor's last visit, also after a stop, but not after a failure. */
  default void finish() {}
}
