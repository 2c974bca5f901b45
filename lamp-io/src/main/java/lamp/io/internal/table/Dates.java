package lamp.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Dates as whole days since 1970-01-01. A time of day after a date is left out. */
public final class Dates {
  /** 0001-01-01. */
  static final int FIRST = -719_162;

  /** 9999-12-31. */
  static final int LAST = 2_932_896;

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private Dates() {}

  /** The day in the form of ISO 8601. */
  public static String text(double day) {
    return LocalDate.ofEpochDay((long) day).toString();
  }

  /**
   * The day of 2024-03-01, 2024/3/1, 1.3.2024, 1 Mar 2024, March 1, 2024 or 1/3/2024; NaN if the
   * text is no date. The year has four digits.
   *
   * @param dayFirst how to read the last of these forms
   */
  public static double day(String text, boolean dayFirst) {
    List<String> parts = parts(text);
    if (parts.isEmpty()) {
      return Double.NaN;
    }
    boolean yearFirst = parts.get(0).length() == 4 && CellText.isDigits(parts.get(0));
    String year = parts.get(yearFirst ? 0 : 2);
    String one = parts.get(yearFirst ? 1 : 0);
    String other = parts.get(yearFirst ? 2 : 1);
    boolean dotted = text.startsWith(one + ".");
    boolean monthFirst =
        yearFirst || !CellText.isDigits(one) || (CellText.isDigits(other) && !dayFirst && !dotted);
    String day = monthFirst ? other : one;
    if (year.length() != 4 || !CellText.isDigits(year + day) || day.length() > 2) {
      return Double.NaN;
    }
    try {
      int month = month(monthFirst ? one : other);
      return (double)
          LocalDate.of(Integer.parseInt(year), month, Integer.parseInt(day)).toEpochDay();
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  private static int month(String part) {
    if (CellText.isDigits(part)) {
      return part.length() > 2 ? 0 : Integer.parseInt(part);
    }
    return part.length() < 3 ? 0 : MONTHS.indexOf(CellText.key(part.substring(0, 3))) + 1;
  }

  /** The first three runs of digits or of letters, if at most a time follows them; else none. */
  private static List<String> parts(String text) {
    List<String> parts = new ArrayList<>(3);
    int at = 0;
    while (parts.size() < 3 && at < text.length()) {
      int start = at;
      boolean digits = Character.isDigit(text.charAt(at));
      while (at < text.length()
          && (digits ? Character.isDigit(text.charAt(at)) : Character.isLetter(text.charAt(at)))) {
        at++;
      }
      if (at > start) {
        parts.add(text.substring(start, at));
      } else if (parts.isEmpty() || "-/., ".indexOf(text.charAt(at++)) < 0) {
        return List.of();
      }
    }
    int colon = text.indexOf(':', at);
    boolean timed = colon > at + 1 && colon <= at + 3 && "T ".indexOf(text.charAt(at)) >= 0;
    return parts.size() == 3 && (at == text.length() || timed) ? parts : List.of();
  }
}
