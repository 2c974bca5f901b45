package lamp.benchmark;

import java.nio.file.Path;
import java.util.function.Supplier;
import lamp.api.Dataset;
import lamp.api.Monitor;
import lamp.api.Root;
import lamp.io.DataReader;
import lamp.it.Expected;
import lamp.stats.Lamp;

/** Runs root searches inside the benchmark's own JVM, through the public API. */
final class Warm {
  private final Bench bench;
  private final Expected line;
  private final Path data;
  private final DataReader reader;

  Warm(Bench bench, String name) {
    this.bench = bench;
    line = bench.line(name);
    data = bench.data(name);
    reader =
        line.labelled()
            ? DataReader.defaults().labels(bench.labels(name))
            : DataReader.defaults().outcome(DataReader.OutcomeKind.NONE);
  }

  Dataset read() {
    return reader.read(data);
  }

  /** Throws a cancellation if the search passes the limit of time. */
  Root root(Lamp lamp, Dataset dataset) {
    long deadline = System.nanoTime() + (long) (bench.options.limit * 1e9);
    Lamp limited =
        lamp.monitor(
            new Monitor() {
              @Override
              public boolean cancelled() {
                return System.nanoTime() - deadline > 0;
              }
            });
    return (line.labelled() ? limited.root(dataset) : limited.root(dataset, line.ratio())).root();
  }

  /** A timed run of reading the file and the whole search, which checks its answer. */
  Supplier<Timing> run(Lamp lamp) {
    return Timing.warmed(() -> check(root(lamp, read())));
  }

  void check(Root root) {
    Bench.requireEqual("the root", Root.exact(line.root(), line.testable()), root);
  }

  /** The size of the error in the count, as a share of the true count. */
  double error(Root root) {
    return Math.abs(root.testable().doubleValue() / line.testable().doubleValue() - 1);
  }
}
