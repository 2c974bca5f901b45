package lamp.api;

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

  /** Called once after this visitor's last visit, also after a stop, but not after a failure. */
  default void finish() {}
}
