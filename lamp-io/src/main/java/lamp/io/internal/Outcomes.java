package lamp.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Outcome;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** Turns labels, none of them missing, into an outcome. */
final class Outcomes {
  private static final List<String> POSITIVE = List.of("1", "true", "yes", "case", "positive");

  /** A letter means yes only beside its no: alone, y may be young and t a tumour. */
  private static final List<List<String>> INITIALS = List.of(List.of("y", "n"), List.of("t", "f"));

  private static final List<String> MISSING_CODES = List.of("-9", "-99", "-999");

  /** With more classes than this, the labels are more likely measurements. */
  private static final int MANY_CLASSES = 20;

  private Outcomes() {}

  static Outcome numeric(Cells labels) {
    int text = labels.firstText();
    if (text != Cells.MISSING) {
      throw labels.error(
          text,
          "The outcome "
              + Words.quote(labels.value(text).text())
              + " is not a number, as this test needs. Correct it, or use a test for two classes.");
    }
    if (labels.valueCount() == 1) {
      throw labels
          .source()
          .error(
              "Every row has the outcome "
                  + labels.value(0).text()
                  + ", so there is nothing to compare. Check "
                  + Words.quote(labels.name())
                  + ".");
    }
    return Outcome.numeric(labels.name(), numbers(labels));
  }

  /** Each row's number. */
  static double[] numbers(Cells cells) {
    double[] values = new double[cells.rowCount()];
    for (int row = 0; row < values.length; row++) {
      values[row] = cells.value(cells.code(row)).number();
    }
    return values;
  }

  /** Whether the labels are numbers of more than two values, or many of which most are numbers. */
  static boolean areMeasurements(Cells labels) {
    int numbers = 0;
    for (int code = 0; code < labels.valueCount(); code++) {
      numbers += labels.value(code).isNumber() ? 1 : 0;
    }
    return numbers > (labels.isNumeric() ? 2 : Math.max(MANY_CLASSES, labels.valueCount() / 2));
  }

  /**
   * Sets aside the codes that statistical packages write for no outcome: a dot beside two or more
   * values, and -9, -99 or -999 beside two classes. A code that the user names is a class.
   */
  static Cells withoutMissingCodes(Cells labels, ReadContext context) {
    String positive = chosen(labels, context.options());
    Cells known =
        labels.texts().contains(".") && labels.valueCount() > 2 && !".".equals(positive)
            ? labels.without(".")
            : labels;
    Cells rest = known;
    for (String code : MISSING_CODES) {
      rest =
          code.equals(positive) || known.valueCount() > 2 + MISSING_CODES.size()
              ? rest
              : rest.without(code);
    }
    boolean classes =
        rest.valueCount() == 2 && (!rest.isNumeric() || are(rest, "0", "1") || are(rest, "1", "2"));
    known = classes ? rest : known;
    if (known.valueCount() < labels.valueCount()) {
      List<String> codes = labels.texts();
      codes.removeAll(new HashSet<>(known.texts()));
      context.notice(
          labels.source(),
          "In "
              + Words.quote(labels.name())
              + ", "
              + Words.list(codes)
              + " was read as a missing outcome.");
    }
    return known;
  }

  /** Whether the labels have just these two values. */
  static boolean are(Cells labels, String one, String other) {
    return labels.valueCount() == 2
        && labels.find(one) != Cells.MISSING
        && labels.find(other) != Cells.MISSING;
  }

  /** Tells where the class that was taken for positive is often the other one. */
  static void noteCoding(Cells labels, Outcome outcome, ReadContext context) {
    String positive = outcome.positiveClass().orElseThrow();
    String other = labels.value(1 - labels.find(positive)).text();
    if ((positive.equals("1") && other.equals("2"))
        || (positive.startsWith("0:") && other.startsWith("1:"))) {
      context.notice(
          labels.source(),
          Words.quote(labels.name())
              + " is coded "
              + positive
              + " and "
              + other
              + ", and "
              + positive
              + " was taken for the positive class. If the cases are "
              + other
              + ", give `positive("
              + argument(other)
              + ")`.");
    }
  }

  /** The user's text as the value of a setting in a hint: in quotes unless it is a plain word. */
  static String argument(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (!Character.isLetterOrDigit(text.charAt(at)) && "_.".indexOf(text.charAt(at)) < 0) {
        return "'" + text.replace("'", "'\\''") + "'";
      }
    }
    return text;
  }

  /**
   * One class against the rest.
   *
   * @param choice the positive class, if the user named it
   * @param guessed whether the column was taken for the outcome by its name or place alone
   */
  static Outcome binary(Cells labels, @Nullable String choice, boolean guessed) {
    checkSeveralClasses(labels);
    return against(labels, choice == null ? usualPositive(labels, guessed) : named(labels, choice));
  }

  /**
   * The positive class as the user names it, or else an earlier result's if these labels have it.
   */
  static @Nullable String chosen(Cells labels, Options options) {
    String earlier = options.earlier.positive();
    boolean fits = earlier != null && labels.find(earlier) != Cells.MISSING;
    return options.positive == null && fits ? earlier : options.positive;
  }

  /** The class that the user names. */
  static int named(Cells labels, String choice) {
    int positive = labels.find(choice);
    if (positive == Cells.MISSING) {
      throw labels
          .source()
          .error(
              "`positive()` "
                  + Words.quote(choice)
                  + " is not a class of "
                  + Words.quote(labels.name())
                  + ". Choose from "
                  + Words.list(labels.texts())
                  + ".");
    }
    return positive;
  }

  /** Each class against the rest, largest first. */
  static List<Outcome> eachClass(Cells labels) {
    checkSeveralClasses(labels);
    if (labels.valueCount() > MANY_CLASSES && 2 * labels.valueCount() > labels.rowCount()) {
      throw labels
          .source()
          .error(
              Words.quote(labels.name())
                  + " has "
                  + labels.valueCount()
                  + " different values in "
                  + labels.rowCount()
                  + " rows, too many to be classes for `eachClass()`. Choose another column with `label()`"
                  + (labels.isNumeric()
                      ? ", or test a numeric outcome with `test(rank-sum)`."
                      : "."));
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (String name : classes(labels).keySet()) {
      outcomes.add(against(labels, labels.find(name)));
    }
    return outcomes;
  }

  private static void checkSeveralClasses(Cells labels) {
    if (labels.valueCount() == 1) {
      throw labels
          .source()
          .error(
              "There is only one class: every row is "
                  + Words.quote(labels.value(0).text())
                  + ". The test compares two, so check the labels.");
    }
  }

  private static Outcome against(Cells labels, int positive) {
    boolean[] isPositive = new boolean[labels.rowCount()];
    for (int row = 0; row < isPositive.length; row++) {
      isPositive[row] = labels.code(row) == positive;
    }
    return Outcome.binary(labels.name(), labels.value(positive).text(), isPositive);
  }

  private static int usualPositive(Cells labels, boolean guessed) {
    if (labels.valueCount() > 2) {
      int rarest = 0;
      for (int code = 1; code < labels.valueCount(); code++) {
        rarest = labels.count(code) < labels.count(rarest) ? code : rarest;
      }
      throw labels
          .source()
          .error(
              Words.quote(labels.name())
                  + " has "
                  + labels.valueCount()
                  + " classes: "
                  + Words.list(labels.texts())
                  + ". The rarest, "
                  + Words.quote(labels.value(rarest).text())
                  + ", is on line "
                  + labels.value(rarest).line()
                  + ". Test each against the rest with `eachClass()`, or pick one with `positive()`."
                  + (labels.isNumeric() ? " For a numeric outcome, give `test(rank-sum)`." : "")
                  + (guessed ? " If another column is the outcome, name it with `label()`." : ""));
    }
    for (String word : POSITIVE) {
      for (int code = 0; code < 2; code++) {
        if (CellText.key(labels.value(code).text()).equals(word)) {
          return code;
        }
      }
    }
    String first = CellText.key(labels.value(0).text());
    String second = CellText.key(labels.value(1).text());
    for (List<String> pair : INITIALS) {
      if (pair.contains(first) && pair.contains(second)) {
        return pair.indexOf(first);
      }
    }
    int order = Integer.compare(labels.count(0), labels.count(1));
    return (order != 0 ? order : first.compareTo(second)) < 0 ? 0 : 1;
  }

  /** Whether the values are few enough to be listed as classes. */
  static boolean areClasses(Cells labels) {
    return labels.valueCount() <= MANY_CLASSES;
  }

  /** The size of each class, largest first. */
  static Map<String, Integer> classes(Cells labels) {
    List<Integer> codes = new ArrayList<>();
    for (int code = 0; code < labels.valueCount(); code++) {
      codes.add(code);
    }
    codes.sort(new LargestFirst(labels));
    Map<String, Integer> classes = new LinkedHashMap<>();
    for (int code : codes) {
      classes.put(labels.value(code).text(), labels.count(code));
    }
    return Collections.unmodifiableMap(classes);
  }

  private record LargestFirst(Cells labels) implements Comparator<Integer> {
    @Override
    public int compare(Integer left, Integer right) {
      int order = Integer.compare(labels.count(right), labels.count(left));
      return order != 0 ? order : labels.value(left).text().compareTo(labels.value(right).text());
    }
  }
}
