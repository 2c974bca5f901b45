package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lamp.api.Dataset;
import lamp.api.Query;
import lamp.api.Root;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.checks.UnequalGaps;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.family.Itemsets;
import org.jspecify.annotations.Nullable;

/** A cutoff, with the data and options behind it, in public terms. */
class FoundThreshold implements Threshold {
  static final double LOG_TEN = Math.log(10);

  private final Analysis analysis;
  private final Settings settings;
  private final Cutoff cutoff;
  private @Nullable String gapWarning;

  FoundThreshold(Analysis analysis, Cutoff cutoff) {
    this.analysis = analysis;
    this.settings = analysis.settings;
    this.cutoff = cutoff;
  }

  /** A natural-log p-value in base 10, or nothing for a value above 1, which stands for none. */
  static OptionalDouble log10OrEmpty(double logP) {
    return logP > 0 ? OptionalDouble.empty() : OptionalDouble.of(logP / LOG_TEN);
  }

  @Override
  public Dataset dataset() {
    return analysis.dataset;
  }

  @Override
  public int positives() {
    return analysis.labelled.outcome().orElseThrow().positives();
  }

  @Override
  public Root root() {
    return cutoff.root();
  }

  @Override
  public double log10Threshold() {
    return cutoff.logThreshold() / LOG_TEN;
  }

  @Override
  public BigInteger bonferroniFactor(int size) {
    return Itemsets.combinations(dataset().transactions().itemCount(), size);
  }

  @Override
  public boolean guaranteed() {
    return root().isExact()
        && (test().definition().exact() || !correction().dividesAlpha())
        && analysis.outcome().time().isEmpty()
        && !dataset().strataCutFromNumbers()
        && gapWarning().isEmpty();
  }

  @Override
  public boolean leavesOutGaps() {
    return analysis.choices.leavesOutGaps();
  }

  /** Whether something is listed on the evidence of a test that takes a missing value as absent. */
  boolean trustsGaps() {
    return !leavesOutGaps() || (analysis.choices.bySize() && !settings.listsEssential);
  }

  /** Empty, unless such a test is misled by gaps that depend on the outcome. */
  private synchronized String gapWarning() {
    if (gapWarning == null) {
      gapWarning = "";
      UnequalGaps gaps =
          trustsGaps() && dataset().outcome().isPresent() ? new UnequalGaps(dataset()) : null;
      Optional<String> found =
          gaps != null && gaps.anyGaps()
              ? gaps.describe(analysis.against(Sides.BOTH))
              : Optional.empty();
      if (found.isPresent()) {
        gapWarning =
            (found.get() + " A missing value counts as absent here, so that alone can make")
                + (" findings, and the error rate is not guaranteed. " + remedyForGaps())
                + (gaps != null && gaps.anyOfCategories()
                    ? " If a blank means absent, say so with `absent('')`."
                    : "");
      }
    }
    return gapWarning;
  }

  private String remedyForGaps() {
    Preset preset = analysis.choices.preset();
    if (preset == Preset.REGIONS || preset == Preset.APPLY) {
      return "Leave out those variants, or impute the missing calls.";
    }
    return analysis.choices.bySize()
        ? "`listing(essential)` lists only what holds on the rows that are known."
        : "'lamp find' tests each item on the rows in which it is known.";
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!root().isExact()) {
      warnings.add(
          "The root support and the correction factor are approximate, so this result does not"
              + " guarantee the error rate.");
    }
    if (analysis.groups != null) {
      warnings.addAll(analysis.groups.warnings());
    }
    warnings.addAll(warningsOfTest());
    if (!gapWarning().isEmpty()) {
      warnings.add(gapWarning());
    }
    return List.copyOf(warnings);
  }

  List<String> warningsOfTest() {
    return cutoff.warnings();
  }

  @Override
  public double alpha() {
    return settings.alpha / settings.shares;
  }

  @Override
  public int classes() {
    return (int) settings.shares;
  }

  @Override
  public SignificanceTest test() {
    return analysis.test;
  }

  @Override
  public Alternative alternative() {
    return analysis.choices.alternative();
  }

  @Override
  public Correction correction() {
    return analysis.choices.correction();
  }

  @Override
  public Family family() {
    return analysis.choices.family();
  }

  @Override
  public OptionalInt maxArity() {
    return settings.maxArity == Query.ANY_SIZE
        ? OptionalInt.empty()
        : OptionalInt.of(settings.maxArity);
  }

  @Override
  public OptionalInt groups() {
    return analysis.groups == null ? OptionalInt.empty() : OptionalInt.of(analysis.groups.count());
  }

  @Override
  public OptionalInt permutations() {
    return correction().dividesAlpha()
        ? OptionalInt.empty()
        : OptionalInt.of(settings.permutations);
  }

  @Override
  public String miner() {
    return analysis.miner().name();
  }

  @Override
  public Optional<String> search() {
    return cutoff.search();
  }

  @Override
  public long seed() {
    return settings.seed;
  }

  @Override
  public String toString() {
    return root().toString();
  }
}
