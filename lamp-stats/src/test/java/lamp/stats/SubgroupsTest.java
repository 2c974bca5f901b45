package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.testkit.ReferenceMiner;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Thresholds, gaps and both directions, against the definition in exact fractions. */
class SubgroupsTest {
  private static final int ROWS = 110;
  private static final int MOST_ITEMS = 3;
  private static final BigInteger[][] CHOOSE = pascal();

  @Test
  void layersAndEssentialPatternsAreThoseOfABruteForce() {
    int longer = 0;
    int lostToGaps = 0;
    for (int seed = 0; seed < 16; seed++) {
      Dataset data = table(new Random(seed));
      BruteForce expected = new BruteForce(data);
      Lamp lamp = Lamp.defaults().maxArity(MOST_ITEMS).topAll().threads(1 + seed % 2);
      Result result = (seed % 4 == 3 ? lamp.miner(new ReferenceMiner()) : lamp).subgroups(data);
      List<String> layers = new ArrayList<>();
      for (Layer layer : result.threshold().layers()) {
        layers.add(layer.rootSupport() + " " + layer.testable() + " " + layer.significant());
      }
      assertEquals(expected.layers, layers, "seed " + seed);
      Map<String, Double> found = new TreeMap<>();
      for (Pattern pattern : result.patterns()) {
        found.put(pattern.items().toString(), pattern.log10EssentialP().orElseThrow());
        longer += pattern.items().size() > 1 ? 1 : 0;
        BitSet known = expected.known(pattern.itemNumbers());
        assertEquals(known.cardinality(), pattern.inside().rows() + pattern.outside().rows());
        assertEquals(
            expected.positives(known), pattern.positives() + pattern.outside().positives());
        assertEquals(ROWS - known.cardinality(), pattern.unknownRows().size());
      }
      assertEquals(expected.essential.keySet(), found.keySet(), "seed " + seed);
      found.forEach((items, log10) -> assertEquals(expected.essential.get(items), log10, 1e-9));
      Layer first = result.threshold().layers().get(0);
      lostToGaps += first.significant().intValue() - (int) first.essential();
    }
    assertTrue(longer > 10 && lostToGaps > 3, longer + " longer, " + lostToGaps + " lost to gaps");
  }

  @Test
  void fromTriplesOnASizeWithNoEssentialPatternEndsTheSearch() {
    Dataset data = Samples.labelled(Samples.rows(new Random(1), 200, 9, 0.6), row -> row % 2 == 0);
    Threshold threshold = Lamp.defaults().subgroups(data).threshold();
    assertEquals(3, threshold.layers().size());
    assertTrue(threshold.stop().orElseThrow().contains("`maxArity(4)`"));
    assertEquals(4, Lamp.defaults().maxArity(4).subgroups(data).threshold().layers().size());
    assertTrue(Lamp.defaults().find(data).threshold().layers().size() > 4);
  }

  @Test
  void everyEssentialPatternBelongsToOneLeadHoweverManyAreListed() {
    Dataset data = table(new Random(5));
    Lamp lamp = Lamp.defaults().maxArity(2);
    Result all = lamp.topAll().subgroups(data);
    List<List<String>> leads = all.leads().stream().map(Pattern::items).toList();
    assertTrue(leads.contains(List.of("a>=0.3", "b<0.6")), leads::toString);
    long[] given = new long[leads.size()];
    for (Pattern pattern : all.patterns()) {
      int place = pattern.lead().orElseThrow().leadIndex().orElseThrow();
      assertEquals(leads.get(place).equals(pattern.items()), pattern.leadIndex().isPresent());
      given[place] += pattern.leadIndex().isPresent() ? 0 : 1;
    }
    Result few = lamp.top(1).listing(Listing.LEADS).subgroups(data);
    int place = 0;
    for (Pattern lead : few.patterns()) {
      assertEquals(leads.get(place), lead.items());
      assertEquals(given[place++], lead.explains());
      assertEquals(Math.min(20, lead.explains()), lead.explained().size());
    }
    assertEquals(leads.size(), place);
  }

  /** Two columns act together, and a third has gaps that follow the outcome. */
  private static Dataset table(Random random) {
    double[] first = ColumnSamples.uniform(random, ROWS, row -> 0.05);
    double[] second = ColumnSamples.uniform(random, ROWS, row -> 0);
    boolean[] ill =
        ColumnSamples.draw(random, ROWS, r -> first[r] >= 0.3 && second[r] < 0.6 ? 0.95 : 0.06);
    double[] third = ColumnSamples.uniform(random, ROWS, row -> ill[row] ? 0.05 : 0.5);
    return new ColumnSamples(ROWS)
        .cut("a", first, 0.3, 0.5)
        .cut("b", second, 0.2, 0.6)
        .cut("c", third, 0.1, 0.6)
        .withMissingItem()
        .labelled(ill);
  }

  private static BigInteger[][] pascal() {
    BigInteger[][] ways = new BigInteger[ROWS + 1][ROWS + 1];
    for (int total = 0; total <= ROWS; total++) {
      for (int drawn = 0; drawn <= ROWS; drawn++) {
        ways[total][drawn] =
            drawn == 0
                ? BigInteger.ONE
                : total == 0
                    ? BigInteger.ZERO
                    : ways[total - 1][drawn].add(ways[total - 1][drawn - 1]);
      }
    }
    return ways;
  }

  /** Judges each row by the items' conditions, and tries every combination. */
  private static final class BruteForce {
    final List<String> layers = new ArrayList<>();
    final Map<String, Double> essential = new TreeMap<>();
    private final Dataset data;
    private final Outcome outcome;
    private final Map<BitSet, Integer> distinct = new LinkedHashMap<>();
    private final Map<Integer, BitSet> rowsOf = new HashMap<>();

    BruteForce(Dataset data) {
      this.data = data;
      outcome = data.outcome().orElseThrow();
      for (int item = 0; item < data.itemNames().size(); item++) {
        Condition condition = data.item(item).conditions().get(0);
        BitSet rows = new BitSet();
        for (int row = 0; row < ROWS; row++) {
          double value = data.feature(item).value(row);
          rows.set(
              row,
              switch (condition.operator()) {
                case AT_LEAST -> value >= condition.number().orElseThrow();
                case BELOW -> value < condition.number().orElseThrow();
                default -> Double.isNaN(value);
              });
        }
        rowsOf.put(item, rows);
        if (!rows.isEmpty() && rows.cardinality() < ROWS) {
          distinct.putIfAbsent(rows, item);
        }
      }
      for (int size = 1; size <= MOST_ITEMS; size++) {
        layer(size);
      }
    }

    private void layer(int size) {
      List<Integer> items = List.copyOf(distinct.values());
      List<int[]> family = new ArrayList<>();
      for (int subset = 1; subset < 1 << items.size(); subset++) {
        if (Integer.bitCount(subset) == size) {
          family.add(BitSet.valueOf(new long[] {subset}).stream().map(items::get).toArray());
        }
      }
      BigFraction alpha = new BigFraction(1, 20 * size * (size + 1));
      int root = 0;
      do {
        int least = ++root;
        family.removeIf(itemset -> rows(itemset, -1).cardinality() < least);
      } while (psi(root).multiply(family.size()).compareTo(alpha) > 0);
      BigFraction threshold = alpha.divide(Math.max(1, family.size()));
      int significant = 0;
      for (int[] itemset : family) {
        significant += twoSided(itemset, false).compareTo(threshold) <= 0 ? 1 : 0;
        BigFraction largest = twoSided(itemset, true);
        if (largest.compareTo(threshold) <= 0) {
          List<String> names = new ArrayList<>();
          for (int item : itemset) {
            names.add(data.itemNames().get(item));
          }
          names.sort(null);
          essential.put(names.toString(), Math.log10(largest.doubleValue()));
        }
      }
      layers.add(root + " " + family.size() + " " + significant);
    }

    private BigFraction psi(int support) {
      int larger = Math.max(outcome.positives(), ROWS - outcome.positives());
      BigFraction least = BigFraction.ONE;
      for (int kind : new int[] {larger, ROWS - larger}) {
        int drawn = Math.min(support, kind);
        least = min(least, new BigFraction(CHOOSE[kind][drawn], CHOOSE[ROWS][drawn]));
      }
      return least.multiply(2);
    }

    private BigFraction twoSided(int[] itemset, boolean withItems) {
      BigFraction least = BigFraction.ONE;
      BitSet inside = rows(itemset, -1);
      for (boolean upper : new boolean[] {true, false}) {
        BigFraction largest = tail(inside, rows(new int[0], -1), upper);
        for (int index = 0; index < itemset.length && withItems; index++) {
          BitSet among = rows(itemset, index);
          among.and(known(itemset));
          BigFraction own = tail(inside, among, upper);
          largest = own.compareTo(largest) > 0 ? own : largest;
        }
        least = min(least, largest.multiply(2));
      }
      return least;
    }

    private BigFraction tail(BitSet inside, BitSet among, boolean upper) {
      int total = among.cardinality();
      int drawn = inside.cardinality();
      int wanted = upper ? positives(among) : total - positives(among);
      BigInteger ways = BigInteger.ZERO;
      for (int hits = upper ? positives(inside) : drawn - positives(inside);
          hits <= drawn;
          hits++) {
        ways = ways.add(CHOOSE[wanted][hits].multiply(CHOOSE[total - wanted][drawn - hits]));
      }
      return new BigFraction(ways, CHOOSE[total][drawn]);
    }

    int positives(BitSet rows) {
      return (int) rows.stream().filter(outcome::isPositive).count();
    }

    BitSet known(int[] itemset) {
      BitSet known = rows(new int[0], -1);
      for (int item : itemset) {
        boolean ofGap = data.itemNames().get(item).endsWith("missing");
        for (int row = 0; row < ROWS && !ofGap; row++) {
          known.set(row, known.get(row) && !Double.isNaN(data.feature(item).value(row)));
        }
      }
      return known;
    }

    private BitSet rows(int[] itemset, int skipped) {
      BitSet rows = new BitSet();
      rows.set(0, ROWS);
      for (int index = 0; index < itemset.length; index++) {
        if (index != skipped) {
          rows.and(rowsOf.get(itemset[index]));
        }
      }
      return rows;
    }

    private static BigFraction min(BigFraction first, BigFraction second) {
      return first.compareTo(second) <= 0 ? first : second;
    }
  }
}
