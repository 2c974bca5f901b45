package lamp.stats.internal.leads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import lamp.api.Dataset;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.regression.Regression;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the leads. It runs {@link Stepwise} twice, with all sizes from the start and with one
 * size after another, and keeps the set with the smaller charged deviance.
 *
 * <p>Its work is counted and limited, and never depends on a clock. If there are too many rows to
 * test every candidate, it starts on a sample. It then goes on with four times the rows, and with
 * the candidates that came nearest to passing, until it has all the rows.
 */
public final class LeadSearch {
  /** The most work of testing every active candidate once. */
  private static final double SWEEP_STEPS = 3e9;

  /** The work of one way of selection, on one sample. */
  private static final double WAY_STEPS = 8e9;

  /** No further sample is begun after this much work. */
  private static final double MOST_STEPS = 2e10;

  /** Nor is one on which a way of selection could not afford this many fits. */
  private static final int LEAST_FITS = 12;

  private static final int LEAST_SAMPLE = 20_000;
  private static final int GROWTH = 4;

  /** A sweep is priced as in a model of this many leads, before any is known. */
  private static final int USUAL_LEADS = 5;

  /** A sample says little about a pattern that has fewer rows in it. */
  private static final int FEW_ROWS = 30;

  /** The squared z that a single item is given in advance, in the race for the next sample. */
  private static final double HEAD_START = 9;

  private final Dataset data;
  private final Outcome outcome;
  private final boolean products;
  private final Pool pool;
  private final Monitor monitor;
  private final RowSample whole;
  private final ColumnCandidates sameColumn;

  /** For each candidate, its claim to be tested on the next sample. */
  private final double[] promise;

  private List<Integer> leads = List.of();
  private double steps;
  private @Nullable String notice;

  private LeadSearch(Dataset data, Outcome outcome, boolean products, Pool pool, Monitor monitor) {
    this.data = data;
    this.outcome = outcome;
    this.products = products;
    this.pool = pool;
    this.monitor = monitor;
    whole = new RowSample(data, Integer.MAX_VALUE);
    sameColumn = new ColumnCandidates(pool, whole);
    promise = new double[pool.size()];
    for (int candidate = 0, rank = 0; candidate < promise.length; candidate++) {
      boolean opens =
          candidate == 0 || pool.items(candidate).length > pool.items(candidate - 1).length;
      rank = opens ? 0 : rank + 1;
      promise[candidate] = -rank; // so that every size has its best ones tested
    }
  }

  /**
   * The leads among essential patterns.
   *
   * @param byRanks whether a numeric outcome counts only by its order
   */
  public static LeadChoice amongPatterns(
      Dataset labelled,
      Sides sides,
      boolean byRanks,
      List<LeadCandidate> essential,
      Monitor monitor) {
    if (essential.size() <= 1) {
      return essential.isEmpty()
          ? LeadChoice.NONE
          : new LeadChoice(new int[1], new int[1], 0, null);
    }
    Outcome outcome = labelled.outcome().orElseThrow();
    outcome = byRanks && outcome.positiveClass().isEmpty() ? ranked(outcome) : outcome;
    return new LeadSearch(labelled, outcome, false, new Pool(essential, sides), monitor).choose();
  }

  /** The leads among the interactions of pairs or, if the data has one, with a treatment. */
  public static LeadChoice amongInteractions(
      Dataset labelled, List<LeadCandidate> found, Monitor monitor) {
    if (found.isEmpty()) {
      return LeadChoice.NONE;
    }
    Pool pool = new Pool(found, Sides.BOTH);
    return new LeadSearch(labelled, labelled.outcome().orElseThrow(), true, pool, monitor).choose();
  }

  /** About the work of choosing among this many essential patterns. */
  public static double steps(long candidates, int rows) {
    return Math.min(MOST_STEPS, 60.0 * candidates * (rows + 200));
  }

  private LeadChoice choose() {
    monitor.phase("Choosing leads", 0);
    List<Integer> eligible = new ArrayList<>();
    double sweep = 0;
    LeadTerms onAll = terms(whole);
    for (int candidate = 0; candidate < pool.size(); candidate++) {
      if (products || !sameColumn.isMirrored(candidate)) {
        eligible.add(candidate);
        sweep += onAll.steps(pool.items(candidate), USUAL_LEADS);
      }
    }
    // A sample may be rounded up to twice its size, and its sweep must still fit.
    RowSample first = sample(Math.max(LEAST_SAMPLE, whole.size() * SWEEP_STEPS / (2 * sweep)));
    int tested = select(first, eligible, SWEEP_STEPS);
    if (tested < eligible.size() && notice == null) {
      notice =
          String.format(
              Locale.ROOT,
              "The leads were chosen among the best %,d of %,d patterns, to keep within a budget.",
              tested,
              pool.size());
    }
    for (RowSample sample = first; !sample.isWhole() && leads.size() < Stepwise.MOST_LEADS; ) {
      RowSample next = sample((double) GROWTH * sample.size());
      int terms = (products ? 3 : 1) * (2 * leads.size() + 2); // more rows bring more leads
      if (steps > MOST_STEPS || LeadModel.fitSteps(next.size(), terms) > WAY_STEPS / LEAST_FITS) {
        notice =
            String.format(
                Locale.ROOT,
                "The leads were chosen on a sample of %,d rows, to keep within a budget, so a"
                    + " weak effect may have none. Their counts and p-values are of all rows.",
                sample.size());
        break;
      }
      select(next, eligible, SWEEP_STEPS / GROWTH);
      sample = next;
    }
    if (leads.size() >= Stepwise.MOST_LEADS) {
      notice = "The choice of leads stopped at " + leads.size() + ", the most that are given.";
    }
    return assign(leads.isEmpty() ? List.of(strongest(eligible)) : withIntervals(), first);
  }

  /** Goes on from the leads so far, and returns the number of candidates that took part. */
  private int select(RowSample sample, List<Integer> eligible, double sweepSteps) {
    LeadTerms terms = terms(sample);
    int[] active = mostPromising(terms, eligible, sweepSteps);
    LeadModel empty = emptyModel(sample);
    // On fewer rows, two weak effects that add may have passed only as a pair. So the sizes take
    // their turns anew.
    Stepwise best = resumed(empty, terms, active, pool.items(0).length);
    List<Integer> sizes = best.sizes();
    for (int size : sizes) {
      best.run(size);
    }
    if (sizes.size() > 1) {
      monitor.progress(0.5);
      Stepwise atOnce = resumed(empty, terms, active, Integer.MAX_VALUE);
      atOnce.run(Integer.MAX_VALUE);
      best = atOnce.chargedDeviance() < best.chargedDeviance() ? atOnce : best;
    }
    leads = best.model().leads();
    steps += empty.spent();
    if (best.outOfBudget()) {
      notice = "The choice of leads stopped at its budget, so a weak effect may have none.";
    }
    if (!sample.isWhole()) {
      updatePromise(sample, active, best);
    }
    return active.length;
  }

  /** A selection that starts from those leads so far that have at most this many items. */
  private Stepwise resumed(LeadModel empty, LeadTerms terms, int[] active, int maxSize) {
    List<Integer> kept = new ArrayList<>();
    List<List<double[]>> theirTerms = new ArrayList<>();
    for (int lead : leads) {
      if (pool.items(lead).length <= maxSize) {
        kept.add(lead);
        theirTerms.add(terms.of(pool.items(lead)));
      }
    }
    LeadModel start = kept.isEmpty() ? empty : empty.with(kept, theirTerms);
    Pool charged = products || terms.sample().isWhole() ? pool : pool.forSample();
    Stepwise selection = new Stepwise(charged, terms, active, start, WAY_STEPS);
    selection.dropFailing();
    return selection;
  }

  private void updatePromise(RowSample sample, int[] active, Stepwise selection) {
    Arrays.fill(promise, 0);
    for (int candidate : active) {
      int[] items = pool.items(candidate);
      boolean few = RowSample.count(sample.holding(items)) < FEW_ROWS;
      promise[candidate] = few ? pool.charge(candidate) : selection.score(candidate);
      promise[candidate] += items.length == 1 ? HEAD_START : 0;
    }
    for (int lead : leads) {
      promise[lead] = Double.POSITIVE_INFINITY;
    }
  }

  private int[] mostPromising(LeadTerms terms, List<Integer> eligible, double sweepSteps) {
    eligible.sort(new ByPromise(promise));
    int count = 0;
    for (double sweep = 0; count < eligible.size() && sweep < sweepSteps; count++) {
      sweep += terms.steps(pool.items(eligible.get(count)), Math.max(USUAL_LEADS, leads.size()));
    }
    int[] active = new int[count];
    for (int place = 0; place < count; place++) {
      active[place] = eligible.get(place);
    }
    return active;
  }

  private static final class ByPromise implements Comparator<Integer> {
    private final double[] promise;

    ByPromise(double[] promise) {
      this.promise = promise;
    }

    @Override
    public int compare(Integer first, Integer second) {
      int order = Double.compare(promise[second], promise[first]);
      return order != 0 ? order : first.compareTo(second);
    }
  }

  private LeadModel emptyModel(RowSample sample) {
    int[] strata = new int[whole.size()];
    for (int row = 0; row < strata.length; row++) {
      strata[row] = data.stratum(row);
    }
    Regression regression = Regression.of(outcome, strata, sample.rows());
    boolean linear = outcome.positiveClass().isEmpty();
    return LeadModel.empty(regression, sample.size(), linear, monitor);
  }

  /** The leads, with an interval in the stead of any two that bound it. */
  private List<Integer> withIntervals() {
    List<Integer> chosen = new ArrayList<>(leads);
    for (int first = 0; first < chosen.size(); first++) {
      for (int second = first + 1; second < chosen.size(); second++) {
        int interval = sameColumn.interval(chosen.get(first), chosen.get(second));
        if (interval >= 0 && !chosen.contains(interval)) {
          chosen.set(first, interval);
          chosen.remove(second);
          break;
        }
      }
    }
    return chosen;
  }

  /** A pattern may pass its own test and just fail in the regression. Something must lead. */
  private int strongest(List<Integer> eligible) {
    int best = eligible.get(0);
    for (int candidate : eligible) {
      double ahead = pool.evidence(candidate) - pool.charge(candidate);
      best = ahead > pool.evidence(best) - pool.charge(best) ? candidate : best;
    }
    return best;
  }

  private LeadChoice assign(List<Integer> chosen, RowSample small) {
    List<Integer> ordered = new ArrayList<>(chosen);
    double[] evidence = new double[pool.size()];
    for (int lead : chosen) {
      evidence[lead] = pool.evidence(lead);
    }
    ordered.sort(new ByPromise(evidence));
    int[] places = new int[ordered.size()];
    for (int lead = 0; lead < places.length; lead++) {
      places[lead] = pool.place(ordered.get(lead));
    }
    double perRow = pool.size() * (ordered.size() + 8.0) / Long.SIZE;
    RowSample sample = perRow * whole.size() <= SWEEP_STEPS ? whole : small;
    Likeness likeness = new Likeness(terms(sample), pool, ordered);
    int[] leadOf = new int[pool.size()];
    for (int candidate = 0; candidate < leadOf.length && places.length > 1; candidate++) {
      monitor.check();
      leadOf[pool.place(candidate)] = likeness.nearest(pool.items(candidate));
    }
    for (int lead = 0; lead < places.length; lead++) {
      leadOf[places[lead]] = lead;
    }
    return new LeadChoice(places, leadOf, steps + perRow * sample.size(), notice);
  }

  /** A sample of most of the rows would save too little. */
  private RowSample sample(double size) {
    return 2 * size >= whole.size() ? whole : new RowSample(data, (int) size);
  }

  private LeadTerms terms(RowSample sample) {
    return products ? new ProductTerms(sample) : new PatternTerms(sample);
  }

  private static Outcome ranked(Outcome outcome) {
    double[] values = new double[outcome.rowCount()];
    for (int row = 0; row < values.length; row++) {
      values[row] = outcome.value(row);
    }
    double[] ranks = new NaturalRanking().rank(values);
    return Outcome.numeric(outcome.name(), ranks);
  }
}
