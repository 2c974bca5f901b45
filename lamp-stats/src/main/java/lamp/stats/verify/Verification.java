package lamp.stats.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Plugin;
import lamp.api.Query;
import lamp.api.Root;
import lamp.api.RootSearch;
import lamp.stats.Lamp;
import lamp.stats.Layer;
import lamp.stats.Threshold;
import lamp.stats.verify.Check.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One run of all checks. A check that takes too long is left out, and so is one that could only be
 * slower than that one.
 */
final class Verification {
  private static final long LEAST_LIMIT_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int TIMES_THE_FIRST = 5;
  private static final String ROOT = "root";

  private final Plan plan;
  private final List<RootSearch> searches;
  private final OptionalLong givenLimit;
  private final List<Check> checks = new ArrayList<>();
  private final Set<String> slowSubjects = new HashSet<>();
  private final Set<String> slowMiners = new HashSet<>();
  private @Nullable Threshold expected;
  private long limitNanos = Trial.NO_LIMIT;

  Verification(Plan plan, List<RootSearch> searches, OptionalLong givenLimit) {
    this.plan = plan;
    this.searches = searches;
    this.givenLimit = givenLimit;
  }

  Verdict run() {
    for (ItemsetMiner miner : plan.miners()) {
      Lamp lamp = plan.lamp().miner(miner);
      if (searches.isEmpty()) {
        root(miner.name(), ROOT, lamp, true);
      }
      for (int index = 0; index < searches.size(); index++) {
        RootSearch search = searches.get(index);
        root(miner.name(), ROOT + " by " + search.name(), lamp.search(search), index == 0);
      }
    }
    Threshold threshold = expected;
    if (threshold != null) {
      itemsets(threshold);
      if (plan.ratio().isEmpty()) {
        Lamp lamp = searches.isEmpty() ? plan.lamp() : plan.lamp().search(searches.get(0));
        checks.addAll(new PatternChecks(plan, limitNanos).run(lamp, slowMiners));
      }
    }
    return new Verdict(plan.dataset(), names(plan.miners()), names(searches), threshold, checks);
  }

  private static List<String> names(List<? extends Plugin> plugins) {
    return plugins.stream().map(Plugin::name).toList();
  }

  private void root(String miner, String subject, Lamp lamp, boolean firstSearch) {
    if (slowMiners.contains(miner) || slowSubjects.contains(subject)) {
      String reason = slowMiners.contains(miner) ? "its first search" : "an earlier miner";
      checks.add(
          new Check(miner, subject, Outcome.LEFT_OUT, "not tried, as " + reason + " gave up"));
      return;
    }
    long start = plan.clock().getAsLong();
    Trial<Threshold> trial =
        Trial.run(miner, subject, plan, limitNanos, watcher -> root(lamp.monitor(watcher)));
    Threshold found = trial.answer();
    if (found == null) {
      unanswered(trial, firstSearch);
      return;
    }
    if (expected == null) {
      expected = found;
      long usual =
          Math.max(LEAST_LIMIT_NANOS, TIMES_THE_FIRST * (plan.clock().getAsLong() - start));
      limitNanos = givenLimit.orElse(usual);
    }
    Root root = found.root();
    boolean same =
        root.isExact() == expected.root().isExact()
            && root.support() == expected.root().support()
            && root.testable().equals(expected.root().testable())
            && Double.compare(found.log10Threshold(), expected.log10Threshold()) == 0;
    int size = firstUnequalSize(found.layers(), expected.layers());
    if (size > 0) {
      String theirs = first(expected) + describe(expected.layers(), size);
      String ours = "size " + size + " has " + describe(found.layers(), size);
      checks.add(trial.check(Outcome.DIFFERS, ours + ", but " + theirs));
    } else if (!same) {
      checks.add(trial.check(Outcome.DIFFERS, root + ", but " + first(expected) + expected.root()));
    } else {
      checks.add(trial.check(Outcome.AGREES, Verdict.describe(found)));
    }
  }

  /** 0 if all are equal. */
  private static int firstUnequalSize(List<Layer> found, List<Layer> expected) {
    for (int size = 1; size <= Math.max(found.size(), expected.size()); size++) {
      if (!describe(found, size).equals(describe(expected, size))) {
        return size;
      }
    }
    return 0;
  }

  private static String describe(List<Layer> layers, int size) {
    if (size > layers.size()) {
      return "no result";
    }
    Layer layer = layers.get(size - 1);
    return ("root support " + layer.rootSupport() + ", " + layer.testable() + " testable, ")
        + (layer.significant() + " significant and " + layer.essential() + " essential");
  }

  private static String first(Threshold threshold) {
    return threshold.miner()
        + threshold.search().map(name -> " with " + name).orElse("")
        + " gives ";
  }

  private Threshold root(Lamp lamp) {
    return plan.ratio().isPresent()
        ? lamp.root(plan.dataset(), plan.ratio().getAsDouble())
        : lamp.root(plan.dataset());
  }

  private void unanswered(Trial<Threshold> trial, boolean firstSearch) {
    if (expected == null && trial.failure() instanceof InputException refusal) {
      throw refusal;
    }
    if (expected == null && trial.failure() instanceof OutOfMemoryError error) {
      throw error;
    }
    checks.add(trial.unanswered());
    if (trial.gaveUp() && firstSearch) {
      slowMiners.add(trial.miner());
    } else if (trial.gaveUp() && expected != null && expected.miner().equals(trial.miner())) {
      slowSubjects.add(trial.subject());
    }
  }

  /** With nothing testable there would be nothing to compare at the root, so it starts from 1. */
  private void itemsets(Threshold threshold) {
    Root root = threshold.root();
    int depth = threshold.layers().size();
    Query query =
        Query.of(plan.dataset().transactions(), root.testable().signum() == 0 ? 1 : root.support())
            .withMaxSize(depth > 0 ? depth : threshold.maxArity().orElse(Query.ANY_SIZE))
            .withThreads(plan.threads());
    ItemsetMiner first =
        plan.miners().stream()
            .filter(miner -> miner.name().equals(threshold.miner()))
            .findFirst()
            .orElseThrow();
    ListChecks lists = new ListChecks(plan, first, limitNanos);
    checks.addAll(lists.run(query));
    for (ItemsetMiner miner : plan.miners()) {
      List<Check> own = checks.stream().filter(c -> c.miner().equals(miner.name())).toList();
      if (own.stream().anyMatch(check -> check.outcome() == Outcome.DIFFERS)
          && own.stream().allMatch(check -> check.itemset().isEmpty())) {
        checks.addAll(lists.narrow(miner, query));
      }
    }
  }
}
