package lamp.stats;

import java.util.ArrayList;
import java.util.List;
import lamp.stats.internal.essential.EssentialSearch;
import lamp.stats.internal.family.DistinctItems;
import lamp.stats.internal.family.Groups;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.layered.LayerSearch;

/** An analysis under a correction that takes each size apart. */
final class LayeredAnalysis {
  private final Analysis analysis;
  private final DistinctItems items;
  private final EssentialSearch essentials;
  private final LayerSearch search;

  private LayeredAnalysis(Analysis analysis) {
    this.analysis = analysis;
    items = new DistinctItems(analysis.dataset.transactions(), analysis.dataset.itemNames());
    Groups groups = analysis.groups == null ? null : items.renumber(analysis.groups);
    Itemsets itemsets = analysis.itemsets(items.rows(), groups);
    essentials = analysis.essentials(itemsets, items.names());
    search =
        new LayerSearch(
            analysis.choices.correction().definition(),
            analysis.settings,
            analysis.association,
            itemsets,
            items.names(),
            essentials);
  }

  /**
   * Runs the analyses in turns, a size at a time, so that a time limit leaves all about as deep.
   */
  static List<Result> run(List<Analysis> analyses) {
    List<LayeredAnalysis> all = new ArrayList<>();
    for (Analysis analysis : analyses) {
      all.add(new LayeredAnalysis(analysis));
    }
    try {
      for (boolean more = true; more; ) {
        more = false;
        for (LayeredAnalysis each : all) {
          more |= each.search.advance();
        }
      }
    } catch (RuntimeException | Error e) {
      for (LayeredAnalysis each : all) {
        each.search.discard();
      }
      throw e;
    }
    List<Result> results = new ArrayList<>();
    for (LayeredAnalysis each : all) {
      results.add(each.result());
    }
    return List.copyOf(results);
  }

  private Result result() {
    LayerSearch.Sizes sizes = search.sizes();
    Threshold threshold = new LayeredThreshold(analysis, sizes, items);
    return ExaminedResult.ofLayers(
        analysis, threshold, items.names(), essentials.itemTests(), sizes.finished());
  }
}
