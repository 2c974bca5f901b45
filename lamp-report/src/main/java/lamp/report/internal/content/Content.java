package lamp.report.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lamp.api.Dataset;
import lamp.stats.Effect;
import lamp.stats.Layer;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/** All that the report of one run tells. Without a result, it is that of a threshold alone. */
public record Content(Threshold threshold, @Nullable Result result, Presentation presentation) {
  /** A constant as JSON spells it, such as {@code odds-ratio}. */
  public static String spelling(Effect.Measure measure) {
    return measure.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean rowIds() {
    return presentation.rowIds();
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

  /** The class that this run tested against the rest. */
  public String positiveClass() {
    return dataset().outcome().orElseThrow().positiveClass().orElseThrow();
  }

  /** Whether each size has a threshold of its own, so that patterns are grouped by size. */
  public boolean isLayered() {
    return !threshold.layers().isEmpty();
  }

  /** Whether patterns tell what each of their items adds. */
  public boolean hasContributions() {
    return result != null && result.essential().isPresent();
  }

  public boolean listsEssential() {
    return result != null && result.listing() == Listing.ESSENTIAL;
  }

  /** Whether patterns tell the rate that their strata would lead one to expect. */
  public boolean hasExpectedRates() {
    return dataset().stratumCount() > 0 && !isNumeric();
  }

  public Effect.Measure measure() {
    if (isNumeric()) {
      return Effect.Measure.SUPERIORITY;
    }
    return hasExpectedRates() ? Effect.Measure.COMMON_ODDS_RATIO : Effect.Measure.ODDS_RATIO;
  }

  /** The error rate of the whole report, which the classes share if there are several. */
  public double wholeAlpha() {
    if (threshold.classes() == 1) {
      return threshold.alpha();
    }
    // Rounding undoes the division's: 0.05 / 11 * 11 need not be 0.05.
    return new BigDecimal(threshold.alpha() * threshold.classes())
        .round(new MathContext(14))
        .doubleValue();
  }

  /** The patterns to show, in one list. */
  public Iterable<Pattern> patterns() {
    if (result == null || presentation.top() == Presentation.ALL) {
      return result == null ? List.of() : result.patterns();
    }
    List<Pattern> shown = new ArrayList<>();
    int size = 0;
    int ofSize = 0;
    for (Pattern pattern : result.patterns()) {
      if (isLayered() && pattern.items().size() != size) {
        size = pattern.items().size();
        ofSize = 0;
      }
      if (ofSize < presentation.top()) {
        shown.add(pattern);
        ofSize++;
      } else if (!isLayered()) {
        break;
      }
    }
    return shown;
  }

  /** Whether there is any. */
  public boolean showsPatterns() {
    return result != null && result.patternCount() > 0 && presentation.top() > 0;
  }

  /** The runs of {@link #patterns} that get a heading: one for each size, or else one for all. */
  public List<Group> groups() {
    if (result == null || !showsPatterns()) {
      return List.of();
    }
    if (!isLayered()) {
      return List.of(new Group(null, presentation.shown(result.patternCount())));
    }
    long[] listed = new long[threshold.layers().size() + 1];
    for (Pattern pattern : result.patterns()) {
      listed[pattern.items().size()]++;
    }
    List<Group> groups = new ArrayList<>();
    for (Layer layer : threshold.layers()) {
      if (listed[layer.size()] > 0) {
        groups.add(new Group(layer, presentation.shown(listed[layer.size()])));
      }
    }
    return groups;
  }

  /** So many consecutive patterns, all of one layer's size if there is a layer. */
  public record Group(@Nullable Layer layer, long count) {}

  public List<String> rowIdsOf(Pattern pattern) {
    return rowIds(dataset(), pattern.rows());
  }

  static List<String> rowIds(Dataset dataset, int[] rows) {
    List<String> ids = new ArrayList<>(rows.length);
    for (int row : rows) {
      ids.add(dataset.rowId(row));
    }
    return ids;
  }

  /** What every format must show. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(threshold.warnings());
    if (result != null && !result.totalsComplete()) {
      warnings.add(
          "There were too many significant combinations to count, so the totals are lower bounds."
              + " The listed patterns are still the best. `exactTotals()` counts them all.");
    }
    warnings.addAll(presentation.warnings());
    return presentation.worded(warnings);
  }

  /** Settings that would serve the reader better. */
  public List<String> hints() {
    return result == null ? List.of() : presentation.worded(Hints.of(result));
  }

  /** The likely causes of an empty answer. */
  public List<String> diagnosis() {
    return result == null ? List.of() : presentation.worded(result.diagnosis());
  }

  /** Why a layered search stopped short, if it did. */
  public @Nullable String stop() {
    return threshold.stop().isPresent() ? presentation.worded(threshold.stop().get()) : null;
  }
}
