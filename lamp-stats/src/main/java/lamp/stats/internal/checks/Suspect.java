package lamp.stats.internal.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An item or a column that a check points to, with the natural logarithm of its p-value. */
record Suspect(String name, double logP) implements Comparable<Suspect> {
  /** The strongest few names in quotes, and the number of the others. */
  static String named(List<Suspect> suspects, int most) {
    List<Suspect> sorted = new ArrayList<>(suspects);
    Collections.sort(sorted);
    List<String> names = new ArrayList<>();
    for (Suspect suspect : sorted.subList(0, Math.min(most, sorted.size()))) {
      names.add("'" + suspect.name + "'");
    }
    int others = sorted.size() - names.size();
    return String.join(", ", names) + (others > 0 ? " and " + others + " more" : "");
  }

  @Override
  public int compareTo(Suspect other) {
    int order = Double.compare(logP, other.logP);
    return order != 0 ? order : name.compareTo(other.name);
  }
}
