package lamp.stats;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.patterns.Finding;

/** A finding with its names attached. Whatever is slow is worked out only when asked for. */
class FoundPattern implements Pattern {
  private final Analysis analysis;
  private final List<String> itemNames;
  private final Cutoff cutoff;
  private final Finding finding;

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
    return analysis.effects.of(finding.score(), this::rows);
  }

  @Override
  public OptionalDouble expectedRate() {
    return analysis.effects.expectedRate(this::rows);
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
