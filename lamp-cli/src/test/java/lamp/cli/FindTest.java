package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On tic-tac-toe, o wins by the centre, a corner or one of the eight lines. */
class FindTest {
  private static List<Integer> bySize(JsonObject json, String key) {
    List<Integer> values = new ArrayList<>();
    for (JsonElement layer : json.getAsJsonArray("layers")) {
      values.add(layer.getAsJsonObject().get(key).getAsInt());
    }
    return values;
  }

  @Test
  void needsNoOption() {
    JsonObject json = Call.of("find DATA --json").json();
    assertEquals(List.of(7, 10, 12, 13, 13), bySize(json, "rootSupport").subList(0, 5));
    assertEquals(List.of(18, 144, 664, 1504, 462), bySize(json, "testable").subList(0, 5));
    assertEquals(List.of(5, 0, 8, 0, 0), bySize(json, "essential").subList(0, 5));
    assertEquals(13, json.getAsJsonArray("patterns").size());
  }

  @Test
  void isRunUnderTheLayeredCorrection() {
    assertEquals(
        Call.of("run DATA --correction layered --list essential").text(),
        Call.of("find DATA --time-limit 1h").text());
  }

  @Test
  void takesAnotherListingAndADepth() {
    JsonObject json = Call.of("find DATA --list all --top all --max-arity 2 --json").json();
    assertEquals(5 + 26, json.getAsJsonArray("patterns").size());
  }

  @Test
  void essentialPatternsAreListedUnderTaronesCorrectionToo() {
    assertEquals(
        9, Call.of("run DATA --list essential --json").json().getAsJsonArray("patterns").size());
  }

  @Test
  void showsProgressBySize() {
    String log = Call.of("find DATA --verbose").err();
    assertTrue(log.contains("] Size 1") && log.contains("] Size 5"), log);
  }

  @Test
  void verifyChecksEverySizeAndTheEssentialPatterns() {
    String text = Call.of("verify DATA --correction layered --list essential --miner lcm").text();
    assertTrue(text.endsWith(" 2792 testable, 13 essential.\n"), text);
    assertTrue(Call.of("verify DATA --list essential --miner lcm").text().contains("9 essential"));
  }
}
