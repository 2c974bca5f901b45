package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.Test;

class GroupsTest {
  private static final Dataset CLINIC =
      Dataset.of(
              Transactions.of(new int[] {0, 2, 3}, new int[] {1, 2}),
              List.of("age>=45", "age<45", "smoker", "site=a"))
          .withOutcome(Outcome.binary("class", "ill", new boolean[] {true, false}));

  @Test
  void overlappingGroupsEqualEnumeration() {
    int findings = 0;
    for (int seed = 0; seed < 240; seed++) {
      Random random = new Random(seed);
      Dataset dataset = Samples.associated(random);
      Map<String, List<String>> groups = new HashMap<>();
      for (int group = random.nextInt(4); group >= 0; group--) {
        groups.put(
            "g" + group, dataset.itemNames().stream().filter(n -> random.nextInt(3) > 0).toList());
      }
      groups.put("single", dataset.itemNames().subList(0, 1));
      boolean closed = seed % 3 == 0;
      int arity = seed % 3 == 1 ? 1 + random.nextInt(3) : Integer.MAX_VALUE;
      Enumeration expected =
          new Enumeration(
              dataset,
              names ->
                  names.size() <= arity
                      && groups.values().stream().anyMatch(group -> group.containsAll(names)),
              closed);
      Lamp lamp =
          Lamp.defaults()
              .groups(groups)
              .family(closed ? Family.CLOSED : Family.ALL)
              .maxArity(arity)
              .search(List.of("guided", "guided", "incremental", "decremental").get(seed / 6 % 4))
              .listing(Listing.ALL)
              .topAll();
      Result result = (seed % 2 == 0 ? lamp : lamp.miner(new ReferenceMiner())).run(dataset);
      String where = "seed " + seed;
      assertEquals(expected.root, result.threshold().root().support(), where);
      assertEquals(expected.testable, result.threshold().root().testable().intValue(), where);
      assertEquals(expected.significant.size(), result.significant().intValue(), where);
      List<List<String>> listed = new ArrayList<>();
      result.patterns().forEach(pattern -> listed.add(pattern.items()));
      assertEquals(
          expected.significant.stream().map(Enumeration.Entry::names).toList(), listed, where);
      if (arity == Integer.MAX_VALUE) {
        assertEquals(
            expected.significant.stream().filter(Enumeration.Entry::closed).count(),
            result.significantClosed().orElseThrow(),
            where);
      }
      findings += listed.isEmpty() ? 0 : 1;
    }
    assertTrue(findings > 100, "too few cases have a finding: " + findings);
  }

  @Test
  void bonferroniCountsEachCombinationWithinGroupsOnce() {
    // Four items alone; age>=45, age<45 and smoker in three pairs; smoker with site=a.
    Threshold threshold =
        Lamp.defaults()
            .correction(Correction.BONFERRONI)
            .maxArity(2)
            .groups(Map.of("a", List.of("age", "smoker"), "b", List.of("smoker", "site")))
            .root(CLINIC);
    assertEquals(BigInteger.valueOf(8), threshold.root().testable());
  }

  @Test
  void namesAndItemsWithNoPartnerAreSaidAloud() {
    Threshold threshold =
        Lamp.defaults().groups(Map.of("a", List.of("age", "weight"))).root(CLINIC);
    assertEquals(
        List.of(
            "Names in the groups that match no item: 1, such as 'weight'.",
            "Items that are in no group, and so untested: 2 of 4."),
        threshold.warnings());
  }

  @Test
  void groupsThatMatchNothingAreRefused() {
    Lamp lamp = Lamp.defaults().groups(Map.of("a", List.of("BRCA1")));
    assertTrue(
        assertThrows(InputException.class, () -> lamp.run(CLINIC)).getMessage().contains("BRCA1"));
  }
}
