package lamp.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import lamp.api.Dataset;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.io.Reading;
import lamp.io.console.Console;
import lamp.io.report.ItemsetReport;
import lamp.io.report.Overview;
import lamp.io.report.Prose;
import lamp.io.report.Report;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Result;
import lamp.stats.mining.FrequentItemsets;
import lamp.stats.verify.Verdict;
import lamp.stats.verify.Verifier;

/** What each command asks of the libraries. Options are checked before the data is read. */
final class Commands {
  /** How many patterns the screen shows when the whole list goes to a file. */
  private static final int EXCERPT = 20;

  private final Invocation call;
  private final Arguments given;
  private final Console console;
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
      case FIND, RUN -> run(analysis());
      case REGIONS -> regions(Wiring.lamp(given).monitor(call.supervisor));
      case ROOT -> root(analysis());
      case MINE -> mine();
      case INSPECT -> print(Overview.of(call.read()));
      case VERIFY -> verify();
      case PLUGINS -> print(Overview.of(call.installedMiners, call.installedSearches));
      case CLASSIC -> throw new AssertionError("It has arguments of its own.");
    }
  }

  private Lamp analysis() {
    Lamp lamp = call.lamp().miner(call.miner());
    lamp = call.searches.isEmpty() ? lamp : lamp.search(call.searches.get(0));
    lamp.check();
    return lamp;
  }

  private void run(Lamp lamp) throws IOException {
    Reading reading = call.hashEarly(call.read());
    if (!Wiring.isLayered(given)) {
      call.supervisor.remind(Duration.ofSeconds(7));
    }
    boolean bySize = given.has(Option.TIME_LIMIT) && Wiring.isLayered(given);
    Lamp limited = bySize ? lamp.timeLimit(call.supervisor.handOverLimit()) : lamp;
    boolean each = given.has(Option.EACH_CLASS);
    List<Result> results = new ArrayList<>();
    try {
      List<Dataset> classes = reading.classDatasets();
      results.addAll(each ? limited.runEach(classes) : List.of(limited.run(reading.dataset())));
      if (bySize) {
        call.supervisor.limit(null);
      }
      write(each ? Report.ofClasses(results) : Report.of(results.get(0)), reading);
    } catch (CancellationException e) {
      if (!bySize || !call.supervisor.timeIsUp()) {
        throw e;
      }
    } finally {
      for (Result result : results) {
        result.close();
      }
    }
  }

  private void regions(Lamp lamp) throws IOException {
    Reading reading = call.hashEarly(call.read());
    write(Report.of(lamp.regions(reading.dataset(), reading.loci())), reading);
  }

  private void root(Lamp lamp) throws IOException {
    double ratio = given.has(Option.RATIO) ? given.number(Option.RATIO) : Double.NaN;
    Reading reading = call.hashEarly(call.read());
    Dataset data = reading.dataset();
    write(Report.of(Double.isNaN(ratio) ? lamp.root(data) : lamp.root(data, ratio)), reading);
  }

  private void mine() throws IOException {
    call.lamp(); // for its refusals
    int support = given.count(Option.SUPPORT);
    int size = given.has(Option.MAX_ARITY) ? given.count(Option.MAX_ARITY) : Query.ANY_SIZE;
    Family family =
        given.has(Option.FAMILY) ? given.choice(Option.FAMILY, Family.values()) : Family.ALL;
    if (given.has(Option.OUTPUT)) {
      ItemsetReport.formatOf(given.path(Option.OUTPUT));
    }
    ItemsetMiner miner = call.miner();
    Dataset data = call.read().dataset();
    Query query = Query.of(data.transactions(), support).withMaxSize(size);
    query = query.withThreads(call.threads()).withMonitor(call.supervisor);
    FrequentItemsets itemsets = new FrequentItemsets(miner, query, family);
    ItemsetReport report = ItemsetReport.of(itemsets, data.itemNames());
    if (given.has(Option.COUNT)) {
      report.writeCount(itemsets.count(), console.out(), screenFormat());
    } else if (given.has(Option.OUTPUT)) {
      long count = report.write(given.path(Option.OUTPUT));
      report.writeCount(BigInteger.valueOf(count), console.out(), screenFormat());
    } else {
      report.write(console.out(), screenFormat());
    }
  }

  private void verify() throws IOException {
    Verifier verifier = Verifier.of(call.lamp()).miners(call.miners).searches(call.searches);
    verifier = verifier.threads(call.threads()).monitor(call.supervisor);
    if (given.has(Option.RATIO)) {
      verifier = verifier.ratio(given.number(Option.RATIO));
    }
    if (given.has(Option.CHECK_LIMIT)) {
      verifier = verifier.checkLimit(given.duration(Option.CHECK_LIMIT));
    }
    call.warnOfFailures(call.installedMiners);
    call.warnOfFailures(call.installedSearches);
    Verdict verdict = verifier.verify(call.read().dataset());
    int agreement = verdict.unchecked().isEmpty() ? Main.DONE : Main.LIMIT;
    status.accept(verdict.agreed() ? agreement : Main.FAULT); // before a pipe can be closed
    print(Overview.of(verdict));
  }

  private void write(Report bare, Reading reading) throws IOException {
    call.supervisor.answered();
    call.supervisor.phase(Advice.WRITING, 0);
    Report brief = bare.input(reading).options(typed);
    Report report = given.has(Option.ROW_IDS) ? brief.rowIds() : brief;
    if (given.has(Option.OUTPUT)) {
      report.write(given.path(Option.OUTPUT));
      report = given.has(Option.JSON) ? report : brief.top(EXCERPT);
    }
    int width = console.outWidth();
    (width == Prose.NO_WIDTH ? report : report.width(width)).write(console.out(), screenFormat());
  }

  private void print(Overview overview) throws IOException {
    call.supervisor.phase(Advice.WRITING, 0);
    if (given.has(Option.JSON)) {
      overview.writeJson(console.out());
    } else {
      overview.writeText(console.out(), console.outWidth());
    }
  }

  private Report.Format screenFormat() {
    return given.has(Option.JSON) ? Report.Format.JSON : Report.Format.TEXT;
  }
}
