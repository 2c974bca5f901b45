package lamp.miner.lcm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import lamp.api.CubeVisitor;
import lamp.api.Transactions;
import lamp.api.Workers;
import org.jspecify.annotations.Nullable;

/** One thread's depth-first search. With no visitor it counts. */
final class LcmSearch {
  /** A database with fewer candidates is mined sooner than it is handed to another thread. */
  private static final int MIN_SHARED_CANDIDATES = 12;

  private static final int PROGRESS_REPORTS = 256;
  private static final int[] INPUT_NAMES = {};

  private final LcmRun run;
  private final @Nullable CubeVisitor visitor;
  private final boolean countsAll;
  private final int maxSize;
  private final Hypercube cube = new Hypercube();
  private final Reduction reduction;
  private final ItemsetCount tally;
  private final List<ListDatabase> lists = new ArrayList<>();
  private final List<BitmapDatabase> bitmaps = new ArrayList<>();
  private @Nullable ItemsMachine machine;

  /** Roughly the number of steps taken so far. */
  private long cost;

  LcmSearch(LcmRun run, @Nullable CubeVisitor visitor) {
    this.run = run;
    this.visitor = visitor;
    this.countsAll = visitor == null && !run.closed;
    this.maxSize = run.query.maxSize();
    this.reduction = new Reduction(run);
    this.tally = new ItemsetCount(run);
  }

  /** Reduces the input, and lets every thread take candidates from the result. */
  void start() {
    Transactions data = run.query.data();
    if (data.rowCount() < run.minSupport()) {
      return;
    }
    BitSet marked = visitor == null ? new BitSet() : run.query.marked();
    cube.weight = Weight.of(data.rowCount(), marked.cardinality());
    reduction.countInput(data, marked);
    int candidates = reduction.classify(cube, data.itemCount(), INPUT_NAMES);
    if (countsAll && tally.passesLimit(candidates)) {
      run.add(BigInteger.valueOf(candidates));
      return;
    }
    boolean empty = cube.size + cube.freeCount == 0;
    if ((!empty && !report()) || candidates == 0) {
      return;
    }
    Database root = reduction.fitsBitmaps() ? new BitmapDatabase() : new ListDatabase();
    reduction.number(root, INPUT_NAMES);
    reduction.fill(root, data, marked);
    if (run.stopped()) {
      return;
    }
    if (hasFewRows(root)) {
      expand(root, 0);
      return;
    }
    Share share = new Share(root, cube, firstToExtend(root), true);
    for (int thread = 0; thread < run.query.threads(); thread++) {
      run.workers.fork(share);
    }
  }

  /** Hands over what is still held back. */
  void finish() {
    if (visitor == null) {
      tally.flush();
    } else {
      visitor.finish();
    }
  }

  /** Reports the cube, and tells whether to look for its extensions. */
  private boolean report() {
    if (cube.size > maxSize) {
      return false;
    }
    if (visitor == null) {
      tally.addCube(cube.size, cube.freeCount);
    } else if (cube.support() < run.minSupport() || !run.obey(visitor.visit(cube))) {
      return false;
    }
    return cube.size < maxSize;
  }

  /** Mines all extensions of the cube, whose rows are in the database. */
  private void expand(Database database, int depth) {
    if (countsAll && countedByMachine(database)) {
      return;
    }
    // Which of search and lattice is quicker is hard to foresee. Searching until that has cost as
    // much as the lattice would is never much worse than the better of the two.
    long budget = hasFewRows(database) ? cost + RowLattice.cost(database) : Long.MAX_VALUE;
    int candidate = firstToExtend(database);
    for (; candidate < database.candidates && isWanted(database, candidate); candidate++) {
      if (cost > budget) {
        cost += RowLattice.cost(database);
        RowLattice lattice = new RowLattice(database, run);
        run.add(lattice.countExtensions(candidate, cube.freeCount, maxSize - cube.size));
        return;
      }
      extend(database, candidate, depth);
    }
  }

  /** Such a database stays on one thread, which has to see all that its search costs. */
  private boolean hasFewRows(Database database) {
    return countsAll && RowLattice.accepts(database);
  }

  private boolean isWanted(Database database, int candidate) {
    return Weight.support(database.itemWeights[candidate]) >= run.minSupport() && !run.stopped();
  }

  /** Mines the extensions of the cube that hold this candidate and no later one. */
  private void extend(Database database, int candidate, int depth) {
    if (run.closed && !database.preservesPrefix(candidate)) {
      return;
    }
    int size = cube.size;
    int freeCount = cube.freeCount;
    cube.addToBase(database.names[candidate]);
    cube.weight = database.itemWeights[candidate];
    if (candidate == 0 || (cube.size == maxSize && !run.closed)) {
      report();
    } else {
      database.countFrequencies(candidate, run.closed, reduction);
      cost += (long) reduction.pickedCount * candidate;
      int candidates = reduction.classify(cube, candidate, database.names);
      if (report() && candidates > 0) {
        descend(database, candidate, candidates, depth + 1);
      }
    }
    cube.size = size;
    cube.freeCount = freeCount;
  }

  private void descend(Database parent, int candidate, int candidates, int depth) {
    boolean leavesOnly = !run.closed && (candidates == 1 || cube.size + 1 == maxSize);
    if (leavesOnly && countsAll) {
      tally.addCubes(cube.size + 1, cube.freeCount, candidates);
      return;
    }
    Database child = databaseAt(depth);
    reduction.number(child, parent.names);
    if (leavesOnly) {
      // Their supports are known and they have no extensions, so they need no rows.
      expand(child, depth);
      return;
    }
    reduction.fill(child, parent, candidate);
    if (candidates >= MIN_SHARED_CANDIDATES && !hasFewRows(child) && run.workers.anyIdle()) {
      run.workers.fork(new Share(child.copy(), cube, 0, false));
    } else {
      expand(child, depth);
    }
  }

  private Database databaseAt(int depth) {
    while (lists.size() <= depth) {
      lists.add(new ListDatabase());
      bitmaps.add(new BitmapDatabase());
    }
    return reduction.fitsBitmaps() ? bitmaps.get(depth) : lists.get(depth);
  }

  /**
   * When counting, candidates that are frequent together add their subsets as if they were free.
   */
  private int firstToExtend(Database database) {
    if (!countsAll) {
      return 0;
    }
    int together = database.frequentRun(run.minSupport(), reduction);
    for (int candidate = 0; candidate < together; candidate++) {
      tally.addCube(cube.size + 1, cube.freeCount + candidate);
    }
    return together;
  }

  private boolean countedByMachine(Database database) {
    if (!(database instanceof BitmapDatabase rows)
        || !ItemsMachine.accepts(rows.candidates, cube.support())
        || cube.size + cube.freeCount + rows.candidates > maxSize) {
      return false;
    }
    if (machine == null) {
      machine = new ItemsMachine(run);
    }
    tally.addShifted(machine.countNonEmpty(rows, run.minSupport()), cube.freeCount);
    cost += machine.cost;
    return true;
  }

  /** A database with its cube, for other threads. All threads draw on the root's share at once. */
  private static final class Share implements Workers.Task<LcmSearch> {
    private final Database database;
    private final Hypercube cube;
    private final AtomicInteger next;
    private final boolean root;

    Share(Database database, Hypercube cube, int first, boolean root) {
      this.database = database;
      this.cube = new Hypercube().set(cube);
      this.next = new AtomicInteger(first);
      this.root = root;
    }

    @Override
    public void run(LcmSearch search) {
      search.cube.set(cube);
      if (root) {
        draw(search);
      } else {
        search.expand(database, 0);
      }
      search.tally.flush();
    }

    private void draw(LcmSearch search) {
      int count = database.candidates;
      int candidate = next.getAndIncrement();
      while (candidate < count && search.isWanted(database, candidate)) {
        if (candidate % (count / PROGRESS_REPORTS + 1) == 0) {
          search.run.query.monitor().progress((double) candidate / count);
        }
        search.extend(database, candidate, 0);
        candidate = next.getAndIncrement();
      }
    }
  }
}
