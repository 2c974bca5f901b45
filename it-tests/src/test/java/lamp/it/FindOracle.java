package lamp.it;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.stats.Alternative;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The layered correction and essential patterns by their definitions, in exact fractions, over a
 * list of all itemsets. Sets of rows and of items are the bits of a word, so the data must be tiny.
 */
final class FindOracle {
  private final Dataset dataset;
  private final Alternative alternative;
  private final long all;
  private final long positive;
  private final long[] columns;
  private final long[] strata;

  /** An itemset, with its own p-value and p*. */
  record Entry(List<String> names, int support, BigFraction p, BigFraction largest) {}

  /** The itemsets under one threshold. */
  record Family(int root, int testable, List<Entry> significant, List<Entry> essential) {}

  FindOracle(Dataset dataset, Alternative alternative) {
    this.dataset = dataset;
    this.alternative = alternative;
    int rows = dataset.transactions().rowCount();
    all = (1L << rows) - 1;
    columns = new long[dataset.transactions().itemCount()];
    strata = new long[Math.max(1, dataset.stratumCount())];
    long marked = 0;
    for (int row = 0; row < rows; row++) {
      marked |= dataset.outcome().orElseThrow().isPositive(row) ? 1L << row : 0;
      strata[dataset.stratum(row)] |= 1L << row;
      for (int item : dataset.transactions().row(row)) {
        columns[item] |= 1L << row;
      }
    }
    positive = marked;
  }

  /** The itemsets within a group, each group being a set of items. */
  List<Integer> itemsets(int[] groups) {
    return IntStream.range(1, 1 << columns.length)
        .filter(set -> Arrays.stream(groups).anyMatch(group -> (set & ~group) == 0))
        .boxed()
        .toList();
  }

  /** The groups without constant items, and with each duplicate replaced by the first like it. */
  int[] merged(int[] groups) {
    int[] merged = new int[groups.length];
    for (int item = 0; item < columns.length; item++) {
      int first = 0;
      while (columns[first] != columns[item]) {
        first++;
      }
      for (int group = 0; group < groups.length; group++) {
        if (columns[item] != 0 && columns[item] != all && (groups[group] >> item & 1) != 0) {
          merged[group] |= 1 << first;
        }
      }
    }
    return merged;
  }

  /** Tarone's correction of these itemsets at this level. */
  Family correct(List<Integer> itemsets, BigFraction alpha) {
    List<Integer> testable = List.of();
    int root = 0;
    if (dataset.stratumCount() > 0) {
      testable = onLadder(itemsets, alpha);
      root = testable.stream().mapToInt(this::support).min().orElse(1);
    }
    for (int least = 1; root == 0; least++) {
      int from = least;
      testable = itemsets.stream().filter(set -> support(set) >= from).toList();
      root = psi(least).multiply(testable.size()).compareTo(alpha) <= 0 ? least : 0;
    }
    BigFraction threshold = alpha.divide(Math.max(1, testable.size()));
    Comparator<Entry> usual =
        Comparator.comparing(Entry::p)
            .thenComparing(entry -> -entry.support)
            .thenComparing(entry -> String.join("\0", entry.names));
    List<Entry> significant =
        testable.stream()
            .filter(set -> p(rows(set), positive).compareTo(threshold) <= 0)
            .map(this::entry)
            .sorted(usual)
            .toList();
    List<Entry> essential =
        significant.stream()
            .filter(entry -> entry.largest.compareTo(threshold) <= 0)
            .sorted(
                Comparator.<Entry>comparingInt(entry -> entry.names.size())
                    .thenComparing(Entry::largest)
                    .thenComparing(usual))
            .toList();
    return new Family(root, testable.size(), significant, essential);
  }

  private List<Integer> onLadder(List<Integer> itemsets, BigFraction alpha) {
    double[] least = itemsets.stream().mapToDouble(set -> attainable(rows(set))).toArray();
    for (int rung = 0; ; rung++) {
      double room = Math.pow(10, rung / 100.0);
      List<Integer> testable =
          IntStream.range(0, least.length)
              .filter(index -> least[index] <= alpha.doubleValue() / room * (1 + 1e-12))
              .mapToObj(itemsets::get)
              .toList();
      if (testable.size() <= room + 1e-9) {
        return testable;
      }
    }
  }

  /** In each stratum the rows get as many positives as they can, or as few. */
  private double attainable(long inside) {
    long most = 0;
    long fewest = 0;
    for (long stratum : strata) {
      int count = Long.bitCount(stratum & positive);
      most |= first(stratum & inside, stratum & ~inside, count);
      fewest |= first(stratum & ~inside, stratum & inside, count);
    }
    return Math.min(p(inside, most).doubleValue(), p(inside, fewest).doubleValue());
  }

  private BigFraction psi(int support) {
    BigFraction least = BigFraction.ONE;
    for (int size = 1; size <= Math.min(support, Long.bitCount(all)); size++) {
      for (long inside :
          List.of(first(positive, all & ~positive, size), first(all & ~positive, positive, size))) {
        least = min(least, p(inside, positive));
      }
    }
    return least;
  }

  private static long first(long preferred, long others, int count) {
    long chosen = 0;
    for (long source : new long[] {preferred, others}) {
      for (long left = source; left != 0 && Long.bitCount(chosen) < count; left &= left - 1) {
        chosen |= Long.lowestOneBit(left);
      }
    }
    return chosen;
  }

  private Entry entry(int set) {
    long inside = rows(set);
    List<String> names = new ArrayList<>();
    BigFraction upper = tail(inside, all, positive);
    BigFraction lower = tail(inside, all, ~positive);
    for (int item = 0; item < columns.length; item++) {
      if ((set >> item & 1) != 0) {
        names.add(dataset.itemNames().get(item));
        upper = max(upper, tail(inside, rows(set & ~(1 << item)), positive));
        lower = max(lower, tail(inside, rows(set & ~(1 << item)), ~positive));
      }
    }
    names.sort(null);
    return new Entry(names, support(set), p(inside, positive), sided(upper, lower));
  }

  private BigFraction p(long inside, long marked) {
    return sided(tail(inside, all, marked), tail(inside, all, ~marked));
  }

  private BigFraction sided(BigFraction upper, BigFraction lower) {
    return switch (alternative) {
      case GREATER -> upper;
      case LESS -> lower;
      case TWO_SIDED -> min(BigFraction.ONE, min(upper, lower).multiply(2));
    };
  }

  /** The share of all draws, stratum by stratum, that hold as many marked rows or more. */
  private BigFraction tail(long inside, long among, long marked) {
    long[] ways = {1};
    for (long stratum : strata) {
      int special = Long.bitCount(stratum & among & marked);
      int plain = Long.bitCount(stratum & among) - special;
      int drawn = Long.bitCount(stratum & inside);
      long[] next = new long[ways.length + drawn];
      for (int hits = Math.max(0, drawn - plain); hits <= Math.min(drawn, special); hits++) {
        long own =
            CombinatoricsUtils.binomialCoefficient(special, hits)
                * CombinatoricsUtils.binomialCoefficient(plain, drawn - hits);
        for (int before = 0; before < ways.length; before++) {
          next[before + hits] += ways[before] * own;
        }
      }
      ways = next;
    }
    return new BigFraction(
        BigInteger.valueOf(Arrays.stream(ways, Long.bitCount(inside & marked), ways.length).sum()),
        BigInteger.valueOf(Arrays.stream(ways).sum()));
  }

  private int support(int set) {
    return Long.bitCount(rows(set));
  }

  private long rows(int set) {
    long rows = all;
    for (int item = 0; item < columns.length; item++) {
      rows &= (set >> item & 1) != 0 ? columns[item] : all;
    }
    return rows;
  }

  private static BigFraction min(BigFraction first, BigFraction second) {
    return first.compareTo(second) <= 0 ? first : second;
  }

  private static BigFraction max(BigFraction first, BigFraction second) {
    return first.compareTo(second) >= 0 ? first : second;
  }
}
