package lamp.stats.internal.interactions;

import java.util.List;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Locus;
import lamp.api.RowSet;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.scores.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * Tests and describes given interactions: of a pair of items or, if the data has a treatment, of a
 * pattern with that. Items go by the numbers of the data set. Any thread may use it.
 */
public final class InteractionTest {
  /** From this squared correlation, two variants count as linked wherever they lie. */
  private static final double LINKED = 0.1;

  /** Within this many base pairs, a weak correlation will do if it is clearly there. */
  private static final long NEAR = 1_000_000;

  private static final double CLEAR_CHI_SQUARE = 16;

  private final Dataset data;
  private final InteractionModel model;
  private final RowSet[] unknown;

  /** Prepares for a data set that has an outcome. */
  public InteractionTest(Dataset labelled) {
    data = labelled;
    model = new InteractionModel(labelled);
    unknown = new RowSet[labelled.transactions().itemCount()];
    for (int item = 0; item < unknown.length; item++) {
      unknown[item] = labelled.unknown(item);
    }
  }

  /** The natural logarithm of the p-value. The upper side is that of a positive product term. */
  public double logP(int[] items, Sides sides) {
    return tails(items).logP(sides);
  }

  /** Whether the evidence is for a positive product term. */
  public boolean raises(int[] items) {
    return tails(items).raises();
  }

  /** The rows that have or lack each factor, of those in which both are known. */
  public RowSet cell(int[] items, boolean first, boolean second) {
    return factors(items).cell(first, second);
  }

  /** The effects, adjusted for the covariates. */
  public InteractionEffects effects(int[] items) {
    Factors factors = factors(items);
    int[] cells = new int[8];
    factors.count(model.marked, cells);
    boolean linked = model.treated == null && linked(items, cells);
    if (!model.exact) {
      return new ProductRegression(model, factors, model.effectTerms).effects(linked);
    }
    // As for any odds ratio, a half is added to each cell if one is empty.
    double pad = 0;
    for (int cell : cells) {
      pad = cell == 0 ? 0.5 : pad;
    }
    return new InteractionEffects(
        crossRatio(cells, pad, new int[] {7, 2, 4, 1}, new int[] {6, 3, 5, 0}),
        crossRatio(cells, pad, new int[] {7, 2}, new int[] {6, 3}),
        crossRatio(cells, pad, new int[] {5, 0}, new int[] {4, 1}),
        linked);
  }

  InteractionModel model() {
    return model;
  }

  /** With Woolf's interval, which is that of a logistic regression. */
  private static Estimate crossRatio(int[] cells, double pad, int[] over, int[] under) {
    double ratio = 1;
    double variance = 0;
    for (int index = 0; index < over.length; index++) {
      ratio *= (cells[over[index]] + pad) / (cells[under[index]] + pad);
      variance += 1 / (cells[over[index]] + pad) + 1 / (cells[under[index]] + pad);
    }
    double spread = Math.exp(Quantiles.NORMAL * Math.sqrt(variance));
    return new Estimate(ratio, ratio / spread, ratio * spread);
  }

  private boolean linked(int[] items, int[] cells) {
    if (data.feature(items[0]).kind() != Feature.Kind.VARIANT
        || data.feature(items[1]).kind() != Feature.Kind.VARIANT) {
      return false;
    }
    double both = cells[3] + cells[7];
    double first = both + cells[2] + cells[6];
    double second = both + cells[1] + cells[5];
    double rows = first + second - both + cells[0] + cells[4];
    double excess = both * rows - first * second;
    double squared = excess * excess / (first * (rows - first) * second * (rows - second));
    Locus one = locus(items[0]);
    Locus other = locus(items[1]);
    boolean near =
        one != null
            && other != null
            && one.chromosome().equals(other.chromosome())
            && Math.abs(one.position() - other.position()) <= NEAR;
    return squared >= LINKED || (near && squared * rows >= CLEAR_CHI_SQUARE);
  }

  private @Nullable Locus locus(int item) {
    List<Condition> conditions = data.item(item).conditions();
    Locus locus = conditions.isEmpty() ? null : conditions.get(0).locus().orElse(null);
    return locus == null || locus.position() == 0 ? null : locus;
  }

  private BothTails tails(int[] items) {
    InteractionScreen keepsAll = new InteractionScreen(unknown, data.transactions().rowCount());
    return new FactorTest(model, keepsAll, unknown.length).tails(factors(items));
  }

  private Factors factors(int[] items) {
    if (model.treated == null && items.length != 2) {
      throw new IllegalArgumentException("An interaction has two items, not " + items.length + ".");
    }
    Factors factors = new Factors(data.transactions(), unknown, model.treated);
    factors.load(items);
    return factors;
  }
}
