package lamp.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Plugin;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.io.report.Prose;
import lamp.io.report.internal.JsonWriter;
import lamp.io.report.internal.Terminal;
import lamp.stats.Lamp;
import lamp.stats.Threshold;
import lamp.stats.internal.verify.Check;
import lamp.stats.internal.verify.Plan;
import lamp.stats.internal.verify.Verdict;
import lamp.stats.internal.verify.Verifier;

/** {@code lamp verify}. */
final class VerifyCommand {
  private static final int OUTCOME_COLUMN = 12;

  private final Job job;
  private final Plan plan;
  private final Verdict verdict;

  private VerifyCommand(Job job, Plan plan) {
    this.job = job;
    this.plan = plan;
    verdict = Verifier.verify(plan, job.monitor);
  }

  static VerifyCommand run(Job job) {
    Arguments arguments = job.arguments;
    Lamp lamp = job.lamp();
    List<ItemsetMiner> miners = miners(job);
    List<RootSearch> searches = searches(job);
    OptionalDouble ratio =
        arguments.has(Option.RATIO)
            ? OptionalDouble.of(arguments.number(Option.RATIO))
            : OptionalDouble.empty();
    OptionalLong limit =
        arguments.has(Option.CHECK_LIMIT)
            ? OptionalLong.of(arguments.nanos(Option.CHECK_LIMIT))
            : OptionalLong.empty();
    Dataset dataset = job.read().dataset();
    return new VerifyCommand(
        job, new Plan(lamp, dataset, ratio, miners, searches, job.threads(), limit));
  }

  /** The first is the one that the others are compared with. */
  private static List<ItemsetMiner> miners(Job job) {
    List<String> names = job.arguments.names(Option.MINER);
    List<String> usual = usual(job.miners().all());
    if (names.isEmpty()) {
      job.miners().preferred(); // refuses an empty class path
      names = usual;
    } else if (names.size() == 1) {
      usual.removeAll(names);
      names.addAll(0, usual.subList(0, Math.min(1, usual.size())));
    }
    job.warnOfFailures(job.miners());
    return names.stream().map(job::miner).toList();
  }

  private static List<RootSearch> searches(Job job) {
    if (!job.arguments.usesSearch()) {
      return List.of();
    }
    Plugins<RootSearch> installed = Plugins.searches();
    job.warnOfFailures(installed);
    boolean named = job.arguments.has(Option.SEARCH);
    List<RootSearch> searches = new ArrayList<>();
    for (String name : named ? job.arguments.names(Option.SEARCH) : usual(installed.all())) {
      RootSearch search = installed.named(name);
      if (search.exact()) {
        searches.add(search);
      } else if (named) {
        throw new InputException(
            "The search " + name + " is approximate, so it need not agree. Name an exact one.");
      }
    }
    return searches;
  }

  private static List<String> usual(List<? extends Plugin> plugins) {
    return new ArrayList<>(
        plugins.stream().filter(plugin -> plugin.priority() >= 0).map(Plugin::name).toList());
  }

  int status() {
    if (!verdict.agreed()) {
      return Status.FAULT;
    }
    return verdict.unchecked().isEmpty() ? Status.DONE : Status.LIMIT;
  }

  void print() throws IOException {
    job.monitor.phase(Progress.WRITING, 0);
    if (job.arguments.has(Option.JSON)) {
      json();
    } else {
      text();
    }
  }

  private void text() throws IOException {
    Writer out = job.streams.out();
    int width = job.streams.outWidth();
    for (ItemsetMiner miner : plan.miners()) {
      out.write(Terminal.escape(miner.name()) + "\n");
      for (Check check : verdict.checks()) {
        if (check.miner().equals(miner.name())) {
          String what = Terminal.escape(check.subject() + ": " + check.detail());
          out.write(Prose.hang("  " + check.outcome().word(), OUTCOME_COLUMN, what, width));
        }
      }
    }
    out.write("\n" + Prose.wrap(Terminal.escape(verdict.summary()), width));
  }

  private void json() throws IOException {
    JsonWriter json = Job.begin(new JsonWriter(job.streams.out()));
    json.name("agree").value(status() == Status.DONE);
    json.name("complete").value(verdict.count(Check.Outcome.LEFT_OUT) == 0);
    json.name("rows").value(plan.dataset().transactions().rowCount());
    json.name("items").value(plan.dataset().transactions().itemCount());
    Threshold threshold = verdict.threshold();
    if (threshold == null) {
      json.name("rootSupport").nullValue().name("testable").nullValue();
    } else {
      json.name("rootSupport").value(threshold.root().support());
      json.name("testable").value(threshold.root().testable());
    }
    json.name("miners").strings(plan.miners().stream().map(Plugin::name).toList());
    json.name("searches").strings(plan.searches().stream().map(Plugin::name).toList());
    json.name("summary").value(verdict.summary());
    json.name("checks").beginArray();
    for (Check check : verdict.checks()) {
      json.beginObject().name("miner").value(check.miner());
      json.name("subject").value(check.subject());
      json.name("outcome").value(check.outcome().word());
      json.name("detail").value(check.detail());
      json.name("itemset").strings(check.itemset()).endObject();
    }
    json.endArray().endObject();
  }
}
