package lamp.stats.internal.leads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lamp.stats.internal.association.Sides;

/** The candidates in an order of their own, best first within each size, with their squared z. */
final class Pool {
  private final List<LeadCandidate> given;
  private final int[] places;
  private final double[] evidence;
  private final double[] charges;

  Pool(List<LeadCandidate> given, Sides sides) {
    this.given = given;
    List<Integer> order = new ArrayList<>();
    for (int place = 0; place < given.size(); place++) {
      order.add(place);
    }
    order.sort(new ByCandidate(given));
    places = new int[order.size()];
    evidence = new double[places.length];
    charges = new double[places.length];
    for (int number = 0; number < places.length; number++) {
      places[number] = order.get(number);
      double logThreshold = get(number).logThreshold();
      boolean same = number > 0 && get(number - 1).logThreshold() == logThreshold;
      charges[number] = same ? charges[number - 1] : SquaredZ.of(logThreshold, sides);
      evidence[number] = Math.max(charges[number], SquaredZ.of(get(number).logP(), sides));
    }
  }

  private Pool(Pool other, double[] charges) {
    given = other.given;
    places = other.places;
    evidence = other.evidence;
    this.charges = charges;
  }

  /**
   * The same, with a pattern charged once for each of its items. On a sample, two weak effects that
   * add would otherwise pass as a pair, where all the rows would show each alone.
   */
  Pool forSample() {
    double[] higher = charges.clone();
    for (int number = 0; number < higher.length; number++) {
      higher[number] *= items(number).length;
    }
    return new Pool(this, higher);
  }

  private record ByCandidate(List<LeadCandidate> given) implements Comparator<Integer> {
    @Override
    public int compare(Integer first, Integer second) {
      return LeadCandidate.BEST_FIRST.compare(given.get(first), given.get(second));
    }
  }

  int size() {
    return places.length;
  }

  LeadCandidate get(int number) {
    return given.get(places[number]);
  }

  int[] items(int number) {
    return get(number).items();
  }

  /** Its place in the list that was given. */
  int place(int number) {
    return places[number];
  }

  /** The squared z of its own p-value. */
  double evidence(int number) {
    return evidence[number];
  }

  /** The squared z of its threshold. */
  double charge(int number) {
    return charges[number];
  }

  /** The squared z of a further test, or 0 if that points against the candidate's own. */
  double agreeing(int number, double z) {
    return (z > 0) == get(number).raises() ? z * z : 0;
  }
}
