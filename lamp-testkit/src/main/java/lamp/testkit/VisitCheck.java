package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lamp.api.Itemset;
import lamp.api.ItemsetMiner;
import lamp.api.Step;

/** Runs {@link ItemsetMiner#mine}, and checks each visit as it comes. */
final class VisitCheck {
  private VisitCheck() {}

  /** Chooses the answer to a visit; {@code seen} counts the visits, from 1. */
  interface Answer {
    Step to(List<Integer> items, int seen);
  }

  /**
   * Returns the visits. Each has the right support, and is {@code start} or extends an unpruned
   * one.
   */
  static List<List<Integer>> run(
      ItemsetMiner miner, Sample sample, List<Integer> start, Answer answer) {
    List<List<Integer>> visited = new ArrayList<>();
    Set<List<Integer>> extensible = new HashSet<>(Set.of(List.<Integer>of()));
    AtomicInteger callers = new AtomicInteger();
    miner.mine(
        sample.data,
        sample.minSupport,
        (Itemset itemset) -> {
          assertEquals(1, callers.incrementAndGet(), "visits at one time");
          List<Integer> items = IntStream.of(itemset.toArray()).boxed().toList();
          assertEquals(
              sample.support(items),
              itemset.support(),
              () -> "support of " + items + " on " + sample);
          assertTrue(
              items.equals(start)
                  || items.stream().anyMatch(item -> extensible.contains(without(items, item))),
              () -> items + " extends no visited, unpruned itemset, on " + sample);
          visited.add(items);
          Step step = answer.to(items, visited.size());
          if (!step.prunes()) {
            extensible.add(items);
          }
          callers.decrementAndGet();
          return step;
        });
    return visited;
  }

  private static List<Integer> without(List<Integer> items, int item) {
    return items.stream().filter(other -> other != item).toList();
  }
}
