package lamp.io.internal.join;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises, by its name, a column that holds the time to an event. */
public final class FollowUp {
  private static final List<String> NAMES =
      List.of(
          "time",
          "futime",
          "stime",
          "dtime",
          "rtime",
          "ftime",
          "rfstime",
          "survtime",
          "tte",
          "os",
          "pfs",
          "dfs",
          "rfs",
          "followup",
          "fu",
          "survival",
          "daystodeath");
  private static final List<String> STARTS =
      List.of(
          "os",
          "pfs",
          "dfs",
          "dss",
          "rfs",
          "efs",
          "dfi",
          "pfi",
          "fu",
          "followup",
          "surv",
          "survival",
          "overallsurvival",
          "event");
  private static final List<String> UNITS = List.of("time", "days", "weeks", "months", "years");

  private FollowUp() {}

  /** Whether the name is like time, OS_MONTHS or days_to_last_followup. */
  public static boolean isNamedLike(String name) {
    String plain = letters(name);
    for (String unit : UNITS) {
      if (plain.startsWith(unit + "to") && !plain.contains("birth") && !plain.contains("total")) {
        return true;
      } else if (plain.endsWith(unit)
          && STARTS.contains(plain.substring(0, plain.length() - unit.length()))) {
        return true;
      }
    }
    return NAMES.contains(plain);
  }

  /** Of these names, the one that starts most like the status, as OS_MONTHS does for OS_STATUS. */
  public static @Nullable String closest(List<String> names, String status) {
    String own = letters(status);
    String closest = null;
    int longest = -1;
    for (String name : names) {
      String other = letters(name);
      int shared = 0;
      while (shared < Math.min(own.length(), other.length())
          && own.charAt(shared) == other.charAt(shared)) {
        shared++;
      }
      if (shared > longest && !name.equals(status)) {
        closest = name;
        longest = shared;
      }
    }
    return closest;
  }

  private static String letters(String name) {
    StringBuilder letters = new StringBuilder();
    String lower = name.toLowerCase(Locale.ROOT);
    for (int at = 0; at < lower.length(); at++) {
      if (Character.isLetterOrDigit(lower.charAt(at))) {
        letters.append(lower.charAt(at));
      }
    }
    return letters.toString();
  }
}
