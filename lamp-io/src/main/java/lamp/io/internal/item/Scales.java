package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import lamp.io.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/** The common scales of answers, whose order is known without being given. */
final class Scales {
  /** Each ascends between its commas. Words with a bar between them name one step. */
  private static final List<String> SCALES =
      List.of(
          "strongly disagree|completely disagree|totally disagree,disagree,"
              + "somewhat disagree|slightly disagree|tend to disagree,"
              + "neutral|neither agree nor disagree|neither disagree nor agree|neither|undecided,"
              + "somewhat agree|slightly agree|tend to agree,agree,"
              + "strongly agree|completely agree|totally agree",
          "never,almost never|hardly ever|very rarely,rarely|seldom,occasionally,sometimes,"
              + "often|frequently,very often|very frequently,usually|most of the time,"
              + "almost always,always",
          "never,yearly|annually,monthly,weekly,daily",
          "extremely dissatisfied,very dissatisfied|very unsatisfied,dissatisfied|unsatisfied,"
              + "somewhat dissatisfied|slightly dissatisfied,"
              + "neutral|neither satisfied nor dissatisfied|neither,"
              + "somewhat satisfied|slightly satisfied,satisfied,very satisfied,extremely satisfied",
          "extremely unlikely,very unlikely,unlikely,somewhat unlikely,"
              + "neutral|neither likely nor unlikely|neither,"
              + "somewhat likely,likely,very likely,extremely likely",
          "very poor|very bad,poor|bad,fair|average,good,very good,excellent",
          "none,very low|vlow,low,medium|med|mid|middle|moderate|intermediate|normal,high,"
              + "very high|vhigh",
          "none|absent|normal,minimal|very mild,mild|slight,moderate,moderately severe,severe,"
              + "very severe,critical|extreme",
          "not at all,a little|a little bit|slightly,somewhat,moderately,quite a bit,"
              + "very|very much|a lot,extremely",
          "very small,small,medium|med,large|big,very large",
          "0,i,ii,iii,iv,v",
          "stage 0,stage i,stage ii,stage iii,stage iv");

  private Scales() {}

  /** These values, ascending, if each is a step of its own on one scale; else null. */
  static @Nullable List<String> order(List<String> values) {
    for (String scale : SCALES) {
      List<String> order = order(scale.split(",", -1), values);
      if (order != null) {
        return order;
      }
    }
    return null;
  }

  private static @Nullable List<String> order(String[] steps, List<String> values) {
    TreeMap<Integer, String> byStep = new TreeMap<>();
    for (String value : values) {
      String key = "|" + CellText.key(value).replace('_', ' ').replace('-', ' ') + "|";
      int step = 0;
      while (step < steps.length && !("|" + steps[step] + "|").contains(key)) {
        step++;
      }
      if (step == steps.length || byStep.put(step, value) != null) {
        return null;
      }
    }
    return new ArrayList<>(byStep.values());
  }

  /** The place of the level that this text means, in any letter case; NaN if there is none. */
  static double place(List<String> levels, String text) {
    int place = levels.indexOf(text);
    String key = CellText.key(CellText.clean(text));
    for (int level = 0; place < 0 && level < levels.size(); level++) {
      place = CellText.key(CellText.clean(levels.get(level))).equals(key) ? level : place;
    }
    return place < 0 ? Double.NaN : place;
  }
}
