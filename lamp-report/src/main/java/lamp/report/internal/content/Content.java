package lamp.report.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.report.input.Provenance;
import lamp.stats.Effect;
import lamp.stats.Hypothesis;
import lamp.stats.Layer;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Preset;
import lamp.stats.RegionResult;
import lamp.stats.Replication;
import lamp.stats.Result;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * All that the report of one run tells. Without a result, it is that of a threshold alone.
 *
 * @param together the results that share the report, and so a table's columns; this one among them
 */
public record Content(
    Threshold threshold,
    @Nullable Result result,
    List<Result> together,
    Presentation presentation) {
  /** How many runs share the report. */
  public int parts() {
    return Math.max(1, together.size());
  }

  /** The result, where there is known to be one. */
  public Result found() {
    return Objects.requireNonNull(result);
  }

  /** The outcome, where there is known to be one. */
  public Outcome outcome() {
    return dataset().outcome().orElseThrow();
  }

  /** Whether these are earlier findings, judged on this data. */
  public boolean isApplied() {
    return result != null && result.preset() == Preset.APPLY;
  }

  /** Whether anything was tested, which nothing is when findings are applied without an outcome. */
  public boolean isTested() {
    return !isApplied() || dataset().outcome().isPresent();
  }

  /** Whether this is a search for regions. */
  public boolean isRegions() {
    return result != null && result.preset() == Preset.REGIONS;
  }

  /** What only such a search has. */
  public RegionResult regions() {
    return found().regions().orElseThrow();
  }

  /** What the patterns claim. */
  public Hypothesis.Kind kind() {
    for (Result each : isApplied() ? together : List.<Result>of()) {
      if (each.patternCount() > 0) {
        return each.patterns().iterator().next().replication().orElseThrow().hypothesis().kind();
      }
    }
    if (result != null && result.preset() == Preset.INTERACTIONS) {
      return dataset().treatment().isPresent()
          ? Hypothesis.Kind.TREATMENT
          : Hypothesis.Kind.INTERACTION;
    }
    return isRegions() ? Hypothesis.Kind.ANY_OF : Hypothesis.Kind.ALL_OF;
  }

  /** Whether the patterns are tested for an interaction, of two items or with a treatment. */
  public boolean ofInteractions() {
    Hypothesis.Kind kind = kind();
    return isTested() && (kind == Hypothesis.Kind.INTERACTION || kind == Hypothesis.Kind.TREATMENT);
  }

  public boolean hasLeads() {
    return result != null && result.hasLeads();
  }

  /** Whether the leads are all that is listed. */
  public boolean listsLeads() {
    return hasLeads() && found().listing() == Listing.LEADS;
  }

  /** The findings as tested on the rows that were held out, if any were. */
  public @Nullable Content holdout() {
    if (result == null || result.holdout().isEmpty()) {
      return null;
    }
    List<Result> all = new ArrayList<>();
    for (Result each : together) {
      all.add(each.holdout().orElseThrow());
    }
    Result held = result.holdout().get();
    return new Content(held.threshold(), held, all, presentation);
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
    return dataset().outcome().isPresent()
        && outcome().positiveClass().isEmpty()
        && threshold.positives() == 0;
  }

  public boolean isSurvival() {
    return dataset().outcome().isPresent() && outcome().time().isPresent();
  }

  /** How the outcome of some rows is shown. */
  public Statistic statistic() {
    if (!isNumeric()) {
      return isSurvival() ? Statistic.EVENT_RATE : Statistic.RATE;
    }
    return result != null && measure() == Effect.Measure.SUPERIORITY
        ? Statistic.MEDIAN
        : Statistic.MEAN;
  }

  /** The outcome in these rows. */
  public Statistic.Level levelOf(BitSet rows) {
    return statistic().of(outcome(), rows.stream().toArray());
  }

  /** Whether the data's own outcome was used, which a class ratio replaces. */
  public boolean usesOutcome() {
    return dataset().outcome().isPresent()
        && (isSurvival() || outcome().positives() == threshold.positives());
  }

  /** The class that this run tested against the rest. */
  public String positiveClass() {
    return outcome().positiveClass().orElseThrow();
  }

  /** Whether each size has a threshold of its own, so that patterns are grouped by size. */
  public boolean isLayered() {
    return !threshold.layers().isEmpty();
  }

  /** The layer of this size, which must have been finished. */
  public Layer layer(int size) {
    List<Layer> layers = threshold.layers();
    return layers.get(size - layers.get(0).size());
  }

  /** Whether the list has a part for each size. */
  public boolean isBySize() {
    return isLayered() && !listsLeads();
  }

  /** Whether patterns tell what each of their items adds. */
  public boolean hasContributions() {
    return result != null && result.essential().isPresent() && !ofInteractions();
  }

  public boolean listsEssential() {
    return hasContributions() && (found().listing() == Listing.ESSENTIAL || listsLeads());
  }

  /** Whether patterns tell the rate that their strata would lead one to expect. */
  public boolean hasExpectedRates() {
    return dataset().stratumCount() > 0
        && isTested()
        && statistic() == Statistic.RATE
        && !ofInteractions();
  }

  public Effect.Measure measure() {
    return found().measure();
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
      if (isBySize() && pattern.items().size() != size) {
        size = pattern.items().size();
        ofSize = 0;
      }
      if (ofSize < presentation.top()) {
        shown.add(pattern);
        ofSize++;
      } else if (!isBySize()) {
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
    if (!isBySize()) {
      return List.of(new Group(null, presentation.shown(result.patternCount())));
    }
    long[] listed = new long[depth() + 1];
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

  /** The last finished size. */
  public int depth() {
    return threshold.layers().get(threshold.layers().size() - 1).size();
  }

  /** So many consecutive patterns, all of one layer's size if there is a layer. */
  public record Group(@Nullable Layer layer, long count) {}

  /** The ids of these rows. */
  public List<String> idsOf(int[] rows) {
    List<String> ids = new ArrayList<>(rows.length);
    for (int row : rows) {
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
              + " The listed patterns are still the best. `exactTotals()` counts them all.");
    }
    Provenance.Stratification strata = presentation.strata();
    if (dataset().strataCutFromNumbers() || (strata != null && strata.cutFromNumbers())) {
      warnings.add(
          "The strata were cut from numbers, so the adjustment is approximate: what a covariate"
              + " still does within a stratum is not removed.");
    }
    return presentation.worded(warnings);
  }

  /** Settings that would serve the reader better. */
  public List<String> hints() {
    return result == null || isApplied() || kind() != Hypothesis.Kind.ALL_OF
        ? List.of()
        : presentation.worded(Hints.of(result));
  }

  /** The likely causes of an empty answer. */
  public List<String> diagnosis() {
    return result == null ? List.of() : presentation.worded(result.diagnosis());
  }

  /** Why a layered search stopped short, if it did. */
  public @Nullable String stop() {
    return threshold.stop().isPresent() ? presentation.worded(threshold.stop().get()) : null;
  }

  /** What the search has to add, which a reader cannot see. */
  public List<String> notices() {
    return result == null ? List.of() : presentation.worded(result.notices());
  }

  /** Why the data cannot judge an earlier finding; null if it can. */
  public @Nullable String obstacle(Pattern pattern) {
    Replication replication = pattern.replication().orElse(null);
    return replication == null || replication.obstacle().isEmpty()
        ? null
        : presentation.worded(replication.obstacle().get());
  }
}
