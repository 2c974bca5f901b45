package lamp.stats.internal.leads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Forward and backward selection. It adds the candidate with the best score test given the leads,
 * and drops any lead that no longer passes given the others, until nothing changes.
 *
 * <p>A score test overrates a rare pattern. So a candidate never counts for more than its own
 * p-value, and must also pass by the fall in deviance.
 *
 * <p>Where testing every candidate at every step would be slow, a candidate waits with its last
 * score, and is tested again when that is the best (Minoux's lazy greedy method). All are tested
 * once more before the end.
 */
final class Stepwise implements Comparator<Integer> {
  /** A longer list would not be read. */
  static final int MOST_LEADS = 50;

  /** Up to this much work, every candidate is tested at every step. */
  private static final double QUICK_SWEEP = 5e7;

  /** Scores are compared on a grid, so that equal ones tie and the smaller pattern wins. */
  private static final double GRID = 1e6;

  private final Pool pool;
  private final Terms terms;
  private final int[] active;
  private final double lastStep;
  private final double[] scores;

  /** For each candidate, the fall in deviance over the score, when it last fell short; else 1. */
  private final double[] discounts;

  private final int[] testedAt;
  private final PriorityQueue<Integer> passing = new PriorityQueue<>(this);
  private final Set<Set<Integer>> seen = new HashSet<>();
  private LeadModel model;
  private int changes = 1;
  private boolean outOfBudget;

  /** Prepares to go on from a model, with the active candidates and this much work. */
  Stepwise(Pool pool, Terms terms, int[] active, LeadModel start, double budget) {
    this.pool = pool;
    this.terms = terms;
    this.active = active;
    model = start;
    lastStep = start.spent() + budget;
    scores = new double[pool.size()];
    discounts = new double[pool.size()];
    testedAt = new int[pool.size()];
    Arrays.fill(discounts, 1);
  }

  /** Selects among the candidates of at most this many items. */
  void run(int maxSize) {
    double sweep = 0;
    for (int candidate : active) {
      int[] items = pool.items(candidate);
      sweep += items.length <= maxSize ? terms.steps(items, model.size() + 5) : 0;
    }
    while (model.size() < MOST_LEADS && !outOfBudget && queueUntested(maxSize)) {
      while (model.size() < MOST_LEADS && addBest()) {
        dropFailing();
        if (sweep <= QUICK_SWEEP) {
          break;
        }
      }
    }
  }

  LeadModel model() {
    return model;
  }

  /** The deviance, with each lead charged the squared z of its threshold. */
  double chargedDeviance() {
    double sum = model.deviance();
    for (int lead : model.leads()) {
      sum += pool.charge(lead);
    }
    return sum;
  }

  /** The candidate's squared z when it was last tested. */
  double score(int candidate) {
    return scores[candidate];
  }

  boolean outOfBudget() {
    return outOfBudget;
  }

  /** Puts one candidate in the stead of two leads. */
  void merge(int firstPlace, int secondPlace, int candidate) {
    model =
        model
            .without(Math.max(firstPlace, secondPlace))
            .without(Math.min(firstPlace, secondPlace))
            .with(List.of(candidate), List.of(terms.of(pool.items(candidate))));
    changes++;
  }

  /** Queues each candidate that has not met the present model, with the best score it can have. */
  private boolean queueUntested(int maxSize) {
    passing.clear();
    for (int candidate : active) {
      if (pool.items(candidate).length <= maxSize && testedAt[candidate] != changes) {
        scores[candidate] = pool.evidence(candidate);
        passing.add(candidate);
      }
    }
    return !passing.isEmpty();
  }

  private boolean addBest() {
    for (Integer next = passing.poll(); next != null; next = passing.poll()) {
      if (model.spent() > lastStep) {
        outOfBudget = true;
        return false;
      }
      if (testedAt[next] != changes) {
        test(next);
      } else if (tryToAdd(next)) {
        return true;
      }
    }
    return false;
  }

  private void test(int candidate) {
    testedAt[candidate] = changes;
    double z = model.leads().contains(candidate) ? 0 : terms.scoreZ(pool.items(candidate), model);
    scores[candidate] =
        Math.min(pool.evidence(candidate), discounts[candidate] * pool.agreeing(candidate, z));
    if (scores[candidate] >= pool.charge(candidate)) {
      passing.add(candidate);
    }
  }

  private boolean tryToAdd(int candidate) {
    List<double[]> own = terms.of(pool.items(candidate));
    LeadModel larger = model.with(List.of(candidate), List.of(own));
    double fall =
        own.size() == 1 ? model.deviance() - larger.deviance() : larger.worth(model.size());
    if (fall < pool.charge(candidate)) {
      discounts[candidate] *= Math.max(0, fall) / scores[candidate];
      return false;
    }
    if (!seen.add(new HashSet<>(larger.leads()))) {
      return false; // going round in a circle
    }
    model = larger;
    changes++;
    return true;
  }

  /** Drops the leads that fail, the weakest first. */
  void dropFailing() {
    while (model.size() > 1) {
      int weakest = -1;
      double least = 0;
      for (int place = 0; place < model.size(); place++) {
        double margin = margin(place);
        if (margin < least) {
          least = margin;
          weakest = place;
        }
      }
      if (weakest < 0) {
        return;
      }
      model = model.without(weakest);
      changes++;
    }
  }

  /** By how much a lead passes. A lead whose effect has turned round fails. */
  private double margin(int place) {
    int lead = model.leads().get(place);
    double wald = pool.agreeing(lead, model.waldZ(place));
    boolean settled = wald == 0 || wald >= pool.charge(lead);
    return (settled ? wald : model.worth(place)) - pool.charge(lead);
  }

  /** The sizes of the active candidates, ascending. */
  List<Integer> sizes() {
    List<Integer> sizes = new ArrayList<>();
    for (int candidate : active) {
      if (!sizes.contains(pool.items(candidate).length)) {
        sizes.add(pool.items(candidate).length);
      }
    }
    sizes.sort(null);
    return sizes;
  }

  @Override
  public int compare(Integer first, Integer second) {
    int order = Long.compare(Math.round(scores[second] * GRID), Math.round(scores[first] * GRID));
    return order != 0 ? order : first.compareTo(second);
  }
}
