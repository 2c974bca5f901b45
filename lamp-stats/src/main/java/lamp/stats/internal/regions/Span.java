package lamp.stats.internal.regions;

import java.util.Comparator;
import java.util.Deque;

/** The places, ends included, that some overlapping significant regions cover, and their best. */
public record Span(int first, int last, long regions, RegionRun best) {
  /**
   * Puts a span in front of others that start no earlier, merging it with those that it overlaps.
   */
  static void push(Span span, Deque<Span> later, Comparator<RegionRun> order) {
    Span merged = span;
    while (!later.isEmpty() && later.peek().first <= merged.last) {
      Span other = later.pop();
      merged =
          new Span(
              merged.first,
              Math.max(merged.last, other.last),
              merged.regions + other.regions,
              order.compare(merged.best, other.best) <= 0 ? merged.best : other.best);
    }
    later.push(merged);
  }
}
