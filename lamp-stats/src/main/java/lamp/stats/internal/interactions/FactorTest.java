package lamp.stats.internal.interactions;

import lamp.stats.internal.association.Sides;
import lamp.stats.internal.leads.SquaredZ;
import org.jspecify.annotations.Nullable;

/**
 * The p-value of an interaction: the larger of a quick test on its four cells and, unless the table
 * says all, the product's in a regression. So nothing that fails the first needs to be fitted. For
 * one thread.
 */
final class FactorTest {
  /**
   * The z of a {@link CellContrast} only approximates the regression's, so it is divided by this.
   * It then seldom decides the p-value, and still spares nearly every fit.
   */
  private static final double LENIENCE = 0.7;

  private final InteractionModel model;
  private final InteractionScreen screen;
  private final @Nullable CellContrast contrast;
  private final int[] cells = new int[8];
  private double reach;
  private double leastSquaredZ;

  FactorTest(InteractionModel model, InteractionScreen screen, int items) {
    this.model = model;
    this.screen = screen;
    contrast = model.kind == InteractionModel.Kind.BINARY ? null : new CellContrast(model, items);
  }

  /** From now on, a log p-value above this may be given as any other that is above it. */
  void careBelow(double logP) {
    reach = logP;
    leastSquaredZ = SquaredZ.of(logP, Sides.BOTH) * (1 - 1e-9);
    screen.keep(logP);
  }

  BothTails tails(Factors factors) {
    factors.count(model.marked, cells);
    BothTails quick;
    if (contrast == null) {
      quick = screen.keeps(cells) ? ExactInteraction.tails(cells) : BothTails.NONE;
    } else {
      double z = contrast.z(factors, cells) / LENIENCE;
      quick = z * z >= leastSquaredZ && z != 0 ? BothTails.normal(z) : BothTails.NONE;
    }
    if (model.exact || quick.logP() > reach || quick.equals(BothTails.NONE)) {
      return quick;
    }
    BothTails tails = quick.atLeast(byRegression(factors, model.effectTerms));
    // The product of two items that follow a covariate can pass for a slight curve in that.
    return tails.logP() > reach || model.effectTerms == model.covariates.length
        ? tails
        : tails.atLeast(byRegression(factors, model.covariates.length));
  }

  private BothTails byRegression(Factors factors, int terms) {
    return new ProductRegression(model, factors, terms).tails(reach);
  }
}
