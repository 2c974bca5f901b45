package lamp.stats.internal.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamp.api.Locus;
import lamp.api.Monitor;
import lamp.api.RowSet;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * The items that are in some row, in the order of their positions, as segments that no region
 * leaves: the chromosomes or, with groups, each group's items on one chromosome. An item's place is
 * its index in that order; it has one in each of its groups. Immutable.
 */
public final class ItemOrder {
  private final Transactions data;
  private final int[] items;
  private final int[] segmentEnds;
  private final int outOfOrder;
  private final int itemsInSomeRow;

  /** For each segment, its group; none if there are no groups. */
  private final List<String> groupNames = new ArrayList<>();

  private final @Nullable SharedRegions shared;

  /** Some of a group's items, by their ranks in the order of all. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  private record Segment(String group, int[] ranks) {}

  /**
   * Orders the items by their loci or, if there are none, by their numbers. Groups are given by
   * name, each with its items.
   */
  public ItemOrder(
      Transactions data, List<Locus> loci, @Nullable Map<String, int[]> groups, Monitor monitor) {
    this.data = data;
    int[] kept = IntStream.range(0, data.itemCount()).filter(i -> data.support(i) > 0).toArray();
    int[] chromosomes = chromosomes(loci, data.itemCount());
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(item -> chromosomes[item])
            .thenComparingLong(item -> loci.get(item).position());
    int descents = 0;
    for (int place = 1; place < kept.length && !loci.isEmpty(); place++) {
      descents += order.compare(kept[place - 1], kept[place]) > 0 ? 1 : 0;
    }
    outOfOrder = descents;
    itemsInSomeRow = kept.length;
    int[] sorted =
        descents == 0
            ? kept
            : Arrays.stream(kept).boxed().sorted(order).mapToInt(item -> item).toArray();
    if (groups == null) {
      items = sorted;
      segmentEnds = ends(sorted, chromosomes);
      shared = null;
      return;
    }
    List<Segment> segments = segments(groups, sorted, chromosomes);
    items =
        segments.stream()
            .flatMapToInt(own -> Arrays.stream(own.ranks))
            .map(rank -> sorted[rank])
            .toArray();
    segmentEnds = new int[segments.size()];
    for (int index = 0, end = 0; index < segmentEnds.length; index++) {
      end += segments.get(index).ranks.length;
      segmentEnds[index] = end;
      groupNames.add(segments.get(index).group);
    }
    shared = new SharedRegions(items, segmentEnds, data.itemCount(), monitor);
  }

  /** For each item, its chromosome, numbered in order of first appearance. */
  private static int[] chromosomes(List<Locus> loci, int itemCount) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] chromosomes = new int[itemCount];
    for (int item = 0; item < loci.size(); item++) {
      chromosomes[item] =
          numbers.computeIfAbsent(loci.get(item).chromosome(), unseen -> numbers.size());
    }
    return chromosomes;
  }

  /** For each chromosome of these ordered items, the index after its last. */
  private static int[] ends(int[] ordered, int[] chromosomes) {
    return IntStream.rangeClosed(1, ordered.length)
        .filter(
            at -> at == ordered.length || chromosomes[ordered[at]] != chromosomes[ordered[at - 1]])
        .toArray();
  }

  /** By position, then the longest first, then by name: the order of the groups does not matter. */
  private static List<Segment> segments(
      Map<String, int[]> groups, int[] sorted, int[] chromosomes) {
    int[] rankOf = new int[chromosomes.length];
    Arrays.fill(rankOf, -1);
    for (int rank = 0; rank < sorted.length; rank++) {
      rankOf[sorted[rank]] = rank;
    }
    List<Segment> segments = new ArrayList<>();
    for (Map.Entry<String, int[]> group : groups.entrySet()) {
      int[] ranks =
          Arrays.stream(group.getValue())
              .map(item -> rankOf[item])
              .filter(rank -> rank >= 0)
              .sorted()
              .toArray();
      int from = 0;
      for (int end : ends(Arrays.stream(ranks).map(rank -> sorted[rank]).toArray(), chromosomes)) {
        segments.add(new Segment(group.getKey(), Arrays.copyOfRange(ranks, from, end)));
        from = end;
      }
    }
    segments.sort(
        Comparator.<Segment>comparingInt(segment -> segment.ranks[0])
            .thenComparingInt(segment -> -segment.ranks.length)
            .thenComparing(Segment::group));
    return segments;
  }

  /** The number of places. */
  public int size() {
    return items.length;
  }

  /** The number of items that some row holds, whether or not they are in a group. */
  public int itemsInSomeRow() {
    return itemsInSomeRow;
  }

  /** The item at this place. */
  public int item(int place) {
    return items[place];
  }

  /** How many items came after one that they should precede. */
  public int outOfOrder() {
    return outOfOrder;
  }

  int rows() {
    return data.rowCount();
  }

  /** For each segment, the place after its last. */
  int[] segmentEnds() {
    return segmentEnds;
  }

  /** The first end that makes with this start a region that no earlier segment has. */
  int firstNewEnd(int start) {
    return shared == null ? start : start + shared.lengthSeenBefore(start);
  }

  /** The names of all the groups in which the items of these places are a region. */
  public List<String> groupsOf(int first, int last) {
    if (shared == null) {
      return List.of();
    }
    return shared.segmentsWith(first, last).mapToObj(groupNames::get).sorted().toList();
  }

  /** Writes the rows of this place, ascending, and returns their number. */
  int copyRows(int place, int[] into) {
    return data.column(items[place]).copyTo(into);
  }

  /** The rows that hold any item from the first place to the last, ascending. */
  public int[] rowsOf(int first, int last) {
    if (first == last) {
      return data.column(items[first]).toArray();
    }
    long[] held = new long[(rows() + 63) >>> 6];
    for (int place = first; place <= last; place++) {
      data.column(items[place]).addTo(held);
    }
    return RowSet.ofWords(held).toArray();
  }
}
