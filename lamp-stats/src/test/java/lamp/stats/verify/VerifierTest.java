package lamp.stats.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import lamp.api.CubeCollector;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Itemset;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.RootSearch;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.stats.Correction;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.verify.Check.Outcome;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class VerifierTest {
  private static final ItemsetMiner GOOD = Plugins.miners().preferred();

  /** Row r holds the items that are set in r, so an itemset of k items has 64 / 2^k rows. */
  private static final Dataset BITS =
      dataset(
          IntStream.range(0, 64)
              .mapToObj(row -> IntStream.range(0, 6).filter(i -> (row >> i & 1) == 1).toArray())
              .toArray(int[][]::new));

  private final AtomicLong nanos = new AtomicLong();

  /** A plain miner that passes each visit through a filter. */
  private record Filtered(BiFunction<Itemset, ItemsetVisitor, Step> filter)
      implements ItemsetMiner {
    @Override
    public String name() {
      return "suspect";
    }

    @Override
    public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
      new ReferenceMiner().mine(data, minSupport, itemset -> filter.apply(itemset, visitor));
    }
  }

  /** A fast miner, but for what a test overrides. */
  private static class Fast implements ItemsetMiner {
    @Override
    public String name() {
      return "suspect";
    }

    @Override
    public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
      GOOD.mine(data, minSupport, visitor);
    }

    @Override
    public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
      GOOD.mineCubes(query, collector);
    }

    @Override
    public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
      GOOD.mineClosed(query, collector);
    }
  }

  private record Miscounted(Itemset real, int support) implements Itemset {
    @Override
    public int size() {
      return real.size();
    }

    @Override
    public int item(int index) {
      return real.item(index);
    }
  }

  private static Dataset dataset(int[][] rows) {
    Transactions data = Transactions.of(rows);
    return Dataset.of(data, IntStream.range(0, data.itemCount()).mapToObj(i -> "i" + i).toList());
  }

  /** The clock stands still unless a test moves it, so no check is left out by chance. */
  private Verdict verify(Dataset data, double ratio, ItemsetMiner... miners) {
    Plugins<RootSearch> searches = Plugins.searches();
    return Verifier.of(Lamp.defaults())
        .ratio(ratio)
        .miners(List.of(miners))
        .searches(List.of(searches.named("incremental"), searches.named("guided")))
        .threads(2)
        .clock(nanos::get)
        .verify(data);
  }

  private Verdict verify(ItemsetMiner... miners) {
    return verify(BITS, 2, miners);
  }

  private static boolean isPair(Itemset itemset) {
    return Arrays.equals(itemset.toArray(), new int[] {1, 4});
  }

  private static void expect(Verdict verdict, String phrase) {
    assertFalse(verdict.agreed());
    assertTrue(verdict.summary().contains(phrase), verdict.summary());
  }

  @Test
  void rightMinersAgree() {
    Verdict verdict = verify(GOOD, new ReferenceMiner());
    assertEquals(verdict.checks().size(), verdict.count(Outcome.AGREES));
  }

  @Test
  void namesAMissingItemsetWhicheverMinerComesFirst() {
    ItemsetMiner wrong = new Filtered((set, to) -> isPair(set) ? Step.CONTINUE : to.visit(set));
    String phrase = "{i1, i4} with support 16 but suspect does not; its support in the data is 16";
    expect(verify(GOOD, wrong), phrase);
    expect(verify(wrong, GOOD), phrase);
  }

  @Test
  void namesAWrongSupportThatLeavesTheCountsAlone() {
    expect(
        verify(
            GOOD, new Filtered((set, to) -> to.visit(isPair(set) ? new Miscounted(set, 15) : set))),
        "suspect lists {i1, i4} with support 15");
  }

  @Test
  void namesARepeat() {
    ItemsetMiner wrong =
        new Filtered((set, to) -> isPair(set) && to.visit(set).stops() ? Step.STOP : to.visit(set));
    expect(verify(wrong, wrong), "{i1, i4} with support 16 more than once");
  }

  @Test
  void minerThatThrowsDisagrees() {
    ItemsetMiner wrong =
        new Filtered(
            (set, to) -> {
              throw new StackOverflowError("deep");
            });
    expect(verify(GOOD, wrong), "threw java.lang.StackOverflowError: deep");
    expect(verify(wrong, wrong), "threw java.lang.StackOverflowError: deep");
  }

  @Test
  void countMustMatchTheList() {
    ItemsetMiner wrong =
        new Fast() {
          @Override
          public BigInteger countClosed(Query query, BigInteger limit) {
            return GOOD.countClosed(query, limit).add(BigInteger.ONE);
          }
        };
    expect(verify(GOOD, wrong), "but lists");
  }

  /** Items 0 to 29 are in 100 of the 200 rows, and item 30 is in 90 of those. */
  @Test
  void namesAnItemsetWhereTheRootHasTooManyToList() {
    int[][] rows = new int[200][];
    Arrays.setAll(rows, r -> IntStream.range(0, r < 90 ? 31 : r < 100 ? 30 : 0).toArray());
    ItemsetMiner blindToRareItems =
        new Fast() {
          @Override
          public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
            GOOD.mineCubes(query.withMinSupport(Math.max(91, query.minSupport())), collector);
          }
        };
    Verdict verdict = verify(dataset(rows), 2, GOOD, blindToRareItems);
    expect(verdict, "i30} with support 90 but suspect does not");
  }

  @Test
  void minerThatNeverFinishesIsNotCalledRight() {
    ItemsetMiner slow =
        new Filtered(
            (set, to) -> {
              nanos.addAndGet(TimeUnit.SECONDS.toNanos(11));
              return to.visit(set);
            });
    Verdict verdict = verify(BITS, 2, GOOD, slow);
    assertTrue(verdict.agreed(), verdict.summary());
    assertEquals(List.of("suspect"), verdict.unchecked());
    assertTrue(verdict.summary().startsWith("Not verified: suspect"));
  }

  @Test
  void oneMinerIsComparedWithTheDefault() {
    assertEquals(List.of(GOOD.name(), "suspect"), verify(new Fast()).miners());
  }

  @Test
  void correctionWithoutASearchIsCheckedOncePerMiner() {
    Lamp lamp = Lamp.defaults().correction(Correction.BONFERRONI);
    Verdict verdict = Verifier.of(lamp).ratio(2).miners(List.of(GOOD, new Fast())).verify(BITS);
    assertEquals(List.of(), verdict.searches());
    assertEquals(
        List.of("root", "root"),
        verdict.checks().stream().map(Check::subject).filter(s -> s.startsWith("root")).toList());
  }

  /** The rows that hold items 1 and 4 are positive. Each of the two, and the pair, is essential. */
  @Test
  void lostEssentialPatternIsADisagreement() {
    boolean[] positive = new boolean[64];
    for (int row = 0; row < 64; row++) {
      positive[row] = (row & 0b10010) == 0b10010;
    }
    Dataset data = BITS.withOutcome(lamp.api.Outcome.binary("ill", "yes", positive));
    Lamp find = Lamp.defaults().correction(Correction.LAYERED).listing(Listing.ESSENTIAL);
    Verifier verifier = Verifier.of(find).clock(nanos::get);
    Verdict right = verifier.miners(List.of(GOOD, new ReferenceMiner())).verify(data);
    assertTrue(right.summary().endsWith(" testable, 3 essential."), right.summary());
    ItemsetMiner wrong = new Filtered((set, to) -> isPair(set) ? Step.CONTINUE : to.visit(set));
    List<Check> checks = verifier.miners(List.of(GOOD, wrong)).verify(data).checks();
    List<String> details = checks.stream().map(Check::detail).toList();
    assertTrue(
        details.stream().anyMatch(d -> d.matches("size 2 has .* 0 essential, but .* 1 essential")),
        details::toString);
    assertTrue(details.stream().anyMatch(d -> d.contains("has {i1, i4}")), details::toString);
  }

  @Test
  void badInputIsNoDisagreement() {
    assertThrows(InputException.class, () -> verify(BITS, 100, GOOD));
  }
}
