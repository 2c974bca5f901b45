package lamp.stats.internal.regions;

/** One thread's part in a pass over the regions. */
interface RegionPass {
  /**
   * Takes the walk, which stands at a new start of this block, through as many runs as it needs.
   */
  void visitStart(RegionWalk walk, Block block);

  /** Called after the last start of each block. */
  default void finishBlock(Block block) {}
}
