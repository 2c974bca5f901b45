package lamp.cli;

import java.util.Locale;
import java.util.ResourceBundle;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The words of the help, the refusals and the advice. Only a run that needs one reads them. */
final class Messages {
  private static final ResourceBundle TEXTS = ResourceBundle.getBundle("lamp.cli.messages");
  private static final int MAX_EDITS = 2;

  private Messages() {}

  static boolean has(String key) {
    return TEXTS.containsKey(key);
  }

  static String of(String key, Object... values) {
    return String.format(Locale.ROOT, TEXTS.getString(key), values);
  }

  /** A sentence, with a space before it, that names the nearest word; empty if none is near. */
  static String suggest(String typed, Iterable<String> words) {
    String lower = typed.toLowerCase(Locale.ROOT);
    String sentence = "";
    int least = Math.min(MAX_EDITS + 1, lower.length());
    for (String word : words) {
      boolean begun = lower.length() > 4 && word.startsWith(lower);
      int edits = begun ? 1 : LevenshteinDistance.getDefaultInstance().apply(lower, word);
      if (edits < least) {
        least = edits;
        sentence = " Did you mean " + word + "?";
      }
    }
    return sentence;
  }
}
