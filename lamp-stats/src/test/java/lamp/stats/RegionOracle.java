package lamp.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.stats.internal.association.WaysToDraw;

/** Every region of small data, with p-values from exact fractions. Logarithms are natural. */
final class RegionOracle {
  private static final double ROUNDING = 1e-9;

  private final Alternative side;
  private final List<Integer> items = new ArrayList<>();
  private final List<Entry> all = new ArrayList<>();
  private final long[] weights;
  private final int[] strata;
  private final WaysToDraw ways;

  /** A region, by its places in the order of the items. The better of two is the lesser. */
  record Entry(
      int first, int last, List<Integer> rows, int positives, double logP, double logAttainable)
      implements Comparable<Entry> {
    int length() {
      return last - first + 1;
    }

    @Override
    public int compareTo(Entry other) {
      if (Math.abs(logP - other.logP) > ROUNDING) {
        return Double.compare(logP, other.logP);
      }
      return length() != other.length() ? length() - other.length() : first - other.first;
    }
  }

  RegionOracle(Dataset data, List<Locus> loci, int maxLength, Alternative side) {
    this.side = side;
    int rows = data.transactions().rowCount();
    weights =
        IntStream.range(0, rows)
            .mapToLong(row -> data.outcome().orElseThrow().isPositive(row) ? 1 : 0)
            .toArray();
    strata = IntStream.range(0, rows).map(data::stratum).toArray();
    ways = new WaysToDraw(weights, strata);
    IntStream.range(0, data.itemNames().size())
        .filter(item -> data.transactions().support(item) > 0)
        .forEach(items::add);
    List<String> chromosomes =
        loci.isEmpty()
            ? Collections.nCopies(data.itemNames().size(), "")
            : loci.stream().map(Locus::chromosome).toList();
    items.sort(
        Comparator.<Integer>comparingInt(item -> chromosomes.indexOf(chromosomes.get(item)))
            .thenComparingLong(item -> loci.isEmpty() ? item : loci.get(item).position()));
    for (int first = 0; first < items.size(); first++) {
      TreeSet<Integer> held = new TreeSet<>();
      for (int last = first; last < items.size() && last - first < maxLength; last++) {
        if (chromosomes.get(item(first)).equals(chromosomes.get(item(last)))) {
          Arrays.stream(data.transactions().transpose().row(item(last))).forEach(held::add);
          all.add(entry(first, last, List.copyOf(held)));
        }
      }
    }
  }

  int item(int place) {
    return items.get(place);
  }

  List<Entry> all() {
    return all;
  }

  /** The regions that Tarone's correction tests. */
  List<Entry> onLadder(double alpha) {
    for (int rung = 0; ; rung++) {
      double room = Math.pow(10, rung / 100.0);
      List<Entry> reaching =
          all.stream().filter(e -> e.logAttainable <= Math.log(alpha / room) + ROUNDING).toList();
      if (reaching.size() <= room + ROUNDING) {
        return reaching;
      }
    }
  }

  /** The least p-value of any region, were these the rows' classes. */
  double logLeastP(int[] classes) {
    return all.stream()
        .mapToDouble(e -> logP(e.rows, e.rows.stream().mapToLong(row -> classes[row]).sum()))
        .min()
        .orElse(0);
  }

  /** The connected sets of overlapping regions, in the order of their best. */
  static List<List<Entry>> clusters(List<Entry> significant) {
    List<List<Entry>> clusters = new ArrayList<>();
    int reached = -1;
    for (Entry entry :
        significant.stream().sorted(Comparator.comparingInt(Entry::first)).toList()) {
      if (entry.first > reached) {
        clusters.add(new ArrayList<>());
      }
      clusters.get(clusters.size() - 1).add(entry);
      reached = Math.max(reached, entry.last);
    }
    clusters.sort(Comparator.comparing(Collections::min));
    return clusters;
  }

  private Entry entry(int first, int last, List<Integer> rows) {
    long most = 0;
    long least = 0;
    for (int stratum : Arrays.stream(strata).distinct().toArray()) {
      long inside = rows.stream().filter(row -> strata[row] == stratum).count();
      long[] own =
          IntStream.range(0, strata.length)
              .filter(row -> strata[row] == stratum)
              .mapToLong(row -> weights[row])
              .toArray();
      long positives = Arrays.stream(own).sum();
      most += Math.min(inside, positives);
      least += Math.max(0, inside - (own.length - positives));
    }
    int hits = (int) rows.stream().mapToLong(row -> weights[row]).sum();
    return new Entry(
        first, last, rows, hits, logP(rows, hits), Math.min(logP(rows, most), logP(rows, least)));
  }

  private double logP(List<Integer> inside, long hits) {
    int[] rows = inside.stream().mapToInt(row -> row).toArray();
    double upper = ways.logTail(rows, hits, true);
    double lower = ways.logTail(rows, hits, false);
    return switch (side) {
      case GREATER -> upper;
      case LESS -> lower;
      case TWO_SIDED -> Math.min(0, Math.log(2) + Math.min(upper, lower));
    };
  }
}
