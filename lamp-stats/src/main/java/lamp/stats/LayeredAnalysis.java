package lamp.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lamp.api.Monitor;
import lamp.stats.internal.LimitedMonitor;
import lamp.stats.internal.Settings;
import lamp.stats.internal.essential.EssentialSearch;
import lamp.stats.internal.essential.Gaps;
import lamp.stats.internal.essential.ItemTests;
import lamp.stats.internal.family.DistinctItems;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.layered.LayerSearch;
import lamp.stats.internal.leads.LeadCandidate;
import lamp.stats.internal.leads.LeadChoice;
import lamp.stats.internal.leads.LeadSearch;

/** A search of combinations under a correction that takes each size apart. */
final class LayeredAnalysis {
  /** The leads are chosen among at most this many of the best essential patterns of each size. */
  private static final int LEAD_POOL = 200_000;

  private final Analysis analysis;
  private final SharedItems shared;
  private final EssentialSearch essentials;
  private final LayerSearch search;

  /** What does not depend on the outcome, and so serves every class of the same rows. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record SharedItems(DistinctItems items, int[] originals, Itemsets itemsets, Gaps gaps) {
    static SharedItems of(Analysis analysis) {
      DistinctItems items = new DistinctItems(analysis.dataset);
      int[] originals = items.originals();
      return new SharedItems(
          items,
          originals,
          analysis.itemsets(items).remembering(),
          Gaps.of(analysis.dataset, originals));
    }
  }

  private LayeredAnalysis(Analysis analysis, Settings settings, SharedItems shared) {
    this.analysis = analysis;
    this.shared = shared;
    List<String> names = shared.items.names();
    essentials =
        new EssentialSearch(
            analysis.association,
            analysis.itemTests(shared.gaps),
            shared.itemsets,
            names,
            Math.max(LEAD_POOL, settings.top));
    search =
        new LayerSearch(
            analysis.choices.correction().definition(),
            settings,
            analysis.association,
            shared.itemsets,
            names,
            essentials);
  }

  /** The layers' counts take the search for essential patterns, but no other list and no leads. */
  static Threshold threshold(Analysis analysis) {
    Settings.Draft settings = analysis.settings.edit();
    settings.listsEssential = true;
    LayeredAnalysis only =
        new LayeredAnalysis(analysis, settings.build(), SharedItems.of(analysis));
    advanceInTurns(List.of(only));
    return only.threshold();
  }

  static List<FoundResult> run(List<Analysis> analyses) {
    List<LayeredAnalysis> all = new ArrayList<>();
    for (Analysis analysis : analyses) {
      Settings.Draft settings = analysis.settings.edit();
      settings.top = Thinning.pool(analysis);
      boolean sameItems = !all.isEmpty() && analysis.hasItemsOf(analyses.get(0));
      SharedItems shared = sameItems ? all.get(0).shared : SharedItems.of(analysis);
      all.add(new LayeredAnalysis(analysis, settings.build(), shared));
    }
    try {
      advanceInTurns(all);
      List<FoundResult> results = new ArrayList<>();
      for (LayeredAnalysis each : all) {
        results.add(each.result());
      }
      return results;
    } catch (RuntimeException | Error e) {
      for (LayeredAnalysis each : all) {
        each.search.discard();
      }
      throw e;
    }
  }

  /** A size at a time, so that a time limit leaves all about as deep. */
  private static void advanceInTurns(List<LayeredAnalysis> all) {
    for (boolean more = true; more; ) {
      more = false;
      for (LayeredAnalysis each : all) {
        more |= each.search.advance();
      }
    }
  }

  private Threshold threshold() {
    List<Layer> layers = new ArrayList<>();
    for (LayerSearch.Size size : search.finished()) {
      layers.add(
          new FoundLayer(
              size.size(),
              size.alpha(),
              size.cutoff().root().support(),
              size.cutoff().root().testable(),
              size.cutoff().logThreshold() / FoundThreshold.LOG_TEN,
              size.found().significant(),
              size.found().essential()));
    }
    return new LayeredThreshold(
        analysis, search.finished().get(0).cutoff(), layers, search.ending(), shared.items);
  }

  private FoundResult result() {
    FoundResult.Parts parts = new FoundResult.Parts();
    List<LayerSearch.Size> sizes = search.finished();
    List<FoundPattern.Source> sources = new ArrayList<>();
    LeadTable leads = chooseLeads(sources, parts);
    ItemTests tests = essentials.itemTests();
    long essential = 0;
    for (LayerSearch.Size size : sizes) {
      sources.add(
          new FoundPattern.Source(analysis, size.cutoff(), shared.originals, tests, leads, null));
      EssentialSearch.Found found = size.found();
      parts.significant = parts.significant.add(found.significant());
      essential += found.essential();
      if (found.logBest() < parts.logBest) {
        parts.logBest = found.logBest();
        parts.bestSize = OptionalInt.of(size.size());
      }
    }
    parts.essential = OptionalLong.of(essential);
    parts.leads = leads;
    if (analysis.choices.listing() == Listing.LEADS) {
      parts.patterns.addLeads(analysis, leads.leads());
    }
    for (LayerSearch.Size size : sizes) {
      FoundPattern.Source source = sources.get(size.size() - 1);
      if (size.members() != null) {
        parts.patterns.add(source, size.members());
      } else if (analysis.choices.listing() == Listing.ESSENTIAL) {
        parts.patterns.add(source, size.found().best(), size.found().essential());
      }
    }
    return new FoundResult(analysis, threshold(), parts);
  }

  /** The sources, one for each size, are looked at only once the table is made. */
  private LeadTable chooseLeads(List<FoundPattern.Source> sources, FoundResult.Parts parts) {
    List<EssentialSearch.Essential> all = new ArrayList<>();
    List<LeadCandidate> candidates = new ArrayList<>();
    for (LayerSearch.Size size : search.finished()) {
      List<EssentialSearch.Essential> best = size.found().best();
      for (EssentialSearch.Essential each : best.subList(0, Math.min(best.size(), LEAD_POOL))) {
        int[] items = each.items();
        for (int index = 0; index < items.length; index++) {
          items[index] = shared.originals[items[index]];
        }
        all.add(each);
        candidates.add(
            new LeadCandidate(
                items,
                each.sign() > 0,
                each.score().logP(),
                each.logLargest(),
                size.cutoff().logThreshold()));
      }
      if (size.found().essential() > LEAD_POOL) {
        parts.notices.add(
            ("The leads stand for the best " + LEAD_POOL + " essential patterns of size ")
                + (size.size() + "."));
      }
    }
    Monitor monitor = analysis.settings.monitor;
    LeadChoice choice =
        candidates.isEmpty()
            ? LeadChoice.NONE
            : LeadSearch.amongPatterns(
                analysis.labelled,
                analysis.choices.alternative().sides(),
                analysis.measure() == Effect.Measure.SUPERIORITY,
                candidates,
                monitor instanceof LimitedMonitor limited ? limited.caller() : monitor);
    return new LeadTable(
        all,
        choice,
        index -> new FoundPattern(sources.get(all.get(index).items().length - 1), all.get(index)));
  }
}
