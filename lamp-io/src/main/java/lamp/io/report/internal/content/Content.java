package lamp.io.report.internal.content;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import lamp.api.Dataset;
import lamp.io.Reading;
import lamp.stats.Effect;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/** All that a report tells. Without a result, it is the report of a threshold alone. */
public record Content(Threshold threshold, @Nullable Result result, Presentation presentation) {
  public @Nullable Reading reading() {
    return presentation.reading();
  }

  public boolean rowIds() {
    return presentation.rowIds();
  }

  /** The patterns to show. */
  public Iterable<Pattern> patterns() {
    if (result == null || presentation.top() == Presentation.ALL) {
      return result == null ? List.of() : result.patterns();
    }
    List<Pattern> first = new ArrayList<>();
    Iterator<Pattern> all = result.patterns().iterator();
    while (first.size() < presentation.top() && all.hasNext()) {
      first.add(all.next());
    }
    return first;
  }

  /** Their number. */
  public long patternCount() {
    long listed = result == null ? 0 : result.patternCount();
    return presentation.top() == Presentation.ALL ? listed : Math.min(listed, presentation.top());
  }

  /** A constant as the command line spells it, such as {@code two-sided}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Dataset dataset() {
    return threshold.dataset();
  }

  public int rows() {
    return dataset().transactions().rowCount();
  }

  public int items() {
    return dataset().transactions().itemCount();
  }

  public boolean isNumeric() {
    return threshold.positives() == 0
        && dataset().outcome().isPresent()
        && !dataset().outcome().get().isBinary();
  }

  /** Whether the data's own outcome was used, which a class ratio replaces. */
  public boolean usesOutcome() {
    return dataset().outcome().isPresent()
        && dataset().outcome().get().positives() == threshold.positives();
  }

  public Effect.Measure measure() {
    if (isNumeric()) {
      return Effect.Measure.SUPERIORITY;
    }
    return dataset().stratumCount() > 0
        ? Effect.Measure.COMMON_ODDS_RATIO
        : Effect.Measure.ODDS_RATIO;
  }

  public List<String> rowIdsOf(Pattern pattern) {
    List<String> ids = new ArrayList<>(pattern.support());
    for (int row : pattern.rows()) {
      ids.add(dataset().rowId(row));
    }
    return ids;
  }

  /** What every format must show. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(threshold.warnings());
    if (result != null && !result.totalsComplete()) {
      warnings.add(
          "There were too many significant combinations to count, so the totals are lower bounds."
              + " The listed patterns are still the best. --exact-totals counts them all.");
    }
    return warnings;
  }
}
