package lamp.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lamp.api.Item;
import lamp.api.RowSet;
import lamp.stats.internal.patterns.Finding;

/** An earlier finding, on the rows of other data. */
final class AppliedPattern extends FoundPattern {
  private final Replication replication;
  private final Alternative direction;
  private final double logAdjusted;

  /** The adjusted p-value is a natural logarithm, or NaN if there was no test. */
  AppliedPattern(
      Source source,
      Finding finding,
      Replication replication,
      Alternative direction,
      double logAdjusted) {
    super(source, finding);
    this.replication = replication;
    this.direction = direction;
    this.logAdjusted = logAdjusted;
  }

  static boolean isInteraction(Hypothesis hypothesis) {
    return hypothesis.kind() == Hypothesis.Kind.INTERACTION
        || hypothesis.kind() == Hypothesis.Kind.TREATMENT;
  }

  static Effect.Measure measure(Analysis analysis, Hypothesis hypothesis) {
    return isInteraction(hypothesis)
        ? FoundInteraction.measureFor(analysis.outcome())
        : analysis.measure();
  }

  private boolean tested() {
    return !Double.isNaN(logAdjusted);
  }

  @Override
  public List<String> items() {
    List<String> names = new ArrayList<>();
    for (Item item : replication.hypothesis().items()) {
      names.add(item.name());
    }
    return List.copyOf(names);
  }

  @Override
  public List<String> core() {
    return items();
  }

  @Override
  public List<Item> definition() {
    return itemNumbers().length > 0 ? super.definition() : replication.hypothesis().items();
  }

  @Override
  public RowSet unknownRows() {
    return replication.hypothesis().kind() == Hypothesis.Kind.ANY_OF
        ? RowSet.EMPTY
        : super.unknownRows();
  }

  @Override
  public double log10AdjustedP() {
    return tested() ? logAdjusted / FoundThreshold.LOG_TEN : 0;
  }

  @Override
  public Alternative direction() {
    return direction;
  }

  @Override
  public Effect effect() {
    return tested()
        ? super.effect()
        : new Effect(
            measure(analysis, replication.hypothesis()), Double.NaN, Double.NaN, Double.NaN);
  }

  @Override
  public OptionalDouble expectedRate() {
    return tested() ? super.expectedRate() : OptionalDouble.empty();
  }

  @Override
  public Optional<Survival> survival() {
    return tested() ? super.survival() : Optional.empty();
  }

  @Override
  public Optional<Interaction> interaction() {
    return tested() && isInteraction(replication.hypothesis())
        ? super.interaction()
        : Optional.empty();
  }

  @Override
  public RowSummary inside() {
    return hasOutcome() ? analysis.summary(rows()) : new RowSummary(support(), 0, Double.NaN);
  }

  @Override
  public RowSummary outside() {
    RowSummary rest = analysis.rest(inside(), leftOut());
    if (itemNumbers().length == 0) {
      return new RowSummary(0, 0, Double.NaN);
    }
    return hasOutcome() ? rest : new RowSummary(rest.rows(), 0, Double.NaN);
  }

  @Override
  public Optional<Replication> replication() {
    return Optional.of(replication);
  }

  private boolean hasOutcome() {
    return analysis.dataset.outcome().isPresent();
  }
}
