package lamp.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.IntConsumer;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.report.ItemsetReport;
import lamp.report.Overview;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.mining.FrequentItemsets;
import lamp.stats.verify.Verdict;
import lamp.stats.verify.Verifier;

/** What each command asks of the libraries. Options are checked before the data is read. */
final class Commands {
  private final Invocation call;
  private final Arguments given;
  private final StandardStreams console;
  private final List<String> typed;
  private final IntConsumer status;

  Commands(Invocation call, List<String> typed, IntConsumer status) {
    this.call = call;
    this.typed = typed;
    this.status = status;
    given = call.given;
    console = call.console;
  }

  void perform() throws IOException {
    switch (given.command()) {
      case SUBGROUPS, FIND, INTERACTIONS, RUN -> new Searches(call, typed).combinations();
      case REGIONS -> new Searches(call, typed).regions();
      case APPLY -> new Searches(call, typed).apply();
      case ROOT -> new Searches(call, typed).root();
      case MINE -> mine();
      case INSPECT -> print(Overview.of(call.read()));
      case VERIFY -> verify();
      case PLUGINS -> print(Overview.of(call.installedMiners, call.installedSearches));
      case CLASSIC -> throw new AssertionError("It has arguments of its own.");
    }
  }

  private void mine() throws IOException {
    int support = given.count(Option.SUPPORT);
    int size = given.has(Option.MAX_ARITY) ? given.count(Option.MAX_ARITY) : Query.ANY_SIZE;
    Family family =
        given.has(Option.FAMILY) ? given.choice(Option.FAMILY, Family.values()) : Family.ALL;
    if (family == Family.CLOSED && given.has(Option.MAX_ARITY)) {
      throw new InputException(Messages.of("closed-has-no-size"));
    }
    if (given.has(Option.OUTPUT)) {
      ItemsetReport.formatOf(given.path(Option.OUTPUT));
    }
    ItemsetMiner miner = call.miner();
    Dataset data = call.read().dataset();
    Query query = Query.of(data.transactions(), support).withMaxSize(size);
    query = query.withThreads(call.threads()).withMonitor(call.watch);
    FrequentItemsets itemsets = new FrequentItemsets(miner, query, family);
    ItemsetReport report = ItemsetReport.of(itemsets, data.itemNames());
    if (given.has(Option.COUNT)) {
      report.writeCount(itemsets.count(), console.out(), call.screenFormat());
    } else if (given.has(Option.OUTPUT)) {
      long count = report.write(given.path(Option.OUTPUT));
      report.writeCount(BigInteger.valueOf(count), console.out(), call.screenFormat());
    } else {
      report.write(console.out(), call.screenFormat());
    }
  }

  private void verify() throws IOException {
    Lamp lamp = call.lamp();
    Duration limit = given.has(Option.CHECK_LIMIT) ? given.duration(Option.CHECK_LIMIT) : null;
    Dataset data = call.read().dataset();
    Verifier verifier = Verifier.of(call.withGroups(lamp, data));
    verifier = verifier.miners(call.miners).searches(call.searches);
    verifier = verifier.threads(call.threads()).monitor(call.watch);
    if (given.has(Option.RATIO)) {
      verifier = verifier.ratio(given.number(Option.RATIO));
    }
    if (limit != null) {
      verifier = verifier.checkLimit(limit);
    }
    call.warnOfFailures(call.installedMiners);
    call.warnOfFailures(call.installedSearches);
    Verdict verdict = verifier.verify(data);
    int agreement = verdict.unchecked().isEmpty() ? Main.DONE : Main.LIMIT;
    status.accept(verdict.agreed() ? agreement : Main.FAULT); // before a pipe can be closed
    print(Overview.of(verdict));
  }

  private void print(Overview plain) throws IOException {
    Overview overview = plain.wording(Wording.CHOSEN);
    call.watch.phase(Advice.WRITING, 0);
    if (given.has(Option.JSON)) {
      overview.writeJson(console.out());
    } else {
      overview.writeText(console.out(), console.outWidth());
    }
  }
}
