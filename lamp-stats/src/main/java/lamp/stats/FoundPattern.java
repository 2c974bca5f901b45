package lamp.stats;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.patterns.Finding;
import org.jspecify.annotations.Nullable;

/** A finding with its names attached. Whatever is slow is worked out only when asked for. */
class FoundPattern implements Pattern {
  private final Analysis analysis;
  private final List<String> itemNames;
  private final Cutoff cutoff;
  private final Finding finding;
  private @Nullable Measured measured;

  /** Within strata both take the rows, which are slow to find and too many to keep. */
  private record Measured(Effect effect, OptionalDouble expectedRate) {}

  FoundPattern(Analysis analysis, List<String> itemNames, Cutoff cutoff, Finding finding) {
    this.analysis = analysis;
    this.itemNames = itemNames;
    this.cutoff = cutoff;
    this.finding = finding;
  }

  @Override
  public List<String> items() {
    return names(finding.items());
  }

  @Override
  public List<String> core() {
    return names(finding.core());
  }

  @Override
  public int support() {
    return finding.score().support();
  }

  @Override
  public int positives() {
    return finding.score().positives();
  }

  @Override
  public int[] rows() {
    return finding.rows();
  }

  @Override
  public double log10P() {
    return finding.score().logP() / FoundThreshold.LOG_TEN;
  }

  @Override
  public double log10AdjustedP() {
    return log10Adjusted(finding.score().logP());
  }

  @Override
  public Effect effect() {
    return measured().effect;
  }

  @Override
  public OptionalDouble expectedRate() {
    return measured().expectedRate;
  }

  /** This pattern, with its effects worked out now. */
  final Pattern withEffects() {
    measured();
    return this;
  }

  /** A race only works out the same immutable value twice. */
  private Measured measured() {
    Measured known = measured;
    if (known == null) {
      Supplier<int[]> rows = analysis.dataset.stratumCount() > 0 ? constant(rows()) : this::rows;
      known =
          new Measured(
              analysis.effects.of(finding.score(), rows), analysis.effects.expectedRate(rows));
      measured = known;
    }
    return known;
  }

  private static Supplier<int[]> constant(int[] rows) {
    return () -> rows;
  }

  @Override
  public String toString() {
    return items() + " in " + support() + " rows, log10 p = " + log10P();
  }

  /** The adjusted form of a natural-log p-value. */
  final double log10Adjusted(double logP) {
    return cutoff.logAdjusted(logP) / FoundThreshold.LOG_TEN;
  }

  private List<String> names(int[] items) {
    String[] names = new String[items.length];
    for (int index = 0; index < names.length; index++) {
      names[index] = itemNames.get(items[index]);
    }
    return Collections.unmodifiableList(Arrays.asList(names));
  }
}
