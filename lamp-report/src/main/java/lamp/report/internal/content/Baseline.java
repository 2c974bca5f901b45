package lamp.report.internal.content;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import lamp.api.Query;
import lamp.report.internal.Numbers;
import lamp.stats.Threshold;

/** What plain Bonferroni would cost over all combinations of at most {@code size} items. */
public record Baseline(int size, BigInteger factor, double log10Factor, double log10Threshold) {
  public static Baseline of(Threshold threshold, int size) {
    BigInteger factor = threshold.bonferroniFactor(size);
    double log10 = Numbers.log10(factor.max(BigInteger.ONE));
    return new Baseline(size, factor, log10, Math.log10(threshold.alpha()) - log10);
  }

  /** At sizes 3, 5, 7, 9 and unlimited. */
  public static List<Baseline> usual(Threshold threshold) {
    List<Baseline> baselines = new ArrayList<>();
    for (int size : new int[] {3, 5, 7, 9, Query.ANY_SIZE}) {
      baselines.add(of(threshold, size));
    }
    return baselines;
  }

  public boolean isUnlimited() {
    return size == Query.ANY_SIZE;
  }
}
