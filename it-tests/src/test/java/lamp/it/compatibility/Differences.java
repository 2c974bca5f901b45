package lamp.it.compatibility;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a release's output holds and this version's does not. Additions are no difference. */
final class Differences {
  /** Keys that must stay, with values that name the build or are sentences for people. */
  private static final Set<String> FREE_VALUES =
      Set.of("version", "jar", "class", "notices", "warnings");

  private static final Set<String> PLUGIN_LISTS = Set.of("/miners", "/searches");

  /** Leaves room for a sum that is taken in another order, and for nothing else. */
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private final List<String> found = new ArrayList<>();

  private Differences() {}

  /** Objects may gain keys. */
  static List<String> inJson(JsonElement before, JsonElement after) {
    Differences differences = new Differences();
    differences.compare("", before, after);
    return differences.found;
  }

  /** Lines may gain columns at their end. */
  static List<String> inTable(String before, String after, String separator) {
    List<String> old = before.lines().toList();
    List<String> now = after.lines().toList();
    if (old.size() != now.size()) {
      return List.of(old.size() + " lines became " + now.size());
    }
    List<String> found = new ArrayList<>();
    for (int line = 0; line < old.size(); line++) {
      String[] oldCells = old.get(line).split(separator, -1);
      String[] cells = now.get(line).split(separator, -1);
      for (int column = 0; column < oldCells.length; column++) {
        String cell = column < cells.length ? cells[column] : "nothing";
        if (!oldCells[column].equals(cell) && !sameFraction(oldCells[column], cell)) {
          found.add(
              "line %d, column %d: %s became %s"
                  .formatted(line + 1, column + 1, oldCells[column], cell));
        }
      }
    }
    return found;
  }

  private void compare(String path, JsonElement before, JsonElement after) {
    if (before.isJsonObject() && after.isJsonObject()) {
      for (String key : before.getAsJsonObject().keySet()) {
        JsonElement old = before.getAsJsonObject().get(key);
        JsonElement now = after.getAsJsonObject().get(key);
        if (now == null) {
          found.add(path + "/" + key + " is gone");
        } else if (!FREE_VALUES.contains(key) || old.getClass() != now.getClass()) {
          compare(path + "/" + key, old, now);
        }
      }
    } else if (before instanceof JsonArray old && after instanceof JsonArray all) {
      JsonArray now = PLUGIN_LISTS.contains(path) ? withoutNewPlugins(old, all) : all;
      if (old.size() != now.size()) {
        found.add(path + ": " + old.size() + " elements became " + now.size());
      }
      for (int index = 0; index < Math.min(old.size(), now.size()); index++) {
        compare(path + "/" + index, old.get(index), now.get(index));
      }
    } else if (!before.toString().equals(after.toString())
        && !sameFraction(before.toString(), after.toString())) {
      found.add(path + ": " + before + " became " + after);
    }
  }

  /** {@code lamp plugins} may list more of them. */
  private static JsonArray withoutNewPlugins(JsonArray old, JsonArray now) {
    List<JsonElement> names = old.asList().stream().map(Differences::nameOf).toList();
    JsonArray kept = now.deepCopy();
    kept.asList().removeIf(it -> it.isJsonObject() && !names.contains(nameOf(it)));
    return kept;
  }

  private static JsonElement nameOf(JsonElement plugin) {
    return plugin.isJsonObject() ? plugin.getAsJsonObject().get("name") : plugin;
  }

  /** Counts are not fractions: they must keep every digit. */
  private static boolean sameFraction(String before, String after) {
    String number = "-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?";
    if (before.matches("-?\\d+") || !before.matches(number) || !after.matches(number)) {
      return false;
    }
    double old = Double.parseDouble(before);
    return old != 0
        && Math.abs(old - Double.parseDouble(after)) <= RELATIVE_TOLERANCE * Math.abs(old);
  }
}
