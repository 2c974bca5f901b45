package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Screen;
import lamp.api.Step;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/** Copies every cube it is shown. It reports only through merge, so it works on any machine. */
final class RecordingCollector implements CubeCollector<RecordingCollector.Part> {
  private static final long serialVersionUID = 1;

  private final Policy policy;
  private final ArrayList<Visit> visits = new ArrayList<>();
  private final ArrayList<String> faults = new ArrayList<>();

  /** Chooses the answer to a visit; {@code seen} counts this visitor's visits, from 1. */
  interface Policy extends Serializable {
    Step answer(Visit visit, int seen);

    /** The visitor's screen after this many visits. */
    default Screen screen(int seen) {
      return Screen.NONE;
    }
  }

  /** A copy of a cube. The rows are null if the miner did not have them at hand. */
  record Visit(
      List<Integer> base, List<Integer> free, int support, int marked, @Nullable BitSet rows)
      implements Serializable {
    static Visit of(Cube cube) {
      int[] buffer = new int[cube.support()];
      BitSet rows = null;
      if (cube.copyRows(buffer)) {
        rows = new BitSet();
        IntStream.of(buffer).forEach(rows::set);
      }
      return new Visit(
          IntStream.of(cube.toArray()).boxed().toList(),
          IntStream.range(0, cube.freeCount()).map(cube::freeItem).boxed().toList(),
          cube.support(),
          cube.markedSupport(),
          rows);
    }

    /** The cube's members, each with its items ascending. */
    List<List<Integer>> members(int maxSize) {
      List<List<Integer>> members = new ArrayList<>(List.of(base));
      for (int item : free) {
        for (int index = members.size() - 1; index >= 0; index--) {
          if (members.get(index).size() < maxSize) {
            List<Integer> longer = new ArrayList<>(members.get(index));
            longer.add(item);
            longer.sort(null);
            members.add(longer);
          }
        }
      }
      members.removeIf(items -> items.isEmpty() || items.size() > maxSize);
      return members;
    }
  }

  /** What one visitor saw, and the rules that it saw broken. */
  record Part(List<Visit> visits, List<String> faults) implements Serializable {}

  private RecordingCollector(Policy policy) {
    this.policy = policy;
  }

  /** Mines, checks each cube against the sample's answers, and returns the cubes. */
  static List<Visit> run(
      ItemsetMiner miner, Sample sample, Query query, boolean closed, Policy policy) {
    RecordingCollector recorder = new RecordingCollector(policy);
    mine(miner, query, closed, recorder);
    assertEquals(List.of(), recorder.faults, sample::toString);
    for (Visit visit : recorder.visits) {
      check(visit, sample, query, closed);
    }
    return recorder.visits;
  }

  static <R extends Serializable> void mine(
      ItemsetMiner miner, Query query, boolean closed, CubeCollector<R> collector) {
    if (closed) {
      miner.mineClosed(query, collector);
    } else {
      miner.mineCubes(query, collector);
    }
  }

  static List<List<Integer>> members(List<Visit> visits, int maxSize) {
    return visits.stream().flatMap(visit -> visit.members(maxSize).stream()).toList();
  }

  private static void check(Visit visit, Sample sample, Query query, boolean closed) {
    List<List<Integer>> members = visit.members(query.maxSize());
    assertFalse(members.isEmpty(), () -> visit + " has no member, on " + sample);
    assertTrue(!closed || visit.free().isEmpty(), () -> visit + " is closed but has free items");
    BitSet rows = sample.rows(members.get(0));
    for (List<Integer> items : members) {
      assertEquals(rows, sample.rows(items), () -> "free items change the rows of " + visit);
    }
    assertEquals(
        rows.cardinality(), visit.support(), () -> "support of " + visit + " on " + sample);
    assertTrue(
        !visit.base().isEmpty() || visit.support() == sample.data.rowCount(),
        () -> visit + " has an empty base, but not every row, on " + sample);
    BitSet marked = query.marked();
    marked.and(rows);
    assertEquals(
        marked.cardinality(), visit.marked(), () -> "marked rows of " + visit + " on " + sample);
    if (visit.rows() != null) {
      assertEquals(rows, visit.rows(), () -> "copyRows of " + visit + " on " + sample);
    }
  }

  @Override
  public synchronized void merge(Part part) {
    visits.addAll(part.visits());
    faults.addAll(part.faults());
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Part> out) {
    return new Copier(policy, out);
  }

  /** Hands over nothing until the end, so a miner that forgets {@code finish} loses itemsets. */
  private static final class Copier implements CubeVisitor {
    private final List<Visit> seen = new ArrayList<>();
    private final AtomicInteger callers = new AtomicInteger();
    private final Policy policy;
    private final Consumer<Part> out;
    private boolean finished;

    Copier(Policy policy, Consumer<Part> out) {
      this.policy = policy;
      this.out = out;
    }

    @Override
    public Step visit(Cube cube) {
      require(callers.incrementAndGet() == 1, "two threads called one visitor at once");
      require(!finished, "a visit came after finish()");
      Visit visit = Visit.of(cube);
      seen.add(visit);
      Step step = policy.answer(visit, seen.size());
      callers.decrementAndGet();
      return step;
    }

    @Override
    public Screen screen() {
      return policy.screen(seen.size());
    }

    @Override
    public void finish() {
      require(!finished, "finish() was called twice");
      finished = true;
      out.accept(new Part(List.copyOf(seen), List.of()));
    }

    private void require(boolean kept, String fault) {
      if (!kept) {
        out.accept(new Part(List.of(), List.of(fault)));
      }
    }
  }
}
