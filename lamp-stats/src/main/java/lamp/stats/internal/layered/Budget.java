package lamp.stats.internal.layered;

import lamp.api.Query;
import lamp.stats.internal.Settings;
import lamp.stats.internal.leads.LeadSearch;

/**
 * The work that a search may still do, in the steps of its {@link Forecast}. Going through a size
 * is forecast. The tests of what is significant there depend on the labels, and are counted as they
 * are done. Single items are always finished, and so is every size that was asked for.
 */
final class Budget {
  /** However many classes there are, they get this many budgets between them. */
  private static final double BUDGETS_FOR_CLASSES = 2;

  /** Without pairs there is no combination at all, so their tests may take this many shares. */
  private static final double SHARES_FOR_PAIRS = 3;

  private final Settings settings;
  private final int rows;
  private final double share;
  private double spent;
  private long essential;

  Budget(Settings settings, int rows) {
    this.settings = settings;
    this.rows = rows;
    share = settings.depthBudget * Math.min(1, BUDGETS_FOR_CLASSES / settings.shares);
  }

  /** Whether a size is worth starting, given the forecasts for its search and for its tests. */
  boolean fits(int size, double searchSteps, double testSteps) {
    double room = size == 2 ? Math.min(settings.depthBudget, 2 * share) : share;
    return searchSteps <= room - spent && testSteps <= forTests(size, searchSteps);
  }

  /** The work that the tests of a size may take, beside its search and the choice of leads. */
  double forTests(int size, double searchSteps) {
    if (size == 1 || settings.maxArity != Query.ANY_SIZE) {
      return Double.POSITIVE_INFINITY;
    }
    double room = size == 2 ? SHARES_FOR_PAIRS * share : share - LeadSearch.steps(essential, rows);
    return room - spent - searchSteps;
  }

  /** Takes note of a finished size, and its essential patterns. */
  void spend(double steps, long essentialPatterns) {
    spent += steps;
    essential += essentialPatterns;
  }

  /** The end of a sentence on the budget, if this class has only a part of it. */
  String sharing() {
    return share < settings.depthBudget && settings.maxArity == Query.ANY_SIZE
        ? ", which the " + settings.shares + " classes share"
        : "";
  }
}
