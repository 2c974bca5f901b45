package lamp.stats.internal.regions;

import java.util.Arrays;
import java.util.stream.IntStream;
import lamp.api.Monitor;

/**
 * The regions that several segments have, as overlapping genes do. Each is one hypothesis, and
 * belongs to the first of its segments. Immutable.
 */
final class SharedRegions {
  private static final int NONE = -1;

  private final int[] items;
  private final int[] segmentOf;

  /** For each item its last place, and for each place the one before it with the same item. */
  private final int[] lastPlace;

  private final int[] earlier;
  private final int[] lengthsSeen;

  SharedRegions(int[] items, int[] segmentEnds, int itemCount, Monitor monitor) {
    this.items = items;
    segmentOf = new int[items.length];
    earlier = new int[items.length];
    lastPlace = new int[itemCount];
    Arrays.fill(lastPlace, NONE);
    for (int place = 0, segment = 0; place < items.length; place++) {
      segment += place == segmentEnds[segment] ? 1 : 0;
      segmentOf[place] = segment;
      earlier[place] = lastPlace[items[place]];
      lastPlace[items[place]] = place;
    }
    lengthsSeen = new int[items.length];
    for (int place = 0; place < items.length; place++) {
      monitor.check();
      for (int other = earlier[place]; other != NONE; other = earlier[other]) {
        // A match that began further left was measured there.
        int length = agree(place, other, -1) ? 0 : matchLength(place, other);
        for (int step = 0; step < length; step++) {
          lengthsSeen[place + step] = Math.max(lengthsSeen[place + step], length - step);
        }
      }
    }
  }

  /** Whether two places' segments both reach so far from them, and have the same item there. */
  private boolean agree(int one, int other, int step) {
    return reaches(one, step) && reaches(other, step) && items[one + step] == items[other + step];
  }

  private boolean reaches(int place, int step) {
    int there = place + step;
    return there >= 0 && there < items.length && segmentOf[there] == segmentOf[place];
  }

  private int matchLength(int one, int other) {
    int length = 0;
    while (agree(one, other, length)) {
      length++;
    }
    return length;
  }

  /** The length of the longest region from this start that an earlier segment has too. */
  int lengthSeenBefore(int start) {
    return lengthsSeen[start];
  }

  /** Every segment that has the region of these places. */
  IntStream segmentsWith(int first, int last) {
    return IntStream.iterate(
            lastPlace[items[first]], place -> place != NONE, place -> earlier[place])
        .filter(place -> matchLength(first, place) > last - first)
        .map(place -> segmentOf[place]);
  }
}
