package lamp.io.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values that an ARFF attribute declares. Each is a category of its own, even NA, or A beside
 * a. Only a bare ? is missing, which is given as the empty text.
 */
final class NominalValues {
  private final Map<String, String> textOfValue = new HashMap<>();
  private final Set<String> texts = new HashSet<>();

  /** By {@link CellText#key}; null where two values share it. */
  private final Map<String, @Nullable String> textOfKey = new HashMap<>();

  /** Adds a value, and returns its text. One that only quotes tell apart keeps them. */
  String declare(String value, boolean quoted) {
    if (!quoted && value.equals("?")) {
      return "";
    }
    String text = textOfValue.get(value);
    if (text == null) {
      text = CellText.clean(value);
      String key = CellText.key(text);
      text = text.isEmpty() || text.equals("?") ? "'" + value + "'" : text;
      while (!texts.add(text)) {
        text = "'" + (text.equals(CellText.clean(value)) ? value : text) + "'";
      }
      textOfValue.put(value, text);
      textOfKey.put(key, textOfKey.containsKey(key) ? null : text);
    }
    return text;
  }

  /**
   * The text of a value in a row. One that was not declared may be another spelling of just one
   * that was, or a word for a missing value; else the result is null.
   */
  @Nullable String find(String value, boolean quoted) {
    if (!quoted && value.equals("?")) {
      return "";
    }
    String text = textOfValue.get(value);
    if (text != null) {
      return text;
    }
    String key = CellText.key(CellText.clean(value));
    return textOfKey.containsKey(key) ? textOfKey.get(key) : CellText.isMissing(key) ? "" : null;
  }
}
