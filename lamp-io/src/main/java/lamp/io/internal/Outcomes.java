package lamp.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Outcome;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** Turns labels, none of them missing, into an outcome. */
final class Outcomes {
  private static final List<String> POSITIVE = List.of("1", "true", "yes", "case", "positive");

  /** A letter means yes only beside its no: alone, y may be young and t a tumour. */
  private static final List<List<String>> INITIALS = List.of(List.of("y", "n"), List.of("t", "f"));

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
    double[] values = new double[labels.rowCount()];
    for (int row = 0; row < values.length; row++) {
      values[row] = labels.value(labels.code(row)).number();
    }
    return Outcome.numeric(labels.name(), values);
  }

  static Outcome binary(Cells labels, @Nullable String choice) {
    checkSeveralClasses(labels);
    int positive = choice == null ? usualPositive(labels) : labels.find(choice);
    if (positive == Cells.MISSING) {
      throw labels
          .source()
          .error(
              "--positive "
                  + Words.quote(String.valueOf(choice))
                  + " is not a class of "
                  + Words.quote(labels.name())
                  + ". Choose from "
                  + Words.list(labels.texts())
                  + ".");
    }
    return against(labels, positive);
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
                  + " rows, too many to be classes for --each-class. Choose another column with --label"
                  + (labels.isNumeric()
                      ? ", or test a numeric outcome with --test rank-sum."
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

  private static int usualPositive(Cells labels) {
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
                  + ". Pick one against the rest with --positive"
                  + (labels.isNumeric()
                      ? ", or test a numeric outcome with --test mann-whitney."
                      : "."));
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
