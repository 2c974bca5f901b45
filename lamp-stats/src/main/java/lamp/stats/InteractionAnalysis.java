package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lamp.api.Root;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.correction.FactorCutoff;
import lamp.stats.internal.family.DistinctItems;
import lamp.stats.internal.interactions.InteractionSearch;
import lamp.stats.internal.interactions.Interactions;
import lamp.stats.internal.layered.LayerSearch;
import lamp.stats.internal.leads.LeadCandidate;
import lamp.stats.internal.patterns.Finding;
import lamp.stats.internal.patterns.RowSets;
import org.jspecify.annotations.Nullable;

/** A search for interactions: of pairs of items, or of patterns with a treatment. */
final class InteractionAnalysis {
  private final Analysis analysis;
  private final DistinctItems items;
  private final InteractionSearch search;
  private final RowSets rowSets;
  private final Map<Integer, FoundPattern.Source> sourceOfSize = new HashMap<>();

  InteractionAnalysis(Analysis analysis) {
    this.analysis = analysis;
    items = new DistinctItems(analysis.dataset);
    Settings.Draft own = analysis.settings.edit();
    own.alpha /= own.shares;
    own.shares = 1;
    search =
        new InteractionSearch(
            own.build(), analysis.labelled, analysis.itemsets(items), items.originals());
    rowSets = new RowSets(analysis.dataset.transactions());
  }

  FoundResult run() {
    Interactions found = search.run();
    List<Term> terms = new ArrayList<>();
    for (LeadCandidate candidate : found.findings()) {
      terms.add(new Term(candidate));
    }
    LeadTable leads =
        new LeadTable(
            terms,
            found.leads(),
            index -> new FoundPattern(source(terms.get(index).items.length), terms.get(index)));
    FoundResult.Parts parts = new FoundResult.Parts();
    parts.leads = leads;
    parts.notices.addAll(found.notices());
    parts.measure = FoundInteraction.measureFor(analysis.outcome());
    long essential = 0;
    for (Interactions.Size size : found.sizes()) {
      FoundPattern.Source source =
          new FoundPattern.Source(analysis, cutoff(size), null, null, leads, search.test());
      sourceOfSize.put(size.size(), source);
      parts.significant = parts.significant.add(BigInteger.valueOf(size.significant()));
      essential += size.essential();
      if (size.logBest() < parts.logBest) {
        parts.logBest = size.logBest();
        parts.bestSize = OptionalInt.of(size.size());
      }
      if (analysis.choices.listing() != Listing.LEADS) {
        List<Term> best = terms.stream().filter(term -> term.items.length == size.size()).toList();
        parts.patterns.add(source, best, size.essential());
      }
    }
    boolean treated = analysis.dataset.treatment().isPresent();
    parts.essential = treated ? OptionalLong.of(essential) : OptionalLong.empty();
    if (analysis.choices.listing() == Listing.LEADS) {
      parts.patterns.addLeads(analysis, leads.leads());
    } else {
      parts.listing = treated ? Listing.ESSENTIAL : Listing.ALL;
    }
    return new FoundResult(analysis, new InteractionThreshold(found), parts);
  }

  private FoundPattern.Source source(int size) {
    return Objects.requireNonNull(sourceOfSize.get(size));
  }

  private Cutoff cutoff(Interactions.Size size) {
    double alpha = analysis.settings.alpha;
    Root root = Root.exact(1, BigInteger.valueOf(size.tested()));
    long shares = Math.round(alpha / size.alpha());
    return new FactorCutoff(analysis.association, alpha, shares, root, null, null);
  }

  private List<Layer> layers(Interactions found) {
    List<Layer> layers = new ArrayList<>();
    for (Interactions.Size size : found.sizes()) {
      layers.add(
          new FoundLayer(
              size.size(),
              size.alpha(),
              1,
              BigInteger.valueOf(size.tested()),
              size.logThreshold() / FoundThreshold.LOG_TEN,
              BigInteger.valueOf(size.significant()),
              size.essential()));
    }
    return layers;
  }

  /** Its counts are those of the rows that hold all its items. */
  private final class Term implements Finding {
    private final LeadCandidate candidate;
    private final int[] items;
    private @Nullable Score score;

    Term(LeadCandidate candidate) {
      this.candidate = candidate;
      items =
          Arrays.stream(candidate.items())
              .boxed()
              .sorted(Comparator.comparing(analysis.dataset.itemNames()::get))
              .mapToInt(Integer::intValue)
              .toArray();
    }

    @Override
    public int[] items() {
      return items;
    }

    @Override
    public int[] core() {
      return items;
    }

    @Override
    public Score score() {
      Score known = score;
      if (known == null) {
        RowSummary inside = analysis.summary(rows());
        known = new Score(candidate.logP(), inside.rows(), inside.positives());
        score = known;
      }
      return known;
    }

    @Override
    public int[] rows() {
      return rowSets.listOf(items);
    }

    @Override
    public int sign() {
      return candidate.raises() ? 1 : -1;
    }
  }

  private final class InteractionThreshold extends LayeredThreshold {
    private final Interactions found;

    InteractionThreshold(Interactions found) {
      super(
          analysis,
          cutoff(found.sizes().get(0)),
          InteractionAnalysis.this.layers(found),
          new LayerSearch.Ending(
              found.stop(),
              found.outOfTime()
                  ? LayerSearch.warning(analysis.settings, found.sizes().size())
                  : null),
          items);
      this.found = found;
    }

    @Override
    public String testId() {
      return found.test();
    }

    @Override
    public String testTitle() {
      return found.testTitle();
    }

    @Override
    public boolean guaranteed() {
      return found.exact();
    }

    @Override
    List<String> warningsOfTest() {
      return List.of();
    }
  }
}
