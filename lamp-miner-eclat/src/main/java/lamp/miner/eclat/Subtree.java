package lamp.miner.eclat;

import lamp.api.Workers;

/** A task: the remaining branches of a node, with the itemset that leads to it. */
final class Subtree implements Workers.Task<Search> {
  final Node node;
  final int[] base;
  final int[] free;

  /** Whether this is the whole tree, so that the node's own itemset is still to be visited. */
  final boolean whole;

  Subtree(Node node, int[] base, int[] free, boolean whole) {
    this.node = node;
    this.base = base;
    this.free = free;
    this.whole = whole;
  }

  @Override
  public void run(Search search) {
    search.run(this);
  }
}
