package lamp.stats.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import lamp.api.ItemsetMiner;
import lamp.stats.Lamp;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.verify.Check.Outcome;
import org.jspecify.annotations.Nullable;

/** Compares the miners' best patterns and, where they are complete, their totals. */
final class PatternChecks {
  private static final String SUBJECT = "significant patterns";

  private final Plan plan;
  private final long limitNanos;

  private record Entry(
      List<String> items, int support, int positives, double log10P, OptionalDouble essentialP) {}

  /** The total is null where it is only a lower bound. */
  private record Findings(
      String miner, @Nullable BigInteger total, OptionalLong essential, List<Entry> best) {}

  PatternChecks(Plan plan, long limitNanos) {
    this.plan = plan;
    this.limitNanos = limitNanos;
  }

  List<Check> run(Lamp lamp, Set<String> slowMiners) {
    List<Check> checks = new ArrayList<>();
    Findings expected = null;
    for (ItemsetMiner miner : plan.miners()) {
      String name = miner.name();
      if (slowMiners.contains(name)) {
        checks.add(new Check(name, SUBJECT, Outcome.LEFT_OUT, "not tried, as its root gave up"));
        continue;
      }
      Trial<Findings> trial =
          Trial.run(name, SUBJECT, plan, limitNanos, w -> find(lamp.miner(miner).monitor(w), name));
      Findings found = trial.answer();
      if (found == null) {
        checks.add(trial.unanswered());
      } else {
        expected = expected == null ? found : expected;
        checks.add(compare(found, expected));
      }
    }
    return checks;
  }

  private Findings find(Lamp lamp, String miner) {
    try (Result result = lamp.run(plan.dataset())) {
      List<Entry> best = new ArrayList<>();
      for (Pattern each : result.patterns()) {
        best.add(
            new Entry(
                each.items(),
                each.support(),
                each.positives(),
                each.log10P(),
                each.log10EssentialP()));
      }
      BigInteger total = result.totalsComplete() ? result.significant() : null;
      return new Findings(miner, total, result.essential(), best);
    }
  }

  private static Check compare(Findings found, Findings expected) {
    for (int rank = 0; rank < Math.max(found.best.size(), expected.best.size()); rank++) {
      List<Entry> ours = at(found, rank);
      List<Entry> theirs = at(expected, rank);
      if (!ours.equals(theirs)) {
        String detail =
            ("number " + (rank + 1) + " is " + show(ours) + ", but ")
                + (expected.miner + " has " + show(theirs));
        List<String> items = (ours.isEmpty() ? theirs : ours).get(0).items;
        return new Check(found.miner, SUBJECT, Outcome.DIFFERS, detail, items);
      }
    }
    String best = "the best " + found.best.size();
    if (found.essential.isPresent() && expected.essential.isPresent()) {
      String essential = found.essential.getAsLong() + " essential";
      if (!found.essential.equals(expected.essential)) {
        String theirs = expected.miner + " finds " + expected.essential.getAsLong();
        return new Check(found.miner, SUBJECT, Outcome.DIFFERS, essential + ", but " + theirs);
      }
      best += ", with " + essential;
    }
    if (found.total == null || expected.total == null) {
      return new Check(found.miner, SUBJECT, Outcome.AGREES, best + "; too many to total");
    }
    String total = found.total + " in all";
    return found.total.equals(expected.total)
        ? new Check(found.miner, SUBJECT, Outcome.AGREES, total + ", and " + best)
        : new Check(
            found.miner,
            SUBJECT,
            Outcome.DIFFERS,
            total + ", but " + expected.miner + " finds " + expected.total);
  }

  private static List<Entry> at(Findings findings, int rank) {
    return rank < findings.best.size() ? List.of(findings.best.get(rank)) : List.of();
  }

  private static String show(List<Entry> entries) {
    if (entries.isEmpty()) {
      return "none";
    }
    Entry entry = entries.get(0);
    return ("{" + String.join(", ", entry.items) + "} with support " + entry.support)
        + (" and " + entry.positives + " positive");
  }
}
