package lamp.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import lamp.stats.internal.Settings;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.essential.EssentialSearch;
import lamp.stats.internal.essential.Gaps;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.patterns.Finding;
import lamp.stats.internal.patterns.Findings;
import lamp.stats.internal.patterns.PatternSearch;
import lamp.stats.internal.patterns.TableTotals;
import org.jspecify.annotations.Nullable;

/** A search of combinations under one threshold for all sizes. */
final class PlainAnalysis {
  private final Analysis analysis;
  private final Settings settings;
  private final Itemsets itemsets;

  PlainAnalysis(Analysis analysis) {
    this.analysis = analysis;
    Settings.Draft draft = analysis.settings.edit();
    draft.top = Thinning.pool(analysis);
    settings = draft.build();
    itemsets = analysis.itemsets(analysis.dataset.transactions(), analysis.groups);
  }

  Threshold threshold() {
    return new FoundThreshold(analysis, cutoff(itemsets));
  }

  FoundResult run() {
    TableTotals tables =
        suitsTableTotals()
            ? new TableTotals(settings, analysis.association, analysis.dataset)
            : null;
    Cutoff cutoff =
        cutoff(
            tables == null ? itemsets : itemsets.watchedBy(tables, analysis.association.marked()));
    FoundResult.Parts parts = new FoundResult.Parts();
    Findings findings = findings(settings.listsEssential ? forTotals() : settings, cutoff, tables);
    Findings.Totals totals = findings.totals();
    parts.significant = totals.members();
    parts.complete = totals.complete();
    parts.logBest = findings.logBest();
    if (!itemsets.sizeLimited()) {
      parts.closed = OptionalLong.of(totals.closed().longValueExact());
    }
    if (settings.listsEssential) {
      listEssentials(cutoff, parts);
    } else {
      parts.patterns.add(new FoundPattern.Source(analysis, cutoff), findings);
      parts.mayRepeat = Thinning.applies(analysis) ? null : findings;
    }
    return new FoundResult(analysis, new FoundThreshold(analysis, cutoff), parts);
  }

  private Settings forTotals() {
    Settings.Draft draft = settings.edit();
    draft.top = 1;
    if (settings.top == Settings.EVERY_PATTERN) {
      draft.totalsBudget = Settings.NO_BUDGET;
    }
    return draft.build();
  }

  private void listEssentials(Cutoff cutoff, FoundResult.Parts parts) {
    EssentialSearch search =
        new EssentialSearch(
            analysis.association,
            analysis.itemTests(Gaps.NONE),
            itemsets,
            analysis.dataset.itemNames(),
            settings.top);
    EssentialSearch.Found found = search.everySize(settings, cutoff);
    parts.essential = OptionalLong.of(found.essential());
    FoundPattern.Source source =
        new FoundPattern.Source(analysis, cutoff, null, search.itemTests(), null, null);
    List<List<Finding>> bySize = new ArrayList<>();
    for (Finding finding : found.best()) {
      while (bySize.size() < finding.items().length) {
        bySize.add(new ArrayList<>());
      }
      bySize.get(bySize.size() - 1).add(finding);
    }
    for (List<Finding> best : bySize) {
      parts.patterns.add(source, best, best.size() < settings.top ? 0 : found.essential());
    }
  }

  private Findings findings(Settings options, Cutoff cutoff, @Nullable TableTotals tables) {
    List<String> names = analysis.dataset.itemNames();
    return new PatternSearch(options, names, analysis.association, itemsets, cutoff).run(tables);
  }

  private Cutoff cutoff(Itemsets family) {
    return analysis.choices.correction().definition().apply(settings, analysis.association, family);
  }

  /** The root search must visit the members, and a p-value must depend on a 2 x 2 table alone. */
  private boolean suitsTableTotals() {
    return itemsets.closed()
        && analysis.choices.correction().dividesAlpha()
        && settings.top != Settings.EVERY_PATTERN
        && analysis.outcome().isBinary()
        && !analysis.association.stratified();
  }
}
