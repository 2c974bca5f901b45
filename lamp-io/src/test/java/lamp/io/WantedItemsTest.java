package lamp.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Item;
import org.junit.jupiter.api.Test;

/** An item that does not fit a table is named with the reason, and is never held by no row. */
class WantedItemsTest extends InputCase {
  private Reading judged(Condition condition) {
    Path data =
        csv("age,smoker,site,dx,class/61,TRUE,north,a|b,1/34,FALSE,south,b,0/50,,North,c,0");
    return READER.items(List.of(new Item("it", List.of(condition)))).inspect(data);
  }

  private void assertHeld(Condition condition, int... rows) {
    Reading reading = judged(condition);
    assertEquals(Map.of(), reading.misfits());
    assertArrayEquals(rows, reading.dataset().transactions().column(0).toArray());
  }

  private void assertMisfit(Condition condition, String reason) {
    Reading reading = judged(condition);
    assertEquals(List.of(), reading.dataset().itemNames());
    assertTrue(reading.misfits().get("it").contains(reason), reading.misfits()::toString);
  }

  @Test
  void spellingsAndLetterCaseMayDiffer() {
    assertHeld(Condition.of("smoker", Operator.EQUALS, "1"), 0);
    assertHeld(Condition.of("Smoker", Operator.HAS, "Smoker"), 0);
    assertHeld(Condition.of("smoker", Operator.EQUALS, "no"), 1);
    assertHeld(Condition.of("site", Operator.NOT_EQUALS, "NORTH"), 1);
    assertHeld(Condition.of("age", Operator.EQUALS, "50.0"), 2);
    assertHeld(Condition.of("age", Operator.AT_LEAST, Math.nextUp(50.0)), 0);
    assertHeld(Condition.of("dx", Operator.HAS, "b"), 0, 1);
    assertHeld(Condition.missing("smoker"), 2);
  }

  @Test
  void eachMisfitHasItsReason() {
    assertMisfit(
        Condition.of("agee", Operator.AT_LEAST, 3), "no column 'agee'. The nearest is 'age'");
    assertMisfit(Condition.of("2", Operator.AT_LEAST, 3), "no column '2'");
    assertMisfit(Condition.of("site", Operator.AT_LEAST, 3), "does not hold numbers");
    assertMisfit(Condition.of("age", Operator.BELOW, "2020-01-01"), "does not hold dates");
    assertMisfit(Condition.of("site", Operator.EQUALS, "east"), "No row has the value 'east'");
    assertMisfit(Condition.of("site", Operator.NOT_EQUALS, "east"), "No row has the value 'east'");
    assertMisfit(Condition.of("age", Operator.EQUALS, "yes"), "No row has the value 'yes'");
    assertMisfit(Condition.of("site", Operator.HAS, "site"), "not a yes-or-no column");
    assertMisfit(Condition.of("site", Operator.AT_LEAST, "south"), "`order()`");
    assertMisfit(
        Condition.of("site", Operator.BELOW, "b").inOrder(List.of("south", "b")), "no place");
    assertMisfit(Condition.of("dx", Operator.HAS, "z"), "No list in 'dx' has 'z'");
    assertMisfit(Condition.of("class", Operator.EQUALS, "1"), "is the outcome");
    assertMisfit(Condition.of("age", Operator.AT_LEAST, 1).onVariant("A", null), "which allele");
  }

  @Test
  void aThresholdBeyondAllValuesIsPointedOut() {
    assertNotice(judged(Condition.of("age", Operator.AT_LEAST, 600)), "Check that the units");
  }
}
