package lamp.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import lamp.api.Item;
import lamp.api.RowSet;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.essential.Gaps;
import lamp.stats.internal.essential.ItemTests;
import lamp.stats.internal.interactions.InteractionTest;
import lamp.stats.internal.patterns.Finding;
import org.jspecify.annotations.Nullable;

/** A finding in public terms. Whatever is slow is worked out only when asked for, and once. */
class FoundPattern implements Pattern {
  final Analysis analysis;
  private final Source source;
  private final Finding finding;
  private @Nullable Measured measured;
  private @Nullable Interaction interaction;
  private @Nullable List<Contribution> contributions;

  /**
   * What the patterns under one cutoff share.
   *
   * @param originals for each item of a finding, its number in the data, or null if that is its own
   * @param tests tells what each item adds, where that is shown; used under its lock
   * @param interactions describes the patterns, if they are interactions
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Source(
      Analysis analysis,
      Cutoff cutoff,
      int @Nullable [] originals,
      @Nullable ItemTests tests,
      @Nullable LeadTable leads,
      @Nullable InteractionTest interactions) {
    Source(Analysis analysis, Cutoff cutoff) {
      this(analysis, cutoff, null, null, null, null);
    }

    /** The numbers in the data of a finding's items. */
    int[] inData(int[] items) {
      int[] numbers = items.clone();
      for (int index = 0; originals != null && index < numbers.length; index++) {
        numbers[index] = originals[numbers[index]];
      }
      return numbers;
    }
  }

  /** All that takes the rows, which are slow to find and too many to keep. */
  private record Measured(
      Effect effect, OptionalDouble expectedRate, RowSummary inside, RowSummary outside) {}

  FoundPattern(Source source, Finding finding) {
    this.source = source;
    this.finding = finding;
    analysis = source.analysis;
  }

  @Override
  public List<String> items() {
    return names(itemNumbers());
  }

  @Override
  public List<Item> definition() {
    List<Item> items = new ArrayList<>();
    for (int item : itemNumbers()) {
      items.add(analysis.dataset.item(item));
    }
    return Collections.unmodifiableList(items);
  }

  @Override
  public int[] itemNumbers() {
    return source.inData(finding.items());
  }

  @Override
  public List<String> core() {
    return names(source.inData(finding.core()));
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
  public RowSet unknownRows() {
    return Gaps.ofAny(analysis.dataset, itemNumbers());
  }

  /** The rows that are compared with neither side. */
  RowSet leftOut() {
    return analysis.choices.leavesOutGaps() ? unknownRows() : RowSet.EMPTY;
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
  public Alternative direction() {
    Alternative asked = analysis.choices.alternative();
    if (asked != Alternative.TWO_SIDED) {
      return asked;
    }
    if (finding.sign() != 0) {
      return finding.sign() > 0 ? Alternative.GREATER : Alternative.LESS;
    }
    Effect effect = effect();
    return Thinning.strength(effect.measure(), effect.estimate()) < 0
        ? Alternative.LESS
        : Alternative.GREATER;
  }

  @Override
  public Effect effect() {
    return interaction().orElse(null) instanceof FoundInteraction found
        ? found.comparison()
        : measured().effect;
  }

  @Override
  public Optional<Interaction> interaction() {
    if (interaction == null && source.interactions != null) {
      interaction = new FoundInteraction(analysis, source.interactions, itemNumbers());
    }
    return Optional.ofNullable(interaction);
  }

  @Override
  public OptionalDouble expectedRate() {
    return measured().expectedRate;
  }

  @Override
  public RowSummary inside() {
    return measured().inside;
  }

  @Override
  public RowSummary outside() {
    return measured().outside;
  }

  @Override
  public Optional<Survival> survival() {
    return analysis.outcome().time().isEmpty()
        ? Optional.empty()
        : analysis.effects.survival(rows(), leftOut());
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
      Supplier<int[]> rows = new RowsOnce();
      RowSet leftOut = leftOut();
      RowSummary inside =
          analysis.outcome().positiveClass().isPresent()
              ? new RowSummary(support(), positives(), (double) positives() / support())
              : analysis.summary(rows.get());
      known =
          new Measured(
              analysis.effects.of(finding.score(), rows, leftOut),
              analysis.effects.expectedRate(rows, leftOut),
              inside,
              analysis.rest(inside, leftOut));
      measured = known;
    }
    return known;
  }

  @Override
  public OptionalDouble log10EssentialP() {
    if (source.tests == null) {
      return OptionalDouble.empty();
    }
    double largest = log10P();
    for (Contribution contribution : contributions()) {
      largest = Math.max(largest, contribution.log10P());
    }
    return OptionalDouble.of(largest);
  }

  @Override
  public OptionalDouble log10AdjustedEssentialP() {
    OptionalDouble largest = log10EssentialP();
    if (largest.isEmpty()) {
      return largest;
    }
    double log10 = largest.getAsDouble();
    return OptionalDouble.of(
        log10 > log10P() ? log10Adjusted(log10 * FoundThreshold.LOG_TEN) : log10AdjustedP());
  }

  @Override
  public List<Contribution> contributions() {
    ItemTests tests = source.tests;
    if (tests == null) {
      return List.of();
    }
    synchronized (tests) {
      if (contributions == null) {
        List<String> names = items();
        tests.load(finding.items(), names.size());
        double[] logPs = tests.logPs(finding.score().logP());
        List<Contribution> each = new ArrayList<>();
        for (int index = 0; index < logPs.length; index++) {
          BitSet rows = BitSet.valueOf(tests.without(index));
          double log10P = logPs[index] / FoundThreshold.LOG_TEN;
          each.add(
              new ItemContribution(
                  names.get(index), rows.cardinality(), analysis.positivesIn(rows), log10P, rows));
        }
        contributions = List.copyOf(each);
      }
      return contributions;
    }
  }

  @Override
  public Optional<Pattern> lead() {
    return source.leads == null ? Optional.empty() : source.leads.leadOf(finding);
  }

  @Override
  public OptionalInt leadIndex() {
    return source.leads == null ? OptionalInt.empty() : source.leads.placeOf(finding);
  }

  @Override
  public long explains() {
    return source.leads == null ? 0 : source.leads.explains(finding);
  }

  @Override
  public List<Pattern> explained() {
    return source.leads == null ? List.of() : source.leads.explained(finding);
  }

  @Override
  public String toString() {
    return items() + " in " + support() + " rows, log10 p = " + log10P();
  }

  private double log10Adjusted(double logP) {
    return source.cutoff.logAdjusted(logP) / FoundThreshold.LOG_TEN;
  }

  private List<String> names(int[] items) {
    String[] names = new String[items.length];
    for (int index = 0; index < names.length; index++) {
      names[index] = analysis.dataset.itemNames().get(items[index]);
    }
    return Collections.unmodifiableList(Arrays.asList(names));
  }

  private final class RowsOnce implements Supplier<int[]> {
    private int @Nullable [] rows;

    @Override
    public int[] get() {
      if (rows == null) {
        rows = rows();
      }
      return rows;
    }
  }

  private record ItemContribution(
      String item, int support, int positives, double log10P, BitSet without)
      implements Contribution {
    @Override
    public int[] rows() {
      return without.stream().toArray();
    }

    @Override
    public String toString() {
      return item + " among " + support + " rows, log10 p = " + log10P;
    }
  }
}
