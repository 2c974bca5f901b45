package lamp.miner.fpgrowth;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import lamp.api.CubeVisitor;
import lamp.api.Transactions;
import lamp.api.Workers;
import org.jspecify.annotations.Nullable;

/** The FP-growth recursion, on one thread. */
final class Growth {
  /** A tree of fewer items is not worth waking another thread for. */
  private static final int MIN_ITEMS_TO_FORK = 14;

  /** A node of a pattern base is climbed, counted, sorted and inserted. */
  private static final int STEPS_PER_NODE = 4;

  private final GrowthRun run;
  private final CubeVisitor visitor;

  /** The visitor, if only the number of all itemsets is wanted, so that shortcuts are allowed. */
  private final @Nullable Subtotal subtotal;

  private final int maxSize;
  private final PatternBase base;
  private final PackedTree packed;
  private @Nullable PrefixTree[] trees = new PrefixTree[16];
  private GrownItemset pattern = new GrownItemset();
  private @Nullable ClosureCheck closure;

  /** A rough measure of the work done so far. */
  private long steps;

  Growth(GrowthRun run, CubeVisitor visitor) {
    this.run = run;
    this.visitor = visitor;
    this.subtotal = !run.closedOnly && visitor instanceof Subtotal counter ? counter : null;
    this.maxSize = run.query.maxSize();
    this.base = new PatternBase(run);
    this.packed = new PackedTree(run);
  }

  /** Builds the tree of the input, and sets all threads to work on it. */
  void start() {
    Transactions data = run.query.data();
    if (!run.wants(data.rowCount())) {
      return;
    }
    BitSet marked = run.query.marked();
    int[] items = new int[data.itemCount()];
    for (int item = 0; item < items.length; item++) {
      items[item] = item;
    }
    pattern.setCount(data.rowCount() + marked.cardinality() * PrefixTree.MARKED_ROW);
    base.gatherInput(marked);
    int frequent = base.select(pattern, items);
    if (subtotal != null && frequent >= subtotal.enough()) {
      subtotal.add(frequent, 0);
      return;
    }
    if ((pattern.size() + pattern.freeCount() > 0 && !show()) || frequent == 0) {
      return;
    }
    PrefixTree tree = new PrefixTree();
    base.writeHeader(tree, items);
    base.writeInput(tree, marked);
    if (run.workers.stopped()) {
      return;
    }
    closure = run.closedOnly ? new ClosureCheck(data, tree) : null;
    if (hasFewPaths(tree)) {
      mine(tree, 0);
    } else {
      fork(tree, 0, run.query.threads());
    }
  }

  void finish() {
    visitor.finish();
  }

  /** Shows the pattern to the visitor, and returns whether it should grow. */
  private boolean show() {
    return pattern.size() <= maxSize
        && run.wants(pattern.support())
        && run.follow(visitor.visit(pattern))
        && pattern.size() < maxSize;
  }

  /** Grows the pattern by each item of its conditional tree. */
  private void mine(PrefixTree tree, int depth) {
    int rank = countFrequentPath(tree);
    // Few paths can be counted by branching on them. That may take far more or far less time than
    // growth, so growth goes first and may use as many steps as the other way would.
    long lastStep = hasFewPaths(tree) ? steps + LongPaths.steps(tree) : Long.MAX_VALUE;
    if (closure != null) {
      closure.exclude(tree);
    }
    for (; rank < tree.itemCount && run.wants(tree.support(rank)); rank++) {
      if (subtotal != null && steps > lastStep) {
        steps += LongPaths.steps(tree);
        int room = maxSize - pattern.size();
        subtotal.add(new LongPaths(tree, run).count(rank, pattern.freeCount(), room));
        return;
      }
      grow(tree, rank, depth);
    }
    if (closure != null) {
      closure.allow(tree, rank, tree.itemCount);
    }
  }

  private boolean hasFewPaths(PrefixTree tree) {
    return subtotal != null && tree.pathCount <= PrefixTree.FEW_PATHS;
  }

  /** When counting, adds all subsets of the path of the first ranks, and returns its length. */
  private int countFrequentPath(PrefixTree tree) {
    if (subtotal == null) {
      return 0;
    }
    int room = maxSize - pattern.size();
    for (int rank = 0; rank < tree.frequentPath; rank++) {
      subtotal.addSubsets(1, pattern.freeCount() + rank, room - 1);
    }
    return tree.frequentPath;
  }

  /** Mines the itemsets whose last item in the tree's order has this rank. */
  private void grow(PrefixTree tree, int rank, int depth) {
    if (closure != null && !closure.enter(tree.items[rank], depth)) {
      return;
    }
    int size = pattern.size();
    int freeCount = pattern.freeCount();
    pattern.grow(tree.items[rank], tree.itemCounts[rank]);
    if (rank == 0 || (pattern.size() == maxSize && !run.closedOnly)) {
      show();
    } else if (rank < tree.singlePath) {
      // The item's only node has every earlier item above it.
      for (int above = 0; above < rank; above++) {
        pattern.addPerfect(tree.items[above], run.closedOnly);
      }
      show();
    } else {
      steps += STEPS_PER_NODE * (long) base.gather(tree, rank);
      int frequent = base.select(pattern, tree.items);
      if (show() && frequent > 0 && !countBase(frequent)) {
        project(tree.items, frequent, depth + 1);
      }
    }
    pattern.cutBack(size, freeCount);
  }

  /** Counts the pattern's extensions without a tree of nodes, if it can. */
  private boolean countBase(int frequent) {
    if (subtotal == null) {
      return false;
    }
    int room = maxSize - pattern.size();
    if (frequent == 1 || room == 1) {
      subtotal.addSubsets(frequent, pattern.freeCount(), room - 1);
      return true;
    }
    if (frequent > PackedTree.MAX_ITEMS || frequent + pattern.freeCount() > room) {
      return false;
    }
    base.writePacked(packed);
    subtotal.add(packed.countItemsets(subtotal.enough()), pattern.freeCount());
    steps += packed.steps();
    return true;
  }

  private void project(int[] items, int frequent, int depth) {
    if (depth >= trees.length) {
      trees = Arrays.copyOf(trees, 2 * depth);
    }
    PrefixTree tree = trees[depth];
    if (tree == null) {
      tree = new PrefixTree();
      trees[depth] = tree;
    }
    base.writeHeader(tree, items);
    // The header table is enough for items that will be shown but not projected.
    if (frequent > 1 && (run.closedOnly || pattern.size() + 1 < maxSize)) {
      base.writeNodes(tree);
      if (frequent >= MIN_ITEMS_TO_FORK && !hasFewPaths(tree) && run.workers.anyIdle()) {
        trees[depth] = null;
        fork(tree, depth, 1);
        return;
      }
    }
    mine(tree, depth);
  }

  /** Gives the tree away, to be mined by this many threads. */
  private void fork(PrefixTree tree, int depth, int threads) {
    int first = countFrequentPath(tree);
    Graft graft = new Graft(tree, first, depth, this);
    for (int thread = 0; thread < threads && first < tree.itemCount; thread++) {
      run.workers.fork(graft);
    }
  }

  /** Takes ranks of a tree that other threads may be taking from too. */
  private void adopt(Graft graft) {
    PrefixTree tree = graft.tree;
    pattern = graft.pattern.copy();
    ClosureCheck check = graft.closure == null ? null : graft.closure.copy(graft.depth);
    closure = check;
    if (check != null) {
      check.exclude(tree);
    }
    int allowed = 0;
    int rank = graft.nextRank.getAndIncrement();
    while (rank < tree.itemCount && run.wants(tree.support(rank))) {
      if (check != null) {
        check.allow(tree, allowed, rank);
        allowed = rank;
      }
      if (graft.depth == 0 && rank % (1 + tree.itemCount / 200) == 0) {
        run.query.monitor().progress(rank / (double) tree.itemCount);
      }
      grow(tree, rank, graft.depth);
      rank = graft.nextRank.getAndIncrement();
    }
    if (visitor instanceof Subtotal counter) {
      counter.finish();
    }
  }

  /** A conditional tree with all that another thread needs to mine it. */
  private static final class Graft implements Workers.Task<Growth> {
    final PrefixTree tree;
    final AtomicInteger nextRank;
    final int depth;
    final GrownItemset pattern;
    final @Nullable ClosureCheck closure;

    Graft(PrefixTree tree, int firstRank, int depth, Growth from) {
      this.tree = tree;
      this.nextRank = new AtomicInteger(firstRank);
      this.depth = depth;
      this.pattern = from.pattern.copy();
      this.closure = from.closure == null ? null : from.closure.copy(depth);
    }

    @Override
    public void run(Growth growth) {
      growth.adopt(this);
    }
  }
}
