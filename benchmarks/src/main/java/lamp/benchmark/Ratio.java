package lamp.benchmark;

import java.util.Optional;

/**
 * One figure over another, held against a target.
 *
 * @param label what is compared, as the chart shows it
 * @param lowerBound whether the true ratio is larger, because the upper side was stopped
 * @param target the least ratio that is wanted or, if {@code ceiling}, the largest; 0 for none
 */
record Ratio(String label, double value, boolean lowerBound, double target, boolean ceiling) {
  /** How many times faster ours is, which should be at least {@code target}. */
  static Ratio faster(String label, Timing ours, Timing other, double target) {
    requireFinished(ours);
    return new Ratio(label, other.seconds() / ours.seconds(), other.stopped(), target, false);
  }

  /** How many times slower ours is, which should be at most {@code target}. */
  static Ratio slower(String label, Timing ours, Timing other, double target) {
    requireFinished(other);
    return new Ratio(label, ours.seconds() / other.seconds(), ours.stopped(), target, true);
  }

  private static void requireFinished(Timing divisor) {
    Bench.require(!divisor.stopped(), "no ratio, as the run took " + divisor);
  }

  private boolean met() {
    return ceiling ? value <= target && !lowerBound : value >= target;
  }

  /** Why the target is not met, or nothing if it is or there is none. */
  Optional<String> shortfall() {
    if (target == 0 || met()) {
      return Optional.empty();
    }
    String verdict = lowerBound && value < target ? "leaves unproved" : "misses";
    return Optional.of(this + " " + verdict + " the target of " + Timing.digits(target) + "x");
  }

  @Override
  public String toString() {
    return (lowerBound ? "more than " : "") + Timing.digits(value) + "x";
  }
}
