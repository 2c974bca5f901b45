package lamp.miner.eclat;

import java.util.Arrays;
import lamp.api.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One worker's depth-first walk. It keeps the current itemset as a base, the items branched on, and
 * free items, which are in all the base's rows. Subclasses decide what to do with each branch.
 */
abstract class Search {
  final Run run;
  final Tuning tuning;
  final boolean closed;
  final int maxSize;
  final BitExtender bitExtender;
  final ListExtender listExtender;
  int minSupport;
  int[] base = new int[16];
  int[] free = new int[16];
  int freeCount;

  private final Workers<Search> workers;
  private Node[] path = new Node[16];

  /** No node on the path above this depth has a branch to give away. */
  private int shallowest;

  Search(Run run) {
    this.run = run;
    this.tuning = run.tuning;
    this.closed = run.closed;
    this.maxSize = run.query.maxSize();
    this.workers = run.workers;
    this.bitExtender = new BitExtender(this);
    this.listExtender = new ListExtender(this);
  }

  /** Deals with the empty base, and returns whether to take the root's remaining branches. */
  abstract boolean start(Node root);

  /**
   * Deals with one branch. The base already ends in its item, and has {@code depth} items.
   *
   * @return the child, if its remaining branches are to be taken
   */
  abstract @Nullable Node branch(Node parent, int column, int depth);

  /** Hands over what is left, once all workers are done. */
  abstract void finish();

  final void run(Subtree task) {
    int depth = task.base.length;
    reserve(depth);
    System.arraycopy(task.base, 0, base, 0, depth);
    freeCount = 0;
    for (int item : task.free) {
      addFree(item);
    }
    shallowest = depth;
    minSupport = run.minSupport();
    if (task.whole && !start(task.node)) {
      return;
    }
    enter(task.node, depth);
    while (depth >= task.base.length && !workers.stopped()) {
      depth = step(depth);
    }
  }

  final void addFree(int item) {
    if (freeCount == free.length) {
      free = Arrays.copyOf(free, 2 * freeCount);
    }
    free[freeCount++] = item;
  }

  /** Takes the next branch of the node at this depth, and returns the depth to go on at. */
  private int step(int depth) {
    Node node = path[depth];
    int column = node.next;
    minSupport = run.minSupport();
    if (column >= node.size || node.supports[column] + node.settled < minSupport) {
      return depth - 1;
    }
    node.next += node.stride;
    if (workers.anyIdle() || tuning.alwaysShare()) {
      share(depth);
    }
    if (depth == 0) {
      run.branchTaken(node.size);
    }
    base[depth] = node.items[column];
    freeCount = node.freeCount;
    Node child = branch(node, column, depth + 1);
    if (child == null) {
      return depth;
    }
    enter(child, depth + 1);
    return depth + 1;
  }

  private void enter(Node node, int depth) {
    reserve(depth);
    path[depth] = node;
    shallowest = Math.min(shallowest, depth);
    node.freeCount = freeCount;
  }

  /** Forks half of the branches nearest the root, since they are the largest. */
  private void share(int depth) {
    for (; shallowest <= depth; shallowest++) {
      Node node = path[shallowest];
      if (node.next < node.size && node.standsAlone()) {
        int[] itsBase = Arrays.copyOf(base, shallowest);
        int[] itsFree = Arrays.copyOf(free, node.freeCount);
        workers.fork(new Subtree(node.split(), itsBase, itsFree, false));
        return;
      }
    }
  }

  private void reserve(int depth) {
    if (depth >= path.length) {
      path = Arrays.copyOf(path, 2 * depth);
      base = Arrays.copyOf(base, 2 * depth);
    }
  }
}
