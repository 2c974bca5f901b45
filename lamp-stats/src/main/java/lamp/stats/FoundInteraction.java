package lamp.stats;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.interactions.InteractionEffects;
import lamp.stats.internal.interactions.InteractionTest;

/** The four groups of an interaction, and its effects, in public terms. */
final class FoundInteraction implements Interaction {
  private final Analysis analysis;
  private final InteractionEffects effects;
  private final RowSummary[] cells = new RowSummary[4];

  FoundInteraction(Analysis analysis, InteractionTest test, int[] items) {
    this.analysis = analysis;
    effects = test.effects(items);
    Arrays.setAll(
        cells, cell -> analysis.summary(test.cell(items, cell >= 2, cell % 2 == 1).toArray()));
  }

  /** What compares two effects on this outcome. */
  static Effect.Measure measureFor(Outcome outcome) {
    if (outcome.time().isPresent()) {
      return Effect.Measure.RATIO_OF_HAZARD_RATIOS;
    }
    return outcome.isBinary()
        ? Effect.Measure.RATIO_OF_ODDS_RATIOS
        : Effect.Measure.DIFFERENCE_OF_DIFFERENCES;
  }

  /** The effect of the second factor with the first, against that without it. */
  Effect comparison() {
    return effect(measureFor(analysis.outcome()), effects.ratio());
  }

  @Override
  public Optional<String> treatment() {
    return analysis.dataset.treatment().map(Feature::name);
  }

  @Override
  public RowSummary cell(boolean first, boolean second) {
    return cells[(first ? 2 : 0) + (second ? 1 : 0)];
  }

  @Override
  public Effect effectOfSecond(boolean first) {
    Effect.Measure measure =
        switch (measureFor(analysis.outcome())) {
          case RATIO_OF_HAZARD_RATIOS -> Effect.Measure.HAZARD_RATIO;
          case RATIO_OF_ODDS_RATIOS -> Effect.Measure.ODDS_RATIO;
          default -> Effect.Measure.MEAN_DIFFERENCE;
        };
    return effect(measure, first ? effects.secondWith() : effects.secondWithout());
  }

  @Override
  public Optional<Effect> overall() {
    return analysis.dataset.treatment().map(this::effectOf);
  }

  @Override
  public boolean linked() {
    return effects.linked();
  }

  private Effect effectOf(Feature arms) {
    int[] treated =
        IntStream.range(0, analysis.outcome().rowCount()).filter(r -> arms.value(r) == 1).toArray();
    Score counts = new Score(0, treated.length, analysis.summary(treated).positives());
    return analysis.effects.of(counts, () -> treated, RowSet.EMPTY);
  }

  private static Effect effect(Effect.Measure measure, Estimate estimate) {
    return new Effect(measure, estimate.value(), estimate.low(), estimate.high());
  }
}
