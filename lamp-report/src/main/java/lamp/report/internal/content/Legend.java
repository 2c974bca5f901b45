package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lamp.report.internal.Numbers;
import lamp.stats.Effect;

/** How to read the columns that every table of findings has. */
public final class Legend {
  private Legend() {}

  /** Whole sentences on the effect, its interval and the adjusted p-value. */
  public static List<String> ofEffects(Effect.Measure measure, OptionalInt permutations) {
    List<String> legend = new ArrayList<>();
    legend.add(
        switch (measure) {
          case ODDS_RATIO ->
              "An odds ratio adds 0.5 to each cell of a table that has an empty one.";
          case COMMON_ODDS_RATIO -> "The odds ratio is Mantel and Haenszel's, within strata.";
          case SUPERIORITY ->
              "Superiority is the chance that a row inside the combination has a larger outcome"
                  + " than one outside; 0.5 is no effect.";
          default -> "";
        });
    legend.add("Intervals are not adjusted for selection.");
    if (permutations.isPresent()) {
      String draws = Numbers.count(permutations.getAsInt() + 1L);
      legend.add("Permutations cannot show an adjusted p below 1/" + draws + ".");
    }
    return legend;
  }
}
