package lamp.stats.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.stats.Layer;
import lamp.stats.Threshold;
import lamp.stats.verify.Check.Outcome;
import org.jspecify.annotations.Nullable;

/** The outcome of all checks. Immutable. */
public final class Verdict {
  private final Dataset dataset;
  private final List<String> miners;
  private final List<String> searches;
  private final @Nullable Threshold threshold;
  private final List<Check> checks;

  Verdict(
      Dataset dataset,
      List<String> miners,
      List<String> searches,
      @Nullable Threshold threshold,
      List<Check> checks) {
    this.dataset = dataset;
    this.miners = miners;
    this.searches = searches;
    this.threshold = threshold;
    this.checks = List.copyOf(checks);
  }

  /** The data. */
  public Dataset dataset() {
    return dataset;
  }

  /** The miners' names, the reference first. */
  public List<String> miners() {
    return miners;
  }

  /** The searches' names; none if the options leave no root to search for. */
  public List<String> searches() {
    return searches;
  }

  /** The first answer; empty if every miner failed. */
  public Optional<Threshold> threshold() {
    return Optional.ofNullable(threshold);
  }

  /** Every check, in the order in which they ran. */
  public List<Check> checks() {
    return checks;
  }

  /** Whether no check found a difference. */
  public boolean agreed() {
    return count(Outcome.DIFFERS) == 0;
  }

  /** The number of checks that ended so. */
  public long count(Outcome outcome) {
    return checks.stream().filter(check -> check.outcome() == outcome).count();
  }

  /** The miners whose every check was left out. */
  public List<String> unchecked() {
    List<String> checked =
        checks.stream()
            .filter(each -> each.outcome() != Outcome.LEFT_OUT)
            .map(Check::miner)
            .toList();
    return checks.stream().map(Check::miner).distinct().filter(m -> !checked.contains(m)).toList();
  }

  /** The conclusion, in whole sentences. */
  public String summary() {
    long leftOut = count(Outcome.LEFT_OUT);
    String omission =
        leftOut == 0 ? "" : " Left out: " + leftOut + "; a longer `checkLimit()` leaves out fewer.";
    if (!agreed() || threshold == null) {
      Check clearest =
          checks.stream()
              .filter(check -> check.outcome() == Outcome.DIFFERS)
              .min(Comparator.comparing(check -> check.itemset().isEmpty()))
              .orElseThrow();
      return ("Disagreement in " + count(Outcome.DIFFERS) + " of " + checks.size() + " checks. ")
          + (clearest.miner() + ", " + clearest.subject() + ": " + clearest.detail() + ".")
          + omission;
    }
    if (!unchecked().isEmpty()) {
      return "Not verified: " + String.join(", ", unchecked()) + " finished no check." + omission;
    }
    boolean alone = checks.stream().map(Check::miner).distinct().count() == 1;
    return ("All " + count(Outcome.AGREES) + " checks agree: " + describe(threshold) + ".")
        + (alone ? " There is only one miner, so it was compared with itself." : "")
        + omission;
  }

  static String describe(Threshold threshold) {
    int depth = threshold.layers().size();
    if (depth == 0) {
      return threshold.root().toString();
    }
    long essential = threshold.layers().stream().mapToLong(Layer::essential).sum();
    return (depth == 1 ? "size 1, " : "sizes 1 to " + depth + ", ")
        + (threshold.root().testable() + " testable, " + essential + " essential");
  }
}
