package lamp.stats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.stats.internal.LimitedMonitor;
import lamp.stats.internal.Settings;
import lamp.stats.internal.replication.Holdout;

/**
 * The one way from data to results: hold rows out, search as the preset says, test what is found.
 */
final class Pipeline {
  private final Choices choices;
  private final Settings given;

  /** The options must have been checked. */
  Pipeline(Choices choices, Settings given) {
    this.choices = choices;
    this.given = given;
  }

  /**
   * Searches data sets that differ only in their outcomes and strata, and share the error rate.
   *
   * @param loci for regions, where each item lies
   */
  List<Result> search(List<Dataset> classes, List<Locus> loci) {
    Holdout split = given.holdout > 0 && !classes.isEmpty() ? split(classes.get(0)) : null;
    Settings settings = settingsFor(classes.size());
    List<Analysis> analyses = new ArrayList<>();
    for (Dataset each : classes) {
      analyses.add(
          new Analysis(choices, settings, split == null ? each : each.select(split.searched())));
      Thinning.check(analyses.get(analyses.size() - 1));
    }
    List<FoundResult> results = new ArrayList<>();
    try {
      if (choices.bySize()) {
        results.addAll(LayeredAnalysis.run(analyses));
      } else {
        for (Analysis analysis : analyses) {
          results.add(searchAlone(analysis, loci));
        }
      }
      if (split != null) {
        replicate(results, classes, split);
      }
      return List.copyOf(results);
    } catch (RuntimeException | Error e) {
      results.forEach(Result::close);
      throw e;
    }
  }

  /** Tests the hypotheses, each on the data set of its class. */
  List<Result> apply(List<Hypothesis> hypotheses, List<Dataset> classes) {
    List<List<Hypothesis>> ofClass = new ArrayList<>();
    for (int index = 0; index < classes.size(); index++) {
      ofClass.add(new ArrayList<>());
    }
    for (Hypothesis hypothesis : hypotheses) {
      String wanted = hypothesis.positiveClass().orElse(null);
      boolean placed = false;
      for (int index = 0; index < classes.size(); index++) {
        Outcome outcome = classes.get(index).outcome().orElse(null);
        if (wanted == null
            || outcome == null
            || wanted.equals(outcome.positiveClass().orElse(""))) {
          ofClass.get(index).add(hypothesis);
          placed = true;
        }
      }
      if (!placed && !classes.isEmpty()) {
        ofClass
            .get(0)
            .add(
                hypothesis.untestable(
                    "It is about the class '" + wanted + "', which is not a positive one here."));
      }
    }
    return List.copyOf(AppliedAnalysis.run(choices, settingsFor(1), ofClass, classes));
  }

  /** Finds only the threshold. */
  Threshold threshold(Dataset dataset) {
    if (choices.preset() == Preset.INTERACTIONS || choices.preset() == Preset.REGIONS) {
      return search(List.of(dataset), List.of()).get(0).threshold();
    }
    Analysis analysis = new Analysis(choices, settingsFor(1), dataset);
    return choices.bySize()
        ? LayeredAnalysis.threshold(analysis)
        : new PlainAnalysis(analysis).threshold();
  }

  /** The threshold if floor(N / ratio) rows were positive, whichever they are. */
  Threshold threshold(Dataset dataset, double ratio) {
    int rows = dataset.transactions().rowCount();
    if (!(ratio > 1 && ratio <= rows)) {
      throw new InputException(
          ("The ratio " + ratio + " leaves one class empty.")
              + (" It must be above 1 and at most the number of rows, " + rows + "."));
    }
    if (dataset.stratumCount() > 0 || !choices.correction().dividesAlpha()) {
      throw new InputException(
          "With a covariate or permutations, the threshold needs real labels, not a ratio.");
    }
    if (choices.bySize()) {
      throw new InputException(
          "How deep the layered correction goes depends on real labels, so it takes no ratio.");
    }
    BigDecimal count =
        BigDecimal.valueOf(rows).divide(BigDecimal.valueOf(ratio), 0, RoundingMode.FLOOR);
    Outcome outcome = Analysis.standIn(rows, count.intValueExact());
    return new PlainAnalysis(new Analysis(choices, settingsFor(1), dataset, outcome)).threshold();
  }

  private static FoundResult searchAlone(Analysis analysis, List<Locus> loci) {
    if (analysis.choices.preset() == Preset.REGIONS) {
      return new FoundRegions(analysis, loci).result();
    }
    return analysis.choices.preset() == Preset.INTERACTIONS
        ? new InteractionAnalysis(analysis).run()
        : new PlainAnalysis(analysis).run();
  }

  private Settings settingsFor(int classes) {
    Settings.Draft settings = given.edit();
    Listing listing = choices.listing();
    settings.shares = classes;
    settings.listsMembers = listing == Listing.ALL;
    settings.listsDistinct = listing == Listing.DISTINCT;
    settings.listsEssential = listing == Listing.ESSENTIAL || listing == Listing.LEADS;
    settings.endsWithNoEssential = choices.preset() == Preset.SUBGROUPS;
    if (given.timeLimit != null || given.interrupt != null) {
      settings.monitor = new LimitedMonitor(given.monitor, given.timeLimit, given.interrupt);
    }
    return settings.build();
  }

  private Holdout split(Dataset dataset) {
    return Holdout.of(dataset.withOutcome(Analysis.outcomeOf(dataset)), given.holdout, given.seed);
  }

  /** The test is the search's own, and no time limit cuts it short. */
  private void replicate(List<FoundResult> results, List<Dataset> classes, Holdout split) {
    List<List<Hypothesis>> hypotheses = new ArrayList<>();
    List<Dataset> heldOut = new ArrayList<>();
    for (int index = 0; index < results.size(); index++) {
      hypotheses.add(results.get(index).hypotheses());
      heldOut.add(classes.get(index).select(split.heldOut()));
    }
    Choices applying = Choices.DEFAULTS.with(Preset.APPLY).with(results.get(0).threshold().test());
    Settings.Draft settings = Settings.DEFAULTS.edit();
    settings.alpha = given.alpha;
    settings.seed = given.seed;
    settings.monitor = given.monitor;
    List<FoundResult> tested = AppliedAnalysis.run(applying, settings.build(), hypotheses, heldOut);
    for (int index = 0; index < results.size(); index++) {
      results.get(index).attachHoldout(tested.get(index));
    }
  }
}
