package lamp.stats.internal.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.stats.internal.regression.Fit;
import lamp.stats.internal.regression.Regression;

/**
 * The outcome fitted to the covariates, with no item taken into account. Each combination of
 * categories has its own intercept or baseline hazard, and each measurement a straight line.
 * Curves, products and slopes for each category are then added stepwise, while a score test asks
 * for them.
 *
 * <p>One ridge over all those terms would either shrink the few that matter, which leaves their
 * confounding in place, or fit the noise of the many that do not, which costs power. A term that is
 * left out shifts an item's z by less than its own.
 */
public final class CovariateModel {
  /** The usual rule for a regression; it counts rows of the smaller class, or events. */
  public static final int ROWS_PER_TERM = 10;

  /** It keeps the fit finite and unique when terms repeat each other or separate the classes. */
  private static final double RIDGE = 0.1;

  /** The z from which a term is added. */
  private static final double LEAST_Z = 2.5;

  /** Effects keep to straight lines, as in the usual model, unless a term has this z. */
  private static final double CLEAR_Z = 4;

  private static final int MOST_ADDED = 30;
  private static final int MOST_ROUNDS = 8;

  /** The tests, effects and leads of one data set all ask for its model, which is slow to fit. */
  private static final Map<Dataset, CovariateModel> FITTED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final int[] categories;
  private final Regression regression;
  private final List<double[]> terms;
  private final int lines;
  private final boolean curved;
  private final Fit fit;

  private CovariateModel(
      int[] categories,
      Regression regression,
      List<double[]> terms,
      int lines,
      boolean curved,
      Fit fit) {
    this.lines = lines;
    this.curved = curved;
    this.regression = regression;
    this.categories = categories;
    this.terms = List.copyOf(terms);
    this.fit = fit;
  }

  /**
   * The model of a labelled data set. Strata that were cut from its measurements give way to them.
   * Any other strata stay as they are.
   */
  public static CovariateModel of(Dataset dataset) {
    return FITTED.computeIfAbsent(dataset, CovariateModel::fitted);
  }

  private static CovariateModel fitted(Dataset dataset) {
    Outcome outcome = dataset.outcome().orElseThrow();
    Crossing groups = new Crossing(outcome.rowCount());
    boolean measured = false;
    for (Feature covariate : dataset.covariates()) {
      if (Crossing.isMeasurement(covariate)) {
        measured = true;
      } else {
        groups.split(covariate);
      }
    }
    if (dataset.stratumCount() > 0 && !(measured && dataset.strataCutFromNumbers())) {
      groups.split(IntStream.range(0, outcome.rowCount()).map(dataset::stratum).toArray());
    }
    return of(dataset.covariates(), groups.ofRow(), outcome, Monitor.NONE);
  }

  /**
   * The fit from which strata are cut. A numeric outcome is fitted by its normal score, since its
   * test may look at ranks.
   *
   * @param categories for each row, its combination of the covariates that are categories
   */
  public static CovariateModel forStrata(
      List<Feature> covariates, int[] categories, Outcome outcome, Monitor monitor) {
    if (outcome.positiveClass().isPresent()) {
      return of(covariates, categories, outcome, monitor);
    }
    double[] scores = Terms.normalScores(Terms.standardised(outcome::value, categories.length));
    return of(covariates, categories, Outcome.numeric(outcome.name(), scores), monitor);
  }

  private static CovariateModel of(
      List<Feature> covariates, int[] categories, Outcome outcome, Monitor monitor) {
    List<double[]> terms = new ArrayList<>();
    List<Feature> levelled = new ArrayList<>();
    for (Feature covariate : covariates) {
      if (Crossing.isMeasurement(covariate)) {
        terms.add(Terms.standardised(covariate::value, categories.length));
      } else {
        levelled.add(covariate);
      }
    }
    Regression regression = Regression.of(outcome, categories);
    double ridge = outcome.positiveClass().isPresent() ? RIDGE : 0;
    Fit fit = regression.fit(terms, ridge, new double[0], monitor);
    int lines = terms.size();
    boolean curved = false;
    int most = lines + Math.min(MOST_ADDED, informativeRows(outcome) / ROWS_PER_TERM);
    List<IntToDoubleFunction> candidates =
        terms.isEmpty() ? List.of() : Terms.candidates(byImportance(terms, fit), levelled);
    for (int round = 0; round < MOST_ROUNDS && terms.size() < most; round++) {
      List<IntToDoubleFunction> wanted = wanted(candidates, fit, categories.length, monitor);
      if (wanted.isEmpty()) {
        break;
      }
      for (IntToDoubleFunction candidate : wanted) {
        double[] term = Terms.standardised(candidate, categories.length);
        double z = Math.abs(fit.scoreZ(term));
        if (terms.size() < most && z >= LEAST_Z) {
          curved |= z >= CLEAR_Z;
          terms.add(term);
          fit = regression.fit(terms, ridge, fit.slopes(), monitor);
          candidates.remove(candidate);
        }
      }
    }
    return new CovariateModel(categories, regression, terms, lines, curved, fit);
  }

  /** The rows of the smaller class, the events, or all the rows of a numeric outcome. */
  public static int informativeRows(Outcome outcome) {
    if (outcome.isBinary()) {
      return Math.min(outcome.positives(), outcome.rowCount() - outcome.positives());
    }
    return outcome.time().isPresent() ? outcome.positives() : outcome.rowCount();
  }

  private static List<double[]> byImportance(List<double[]> lines, Fit fit) {
    return IntStream.range(0, lines.size())
        .boxed()
        .sorted(Comparator.comparingDouble(term -> -Math.abs(fit.slope(term))))
        .map(lines::get)
        .toList();
  }

  /**
   * The candidates that pass, the best first. The weaker wait, as a strong one may explain them.
   */
  private static List<IntToDoubleFunction> wanted(
      List<IntToDoubleFunction> candidates, Fit fit, int rows, Monitor monitor) {
    double[] sizes = new double[candidates.size()];
    double[] term = new double[rows];
    double best = 0;
    for (int index = 0; index < sizes.length; index++) {
      monitor.check();
      Arrays.setAll(term, candidates.get(index));
      // Rounded, so that of two equal candidates the first wins, in whatever order the rows come.
      sizes[index] = (float) Math.abs(fit.scoreZ(term));
      best = Math.max(best, sizes[index]);
    }
    double least = Math.max(LEAST_Z, best / 2);
    return IntStream.range(0, sizes.length)
        .filter(index -> sizes[index] >= least)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -sizes[index]))
        .map(candidates::get)
        .toList();
  }

  /** For each row, the group that has its intercept or baseline hazard, from 0. */
  public int[] categories() {
    return categories;
  }

  /** The outcome within those groups, to which further terms can be fitted. */
  public Regression regression() {
    return regression;
  }

  /** The standardised terms: the measurements in their order, and then what was added. */
  public List<double[]> terms() {
    return terms;
  }

  /** The terms that an effect is adjusted for: the straight lines, or all if they clearly bend. */
  public List<double[]> effectTerms() {
    return curved ? terms : terms.subList(0, lines);
  }

  /** The number of measurements, whose straight lines are the first terms. */
  public int lines() {
    return lines;
  }

  /** The fit to all the terms. */
  public Fit fit() {
    return fit;
  }
}
