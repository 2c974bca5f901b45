package lamp.stats.internal.leads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Monitor;
import lamp.stats.internal.regression.Fit;
import lamp.stats.internal.regression.Regression;

/** A regression of the outcome on some leads, within the strata. Immutable but for its work. */
final class LeadModel {
  /** Keeps the slope of a pure pattern finite, and is slight beside the weight of a few rows. */
  private static final double RIDGE = 0.02;

  /** A linear fit that leaves e to minus this of the variance is exact: the rest is rounding. */
  private static final double EXACT_FIT = 25;

  private final Shared shared;
  private final List<Integer> leads;
  private final List<List<double[]>> termsOfLead;
  private final List<double[]> terms;
  private final Fit fit;

  /** What all the models of one sample have in common. */
  private static final class Shared {
    final Regression regression;
    final int rows;
    final double ridge;
    final Monitor monitor;
    double leastDeviance = Double.NEGATIVE_INFINITY;
    double steps;

    Shared(Regression regression, int rows, double ridge, Monitor monitor) {
      this.regression = regression;
      this.rows = rows;
      this.ridge = ridge;
      this.monitor = monitor;
    }

    Fit fit(List<double[]> terms, double[] start) {
      steps += fitSteps(rows, terms.size());
      return regression.fit(terms, ridge, start, monitor);
    }
  }

  /** Starts each term from its slope in the earlier model, if it is there. */
  private LeadModel(
      Shared shared,
      List<Integer> leads,
      List<List<double[]>> termsOfLead,
      List<double[]> earlierTerms,
      double[] earlierSlopes) {
    this.shared = shared;
    this.leads = leads;
    this.termsOfLead = termsOfLead;
    terms = new ArrayList<>();
    for (List<double[]> own : termsOfLead) {
      addNew(terms, own);
    }
    double[] start = new double[terms.size()];
    for (int term = 0; term < start.length; term++) {
      int earlier = placeOf(terms.get(term), earlierTerms);
      start[term] = earlier < 0 ? 0 : earlierSlopes[earlier];
    }
    fit = shared.fit(terms, start);
  }

  /** The model of the strata alone. */
  static LeadModel empty(Regression regression, int rows, boolean linear, Monitor monitor) {
    Shared shared = new Shared(regression, rows, linear ? 0 : RIDGE, monitor);
    LeadModel model = new LeadModel(shared, List.of(), List.of(), List.of(), new double[0]);
    shared.leastDeviance = linear ? model.deviance() - EXACT_FIT * rows : shared.leastDeviance;
    return model;
  }

  /** The work of a fit that starts near its end. */
  static double fitSteps(int rows, int terms) {
    return rows * (2.0 * terms * terms + 30.0 * terms + 400);
  }

  /** The model with these leads as well, each with its terms. */
  LeadModel with(List<Integer> added, List<List<double[]>> theirTerms) {
    List<Integer> moreLeads = new ArrayList<>(leads);
    List<List<double[]>> moreTerms = new ArrayList<>(termsOfLead);
    moreLeads.addAll(added);
    moreTerms.addAll(theirTerms);
    return new LeadModel(shared, moreLeads, moreTerms, terms, fit.slopes());
  }

  /** The model without the lead at this place. */
  LeadModel without(int place) {
    List<Integer> fewerLeads = new ArrayList<>(leads);
    List<List<double[]>> fewerTerms = new ArrayList<>(termsOfLead);
    fewerLeads.remove(place);
    fewerTerms.remove(place);
    return new LeadModel(shared, fewerLeads, fewerTerms, terms, fit.slopes());
  }

  /** The model with another lead at this place. */
  LeadModel replacing(int place, int lead, List<double[]> itsTerms) {
    List<Integer> otherLeads = new ArrayList<>(leads);
    List<List<double[]>> otherTerms = new ArrayList<>(termsOfLead);
    otherLeads.set(place, lead);
    otherTerms.set(place, itsTerms);
    return new LeadModel(shared, otherLeads, otherTerms, terms, fit.slopes());
  }

  /** The fit with some more terms. */
  Fit fitWith(List<double[]> added) {
    List<double[]> more = new ArrayList<>(terms);
    addNew(more, added);
    return more.size() == terms.size() ? fit : shared.fit(more, fit.slopes());
  }

  /** How much the deviance would rise without the tested term of the lead at this place. */
  double worth(int place) {
    int tested = testedTerm(place);
    List<double[]> others = new ArrayList<>(terms);
    others.remove(tested);
    double[] start = fit.slopes();
    System.arraycopy(start, tested + 1, start, tested, start.length - tested - 1);
    return deviance(shared.fit(others, start)) - deviance();
  }

  /** Wald's z for the lead at this place. It costs no fit, but is too small for a pure pattern. */
  double waldZ(int place) {
    int tested = testedTerm(place);
    return fit.slope(tested) / fit.standardError(tested);
  }

  /** The leads, by their numbers among the candidates, in the order in which they came. */
  List<Integer> leads() {
    return leads;
  }

  int size() {
    return leads.size();
  }

  Fit fit() {
    return fit;
  }

  double deviance() {
    return deviance(fit);
  }

  /** Counts work that is done on this sample. */
  void charge(double steps) {
    shared.steps += steps;
    shared.monitor.check();
  }

  /** The work done so far on this sample. */
  double spent() {
    return shared.steps;
  }

  private double deviance(Fit fitted) {
    return Math.max(fitted.deviance(), shared.leastDeviance);
  }

  private int testedTerm(int place) {
    List<double[]> own = termsOfLead.get(place);
    return placeOf(own.get(own.size() - 1), terms);
  }

  private static void addNew(List<double[]> terms, List<double[]> added) {
    for (double[] term : added) {
      if (placeOf(term, terms) < 0) {
        terms.add(term);
      }
    }
  }

  private static int placeOf(double[] term, List<double[]> terms) {
    for (int place = 0; place < terms.size(); place++) {
      if (Arrays.equals(term, terms.get(place))) {
        return place;
      }
    }
    return -1;
  }
}
