package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import org.junit.jupiter.api.Test;

/** What changes the list or adds to it, and never what is tested. */
class ListOptionsTest {
  private static final int ROWS = 900;
  private static final Lamp LAMP = Lamp.defaults().threads(1).maxArity(2);

  private final Random random = new Random(1);
  private final double[] first = ColumnSamples.uniform(random, ROWS, row -> 0);
  private final double[] second = ColumnSamples.uniform(random, ROWS, row -> 0);
  private final Dataset data =
      new ColumnSamples(ROWS)
          .cut("a", first, 0.2, 0.4, 0.6, 0.8, 0.95)
          .cut("b", second, 0.2, 0.4, 0.6, 0.8)
          .labelled(ColumnSamples.draw(random, ROWS, r -> 0.6 * first[r] + 0.4 * second[r]));

  private static Stream<Pattern> stream(Result result) {
    return StreamSupport.stream(result.patterns().spliterator(), false);
  }

  private static List<List<String>> names(Stream<Pattern> patterns) {
    return patterns.map(Pattern::items).toList();
  }

  @Test
  void theListIsThinnedBeforeItIsCutAndTheCountsStay() {
    Lamp both = LAMP.alternative(Alternative.TWO_SIDED);
    for (Lamp lamp : List.of(both, both.maxArity(1).preset(Preset.SUBGROUPS))) {
      try (Result all = lamp.topAll().run(data)) {
        Result thinned = lamp.minEffect(3.5).minSupport(450).top(3).run(data);
        List<List<String>> expected =
            names(
                stream(all)
                    .filter(p -> Math.abs(Math.log(p.effect().estimate())) >= Math.log(3.5))
                    .filter(p -> p.support() >= 450)
                    .limit(3));
        assertFalse(expected.isEmpty());
        assertNotEquals(names(stream(all).limit(3)), expected);
        assertEquals(expected, names(stream(thinned)));
        assertEquals(expected.size(), thinned.patternCount());
        assertEquals(all.toString(), thinned.toString());
        assertEquals(all.bestLog10P(), thinned.bestLog10P());
      }
    }
  }

  @Test
  void effectsAreSortedByTheEndThatIsNearerToNoEffect() {
    Lamp lamp = LAMP.alternative(Alternative.TWO_SIDED);
    try (Result all = lamp.topAll().run(data)) {
      Comparator<Pattern> cautious =
          Comparator.comparingDouble(p -> -Math.max(p.effect().low(), 1 / p.effect().high()));
      List<List<String>> expected = names(stream(all).sorted(cautious).limit(5));
      assertNotEquals(names(stream(all).limit(5)), expected);
      assertEquals(expected, names(stream(lamp.sort(Sort.EFFECT).top(5).run(data))));
    }
  }

  @Test
  void aLeastEffectThatNoRankTestCanGiveIsRefused() {
    Dataset numeric = data.withOutcome(Outcome.numeric("y", first));
    assertThrows(InputException.class, () -> LAMP.minEffect(2).find(numeric));
    Result result = LAMP.maxArity(1).minEffect(0.9).find(numeric);
    assertTrue(result.patternCount() > 0);
    assertTrue(stream(result).allMatch(pattern -> pattern.effect().estimate() >= 0.9));
    assertTrue(result.notices().get(0).contains("`minEffect(0.9)`"));
  }

  @Test
  void aProtectiveItemIsNamedOutsideAOneSidedTest() {
    int[][] rows = Samples.rows(random, 600, 6, 0.3);
    Dataset baskets =
        Samples.labelled(
            rows, r -> random.nextDouble() < (rows[r].length > 0 && rows[r][0] == 0 ? 0.1 : 0.5));
    for (Result result : List.of(LAMP.find(baskets), LAMP.run(baskets))) {
      assertEquals(0, result.patternCount());
      String notice = result.notices().get(0);
      assertTrue(notice.contains(": '" + baskets.itemNames().get(0) + "'. "), notice);
      assertTrue(notice.contains("`alternative(two-sided)`"), notice);
    }
    Result followed = LAMP.alternative(Alternative.TWO_SIDED).find(baskets);
    assertEquals(List.of(baskets.itemNames().subList(0, 1)), names(stream(followed)));
    assertEquals(Alternative.LESS, followed.patterns().iterator().next().direction());
    assertEquals(List.of(), followed.notices());
  }

  @Test
  void theOtherSideOfAFindingIsNoNews() {
    assertEquals(List.of(), LAMP.find(data).notices());
  }

  @Test
  void theBestPValueComesWithItsSize() {
    Result result = LAMP.preset(Preset.FIND).listing(Listing.ALL).run(data);
    Pattern best = stream(result).min(Comparator.comparingDouble(Pattern::log10P)).orElseThrow();
    assertEquals(best.log10P(), result.bestLog10P().orElseThrow(), 1e-12);
    assertEquals(best.items().size(), result.bestSize().orElseThrow());
  }

  @Test
  void aGroupThatNamesAColumnHasAllItsItemsWhateverTheyAreCalled() {
    Dataset gappy =
        new ColumnSamples(ROWS)
            .cut("a", ColumnSamples.uniform(random, ROWS, row -> 0.2), 0.5)
            .withMissingItem()
            .cut("a=b", second, 0.5)
            .labelled(ColumnSamples.draw(random, ROWS, row -> 0.5));
    Threshold threshold = LAMP.maxArity(1).groups(Map.of("g", List.of("a"))).root(gappy);
    assertEquals(3, threshold.root().testable().intValue());
  }

  @Test
  void theNameOfAYesOrNoColumnTakesInItsNegationOnlyForSubgroups() {
    Dataset flags =
        new ColumnSamples(ROWS)
            .flag("a", first)
            .flag("b", second)
            .labelled(ColumnSamples.draw(random, ROWS, row -> 0.5));
    Lamp lamp = LAMP.groups(Map.of("g", List.of("a", "b")));
    assertEquals(2 + 1, lamp.root(flags).root().testable().intValue());
    assertEquals(2 + 1, lamp.find(flags).threshold().root().testable().intValue());
    assertEquals(4 + 4, lamp.subgroups(flags).threshold().root().testable().intValue());
  }

  @Test
  void optionsThatAPresetCannotHonourAreRefused() {
    List<Lamp> refused = new ArrayList<>();
    refused.add(LAMP.preset(Preset.SUBGROUPS).correction(Correction.TARONE));
    refused.add(LAMP.listing(Listing.LEADS));
    refused.add(LAMP.preset(Preset.INTERACTIONS).alternative(Alternative.LESS));
    refused.add(LAMP.preset(Preset.APPLY).holdout(0.5));
    refused.add(Lamp.defaults().preset(Preset.REGIONS).minEffect(2));
    for (Lamp lamp : refused) {
      assertTrue(assertThrows(InputException.class, lamp::check).getMessage().contains("`"));
    }
  }
}
