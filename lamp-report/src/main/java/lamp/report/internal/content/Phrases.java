package lamp.report.internal.content;

import java.math.BigInteger;
import java.util.List;
import lamp.report.internal.Numbers;

/** Counts and lists in a sentence. */
public final class Phrases {
  private Phrases() {}

  /** The count, and the noun in the singular or plural. */
  public static String counted(long count, String noun) {
    return counted(BigInteger.valueOf(count), noun);
  }

  /** The same for a count of any size. */
  public static String counted(BigInteger count, String noun) {
    return Numbers.count(count) + " " + noun + (count.equals(BigInteger.ONE) ? "" : "s");
  }

  public static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The first so many of a ranked list. */
  static String bestOf(long shown, BigInteger total, String noun) {
    if (total.equals(BigInteger.valueOf(shown))) {
      return shown == 1 ? "the only " + noun : "all " + counted(shown, noun);
    }
    return "the best "
        + (shown == 1 ? "" : Numbers.count(shown) + " ")
        + "of "
        + counted(total, noun);
  }

  /** At most so many of the names, and how many more there are. */
  static String some(List<String> names, int most) {
    int more = names.size() - most;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + Numbers.count(more) + " more";
  }
}
