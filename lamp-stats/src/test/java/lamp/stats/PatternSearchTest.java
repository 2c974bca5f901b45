package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.stats.Enumeration.Entry;
import lamp.stats.internal.Settings;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.Test;

class PatternSearchTest {
  @Test
  void pastTheBudgetThePatternsAreStillTheBestAndTheTotalsAreReproducibleLowerBounds() {
    int incomplete = 0;
    for (int seed = 0; seed < 450; seed++) {
      Random random = new Random(seed);
      Dataset dataset = Samples.associated(random);
      Settings.Draft settings = Settings.DEFAULTS.edit();
      settings.alwaysCounted = 0;
      settings.totalsBudget = 1 + random.nextInt(12);
      settings.top = 1 + random.nextInt(6);
      Listing listing = Listing.values()[random.nextInt(3)];
      Family family = seed % 3 == 0 ? Family.CLOSED : Family.ALL;
      settings.maxArity = seed % 3 == 1 ? 1 + random.nextInt(3) : settings.maxArity;
      Enumeration expected =
          new Enumeration(dataset, names -> names.size() <= settings.maxArity, seed % 3 == 0);
      Result result =
          new Lamp(Choices.DEFAULTS, settings.build()).listing(listing).family(family).run(dataset);
      String where = "seed " + seed;

      boolean every = listing == Listing.ALL || seed % 3 == 1;
      List<Entry> best = expected.significant.stream().filter(e -> every || e.closed()).toList();
      best = listing == Listing.DISTINCT ? distinct(best) : best;
      assertEquals(
          best.stream().limit(settings.top).map(Entry::names).toList(), names(result), where);
      if (result.totalsComplete()) {
        assertEquals(expected.significant.size(), result.significant().intValue(), where);
      } else {
        incomplete++;
        assertTrue(result.significant().intValue() <= expected.significant.size(), where);
        assertTrue(result.significant().intValue() >= result.patternCount(), where);
      }
      assertEquals(expected.tested.isEmpty(), result.bestLog10P().isEmpty(), where);
      if (!expected.tested.isEmpty()) {
        double log10 = Math.log10(expected.tested.get(0).p().doubleValue());
        assertEquals(log10, result.bestLog10P().orElseThrow(), 1e-10, where);
      }

      Settings.Draft other = settings.build().edit();
      other.miner = new ReferenceMiner();
      other.threads = 1;
      Result again =
          new Lamp(Choices.DEFAULTS, other.build()).listing(listing).family(family).run(dataset);
      assertEquals(result.toString(), again.toString(), where);
      assertEquals(names(result), names(again), where);
    }
    assertTrue(incomplete > 40, "too few cases pass the budget: " + incomplete);
  }

  @Test
  void aCorePicksTheSameRowsAndHasNoItemToSpare() {
    int shortened = 0;
    for (int seed = 0; seed < 100; seed++) {
      Dataset dataset = Samples.associated(new Random(seed));
      for (Pattern pattern : Lamp.defaults().run(dataset).patterns()) {
        BitSet rows = Enumeration.rows(dataset, pattern.items());
        assertEquals(rows.stream().boxed().toList(), boxed(pattern.rows()));
        assertTrue(pattern.items().containsAll(pattern.core()));
        assertEquals(rows, Enumeration.rows(dataset, pattern.core()));
        for (String item : pattern.core()) {
          List<String> fewer = new ArrayList<>(pattern.core());
          fewer.remove(item);
          assertNotEquals(rows, Enumeration.rows(dataset, fewer));
        }
        shortened += pattern.core().size() < pattern.items().size() ? 1 : 0;
      }
    }
    assertTrue(shortened > 100, "too few cores are shorter: " + shortened);
  }

  @Test
  void distinctPatternsAreFoundBehindThousandsOfNearCopies() {
    // Items 0 to 11 each miss one of the first 200 rows; item 12 marks 60 other positive rows.
    int[][] rows = new int[600][0];
    for (int row = 0; row < 260; row++) {
      int missing = row;
      rows[row] =
          row < 200 ? IntStream.range(0, 12).filter(i -> i != missing).toArray() : new int[] {12};
    }
    Dataset dataset = Samples.labelled(rows, row -> row < 260);
    assertTrue(Lamp.defaults().run(dataset).hasNearCopies());
    Result result = Lamp.defaults().listing(Listing.DISTINCT).run(dataset);
    List<Integer> supports = new ArrayList<>();
    result.patterns().forEach(pattern -> supports.add(pattern.support()));
    assertEquals(List.of(199, 60), supports);
    assertEquals(4096, result.significant().intValue());
  }

  private static List<Integer> boxed(int[] rows) {
    return Arrays.stream(rows).boxed().toList();
  }

  private static List<Entry> distinct(List<Entry> ordered) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : ordered) {
      if (kept.stream().noneMatch(better -> jaccard(better.rows(), entry.rows()) > 0.5)) {
        kept.add(entry);
      }
    }
    return kept;
  }

  private static double jaccard(BitSet first, BitSet second) {
    BitSet either = (BitSet) first.clone();
    either.or(second);
    return (double) first.stream().filter(second::get).count() / either.cardinality();
  }

  private static List<List<String>> names(Result result) {
    List<List<String>> names = new ArrayList<>();
    result.patterns().forEach(pattern -> names.add(pattern.items()));
    return names;
  }
}
