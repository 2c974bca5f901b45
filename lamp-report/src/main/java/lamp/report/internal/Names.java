package lamp.report.internal;

import java.util.ArrayList;
import java.util.List;

/** How the items of a combination are set side by side. */
public final class Names {
  public static final String AND = " & ";

  private Names() {}

  /** The name made safe to show. An ampersand that would read as {@link #AND} gets a backslash. */
  public static String shown(String name) {
    String safe = Terminal.escape(name);
    if (safe.indexOf('&') < 0) {
      return safe;
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < safe.length(); at++) {
      boolean alone =
          safe.charAt(at) == '&'
              && (at == 0 || safe.charAt(at - 1) == ' ')
              && (at + 1 == safe.length() || safe.charAt(at + 1) == ' ');
      text.append(alone ? "\\" : "").append(safe.charAt(at));
    }
    return text.toString();
  }

  /** Words to wrap: the label, if any, then each name with the separator that follows it. */
  public static List<String> words(String label, List<String> names, String separator) {
    List<String> words = new ArrayList<>(names.size() + 1);
    if (!label.isEmpty() && !names.isEmpty()) {
      words.add(label);
    }
    for (int index = 0; index < names.size(); index++) {
      words.add(shown(names.get(index)) + (index + 1 < names.size() ? separator : ""));
    }
    return words;
  }
}
