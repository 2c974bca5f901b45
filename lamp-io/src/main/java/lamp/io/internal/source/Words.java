package lamp.io.internal.source;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Pieces of messages. */
public final class Words {
  private static final int LONGEST = 60;
  private static final int LISTED = 8;

  private Words() {}

  /** The user's text in quotes, cut short, and with control characters made harmless. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int at = 0; at < Math.min(text.length(), LONGEST); at++) {
      char c = text.charAt(at);
      quoted.append(Character.isISOControl(c) ? ' ' : c);
    }
    return quoted.append(text.length() > LONGEST ? "...'" : "'").toString();
  }

  /** The first few texts, quoted, and how many more there are. */
  public static String list(List<String> texts) {
    StringBuilder list = new StringBuilder();
    for (int index = 0; index < Math.min(texts.size(), LISTED); index++) {
      list.append(index == 0 ? "" : ", ").append(quote(texts.get(index)));
    }
    if (texts.size() > LISTED) {
      list.append(" and ").append(texts.size() - LISTED).append(" more");
    }
    return list.toString();
  }

  /** A number with its noun, such as "1 row" or "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A setting as messages write it, with the name of its Java method, such as `label('age')`. */
  public static String setting(String method, String arguments) {
    return "`" + method.replace("--", "") + "(" + arguments + ")`";
  }

  /** A sentence, after a space, that gives the name most like this one; empty if there are none. */
  public static String nearest(String name, List<String> names) {
    String best = null;
    int least = Integer.MAX_VALUE;
    String sought = shortened(name);
    for (String other : names) {
      boolean hopeless = Math.abs(Math.min(other.length(), LONGEST) - sought.length()) >= least;
      int edits = hopeless ? least : edits(sought, shortened(other));
      best = edits < least ? other : best;
      least = Math.min(least, edits);
    }
    return best == null ? "" : " The nearest is " + quote(best) + ".";
  }

  private static String shortened(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST)).toLowerCase(Locale.ROOT);
  }

  /** Levenshtein's distance, in which swapping two neighbours is one edit too. */
  private static int edits(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    Arrays.setAll(edits[0], at -> at);
    for (int from = 1; from <= one.length(); from++) {
      edits[from][0] = from;
      for (int to = 1; to <= other.length(); to++) {
        int change = one.charAt(from - 1) == other.charAt(to - 1) ? 0 : 1;
        int least = Math.min(edits[from - 1][to], edits[from][to - 1]) + 1;
        least = Math.min(least, edits[from - 1][to - 1] + change);
        boolean swapped =
            from > 1
                && to > 1
                && one.charAt(from - 1) == other.charAt(to - 2)
                && one.charAt(from - 2) == other.charAt(to - 1);
        edits[from][to] = swapped ? Math.min(least, edits[from - 2][to - 2] + 1) : least;
      }
    }
    return edits[one.length()][other.length()];
  }
}
