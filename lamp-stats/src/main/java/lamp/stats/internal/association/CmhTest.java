package lamp.stats.internal.association;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lamp.api.Cube;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.RowFinder;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * The Cochran-Mantel-Haenszel test, with no continuity correction: z = D / sqrt(V). A stratum of n
 * rows, p of them positive and q not, in which the pattern has x rows and a positive ones, adds a -
 * x p / n to D, and x (n - x) p q / (n^2 (n - 1)) to V.
 */
public final class CmhTest extends NormalTest {
  private static final long serialVersionUID = 1;

  private final ClassStrata strata;

  /** For each stratum, p q / (n^2 (n - 1)); 0 if it has only one class. */
  private final double[] spreads;

  /** One stratum for each distinct pair (n, p) that has both classes. */
  private final int[] shapes;

  /** The z^2 of a perfect association, which nothing exceeds. */
  private final double mostSquare;

  /** The greatest share of one class in a stratum that has both. */
  private final double largestShare;

  /** This test's entry in the list of tests. */
  public record Definition() implements TestDefinition {
    @Override
    public String id() {
      return "cmh";
    }

    @Override
    public String title() {
      return "Cochran-Mantel-Haenszel test";
    }

    @Override
    public String help() {
      return "large-sample, for two classes within strata";
    }

    @Override
    public boolean numeric() {
      return false;
    }

    @Override
    public boolean exact() {
      return false;
    }

    @Override
    public boolean takesStrata() {
      return true;
    }

    @Override
    public Association create(Dataset dataset, Sides sides) {
      if (dataset.stratumCount() == 0) {
        throw new InputException(
            "The Cochran-Mantel-Haenszel test compares rows within strata, but there is no"
                + " covariate. Name one (`covariates()`), or use Fisher's test.");
      }
      return new CmhTest(dataset, sides);
    }
  }

  CmhTest(Dataset dataset, Sides sides) {
    super(dataset.transactions().rowCount(), sides);
    strata = new ClassStrata(dataset);
    shapes = strata.shapes();
    spreads = new double[strata.count()];
    int most = 0;
    double share = 0;
    for (int stratum = 0; stratum < spreads.length; stratum++) {
      if (strata.hasBothClasses(stratum)) {
        double size = strata.size(stratum);
        double pairs = (double) strata.classSize(stratum, true) * strata.classSize(stratum, false);
        spreads[stratum] = pairs / (size * size * (size - 1));
        most += strata.size(stratum) - 1;
        share = Math.max(share, 0.5 + Math.abs(strata.classSize(stratum, true) / size - 0.5));
      }
    }
    mostSquare = most;
    largestShare = share;
  }

  /**
   * By Cauchy and Schwarz, z^2 is at most the sum of the strata's own. That of x rows from a class
   * of c is x (n - 1) (n - c) / (c (n - x)), so no row adds more than the best stratum's rate.
   */
  @Override
  double reach(int support, boolean upper) {
    double rate = 0;
    for (int stratum : shapes) {
      double size = strata.size(stratum);
      int wanted = strata.classSize(stratum, upper);
      rate =
          Math.max(
              rate, (size - 1) * (size - wanted) / (wanted * (size - Math.min(support, wanted))));
    }
    return Math.sqrt(Math.min(mostSquare, Math.min(support, rows) * rate));
  }

  @Override
  public BitSet marked() {
    return new BitSet();
  }

  @Override
  public int[] weights() {
    return strata.weights();
  }

  @Override
  public int[] strata() {
    return strata.strata();
  }

  @Override
  public boolean stratified() {
    return true;
  }

  @Override
  public Optional<RowScores> rowScores() {
    return scoresOfDraw();
  }

  /**
   * At its end a stratum's V is at most its D times the larger class's share, and so z^2 is at
   * least the sum of D over the greatest such share. The tail is below exp(-z^2 / 2).
   */
  @Override
  public double logEndCeiling(int stratum, int count, boolean upper) {
    double wanted = strata.classSize(stratum, upper);
    double deviation = Math.min(count, wanted) - count * wanted / strata.size(stratum);
    return strata.hasBothClasses(stratum) ? -deviation / (2 * largestShare) : 0;
  }

  @Override
  public Scorer scorer(Transactions data) {
    return new StrataScorer(data);
  }

  @Override
  public Estimate effect(Score score, Supplier<int[]> chosen) {
    return strata.effect(chosen.get());
  }

  @Override
  public List<String> warnings(boolean calibrated) {
    List<String> warnings = new ArrayList<>(strata.warnings());
    if (!calibrated) {
      warnings.add(
          farTail(
              "The Cochran-Mantel-Haenszel test",
              "most of all where a class is rare in a stratum",
              "Fisher's exact test (`test(fisher)`), or "));
    }
    return warnings;
  }

  private double variance(int stratum, int support) {
    return spreads[stratum] * ((double) support * (strata.size(stratum) - support));
  }

  /**
   * Works only on the strata that the rows touch, and in their order, so that rounding is fixed.
   */
  private final class StrataScorer extends NormalScorer {
    private final Transactions data;
    private final ClassStrata.Tally tally = strata.tally();
    private final Envelope envelope = new Envelope(strata.count());
    private @Nullable RowFinder finder;
    private long least;
    private long most;
    private double variance;

    /** The expected sum is kept as a whole part and a small rest, so that D loses no digits. */
    private long expectedWhole;

    private double expectedRest;

    StrataScorer(Transactions data) {
      this.data = data;
    }

    @Override
    public void load(Cube cube) {
      if (finder == null) {
        finder = new RowFinder(data);
      }
      load(finder.rows(cube), cube.support());
    }

    @Override
    public void load(int[] chosen, int count) {
      tally.load(chosen, count);
      support = count;
      sum = 0;
      least = 0;
      most = 0;
      variance = 0;
      expectedWhole = 0;
      expectedRest = 0;
      for (int index = 0; index < tally.touchedCount(); index++) {
        int stratum = tally.touched(index);
        int inside = tally.inside(stratum);
        long product = (long) inside * strata.classSize(stratum, true);
        sum += tally.inside(stratum, true);
        least += Math.max(0, inside - strata.classSize(stratum, false));
        most += Math.min(inside, strata.classSize(stratum, true));
        variance += variance(stratum, inside);
        expectedWhole += product / strata.size(stratum);
        expectedRest += (double) (product % strata.size(stratum)) / strata.size(stratum);
      }
    }

    @Override
    public long leastSum() {
      return least;
    }

    @Override
    public long mostSum() {
      return most;
    }

    @Override
    double statistic(long hits, boolean upper) {
      double excess = (hits - expectedWhole) - expectedRest;
      return variance == 0 ? NO_EVIDENCE : standardise(upper ? excess : -excess, variance, 1);
    }

    /** A subset can keep at most the rows of the wanted class that are there. */
    @Override
    double subsetReach(boolean upper) {
      for (int index = 0; index < tally.touchedCount(); index++) {
        offer(tally.touched(index), tally.inside(tally.touched(index), upper), upper);
      }
      return envelope.take();
    }

    @Override
    double envelopeReach(boolean upper) {
      for (int index = 0; index < tally.touchedCount(); index++) {
        int stratum = tally.touched(index);
        offer(stratum, Math.min(tally.inside(stratum), strata.classSize(stratum, upper)), upper);
      }
      return envelope.take();
    }

    private void offer(int stratum, int pure, boolean upper) {
      if (pure > 0 && spreads[stratum] > 0) {
        double deviation = (double) pure * strata.classSize(stratum, !upper) / strata.size(stratum);
        envelope.add(deviation, variance(stratum, pure));
      }
    }
  }
}
