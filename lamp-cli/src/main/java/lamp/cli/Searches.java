package lamp.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import lamp.api.Dataset;
import lamp.io.Reading;
import lamp.io.SavedPatterns;
import lamp.report.Prose;
import lamp.report.Report;
import lamp.stats.Hypothesis;
import lamp.stats.Lamp;
import lamp.stats.Result;

/** The commands that go through the pipeline, from a file to a report. */
final class Searches {
  /** How many patterns the screen shows when the whole list goes to a file. */
  private static final int EXCERPT = 20;

  private final Invocation call;
  private final Arguments given;
  private final RunWatch watch;
  private final List<String> typed;

  Searches(Invocation call, List<String> typed) {
    this.call = call;
    this.typed = typed;
    given = call.given;
    watch = call.watch;
  }

  void combinations() throws IOException {
    Lamp lamp = withPlugins();
    Reading reading = call.hashEarly(call.read());
    lamp = call.withGroups(lamp, reading.dataset());
    boolean bySize = Wiring.isLayered(given);
    if (bySize) {
      lamp = lamp.interrupt(watch.handOverCtrlC());
      lamp = given.has(Option.TIME_LIMIT) ? lamp.timeLimit(watch.handOverLimit()) : lamp;
    } else {
      watch.remind(Duration.ofSeconds(7));
    }
    boolean each = given.has(Option.EACH_CLASS);
    List<Result> results = new ArrayList<>();
    try {
      results.addAll(
          each ? lamp.runEach(reading.classDatasets()) : List.of(lamp.run(reading.dataset())));
      if (bySize) {
        watch.takeBack();
      }
      write(each ? Report.ofClasses(results) : Report.of(results.get(0)), reading);
    } catch (CancellationException e) {
      if (!watch.giveUp()) {
        throw e;
      }
    } finally {
      for (Result result : results) {
        result.close();
      }
    }
  }

  void regions() throws IOException {
    Lamp lamp = call.lamp();
    Reading reading = call.hashEarly(call.read());
    Dataset data = reading.dataset();
    write(Report.of(call.withGroups(lamp, data).regions(data, reading.loci())), reading);
  }

  void root() throws IOException {
    Lamp lamp = withPlugins();
    double ratio = given.has(Option.RATIO) ? given.number(Option.RATIO) : Double.NaN;
    Reading reading = call.hashEarly(call.read());
    Dataset data = reading.dataset();
    lamp = call.withGroups(lamp, data);
    write(Report.of(Double.isNaN(ratio) ? lamp.root(data) : lamp.root(data, ratio)), reading);
  }

  void apply() throws IOException {
    Lamp lamp = call.lamp();
    watch.phase(Advice.READING, 0);
    SavedPatterns saved = SavedPatterns.read(given.result());
    saved = given.is(Option.LIST, "all") ? saved.all() : saved;
    Reading reading = call.hashEarly(call.take(saved.inspect(call.reader, given.data())));
    if (!given.has(Option.TEST) && saved.test().isPresent()) {
      lamp = lamp.test(saved.test().get());
    }
    List<Dataset> classes = reading.classDatasets();
    List<Hypothesis> hypotheses = saved.hypotheses(reading);
    write(
        classes.isEmpty()
            ? Report.of(lamp.apply(hypotheses, reading.dataset()))
            : Report.ofClasses(lamp.applyEach(hypotheses, classes)),
        reading);
  }

  private Lamp withPlugins() {
    Lamp lamp = call.lamp().miner(call.miner());
    lamp = call.searches.isEmpty() ? lamp : lamp.search(call.searches.get(0));
    lamp.check();
    return lamp;
  }

  private void write(Report bare, Reading reading) throws IOException {
    watch.answered();
    watch.phase(Advice.WRITING, 0);
    Report brief = bare.input(reading).options(typed).wording(Wording.CHOSEN);
    Report report = given.has(Option.ROW_IDS) ? brief.rowIds() : brief;
    if (given.has(Option.MEMBERS)) {
      brief.writeMembers(given.path(Option.MEMBERS));
    }
    if (given.has(Option.OUTPUT)) {
      report.write(given.path(Option.OUTPUT));
      report = given.has(Option.JSON) ? report : brief.top(EXCERPT);
    }
    int width = call.console.outWidth();
    report = width == Prose.NO_WIDTH ? report : report.width(width);
    report.write(call.console.out(), call.screenFormat());
  }
}
