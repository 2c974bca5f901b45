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
 * <p>Where the true cut or variant is not among the items, its neighbours each add a little. So a
 * near copy of a lead may take its place, if it fits better, but never stands beside it.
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

  /** From this correlation two patterns of one size share half their variance: near copies. */
  private static final double ALIKE = Math.sqrt(0.5);

  private final Pool pool;
  private final LeadTerms terms;
  private final int[] active;
  private final double lastStep;
  private final double[] scores;

  /** For each candidate, the fall in deviance over the score, when it last fell short; else 1. */
  private final double[] discounts;

  /** For each candidate, the lead of which it was found to be a worse copy; or -1. */
  private final int[] beatenBy;

  private final int[] testedAt;
  private final PriorityQueue<Integer> passing = new PriorityQueue<>(this);
  private final Set<Set<Integer>> seen = new HashSet<>();
  private LeadModel model;
  private int changes = 1;
  private boolean outOfBudget;

  /** Prepares to go on from a model, with the active candidates and this much work. */
  Stepwise(Pool pool, LeadTerms terms, int[] active, LeadModel start, double budget) {
    this.pool = pool;
    this.terms = terms;
    this.active = active;
    model = start;
    lastStep = start.spent() + budget;
    scores = new double[pool.size()];
    discounts = new double[pool.size()];
    testedAt = new int[pool.size()];
    beatenBy = new int[pool.size()];
    Arrays.fill(discounts, 1);
    Arrays.fill(beatenBy, -1);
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
    boolean settled =
        model.leads().contains(candidate) || model.leads().contains(beatenBy[candidate]);
    double z = settled ? 0 : terms.scoreZ(pool.items(candidate), model);
    scores[candidate] =
        Math.min(pool.evidence(candidate), discounts[candidate] * pool.agreeing(candidate, z));
    if (scores[candidate] >= pool.charge(candidate)) {
      passing.add(candidate);
    }
  }

  private boolean tryToAdd(int candidate) {
    List<double[]> own = terms.of(pool.items(candidate));
    int place = nearCopy(candidate);
    if (place >= 0) {
      LeadModel other = model.replacing(place, candidate, own);
      boolean better = other.deviance() < model.deviance();
      beatenBy[candidate] = better ? -1 : model.leads().get(place);
      return better && moveTo(other);
    }
    LeadModel larger = model.with(List.of(candidate), List.of(own));
    double fall =
        own.size() == 1 ? model.deviance() - larger.deviance() : larger.worth(model.size());
    if (fall < pool.charge(candidate)) {
      discounts[candidate] *= Math.max(0, fall) / scores[candidate];
      return false;
    }
    return moveTo(larger);
  }

  /** The place of the lead of its own size that the candidate nearly copies, or -1. */
  private int nearCopy(int candidate) {
    int[] items = pool.items(candidate);
    double[] likeness = new Likeness(terms, pool, model.leads()).toEach(items);
    int nearest = -1;
    for (int place = 0; place < likeness.length; place++) {
      if (pool.items(model.leads().get(place)).length == items.length
          && likeness[place] >= (nearest < 0 ? ALIKE : likeness[nearest])) {
        nearest = place;
      }
    }
    return nearest;
  }

  /** Goes on with this model, unless that would be to go round in a circle. */
  private boolean moveTo(LeadModel next) {
    if (!seen.add(new HashSet<>(next.leads()))) {
      return false;
    }
    model = next;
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
