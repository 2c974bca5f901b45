package lamp.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Plugin.Occasion;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.io.DataReader;
import lamp.io.Reading;
import lamp.io.console.InputGuard;
import lamp.report.Report;
import lamp.stats.Lamp;

/** One checked command line, and the steps that commands share. Closing it closes the miners. */
final class Invocation implements AutoCloseable {
  final Arguments given;
  final StandardStreams console;
  final RunWatch watch;
  final Plugins<ItemsetMiner> installedMiners;
  final Plugins<RootSearch> installedSearches;
  final List<ItemsetMiner> miners;
  final List<RootSearch> searches;
  private final InputGuard guard;
  final DataReader reader;

  Invocation(
      Arguments given,
      PluginSelection<ItemsetMiner> miners,
      PluginSelection<RootSearch> searches,
      StandardStreams console,
      Supplier<Duration> elapsed) {
    this.given = given;
    this.console = console;
    guard = new InputGuard(given.paths(Option.OUTPUT, Option.MEMBERS), console::mute);
    List<Path> inputs =
        given.paths(Option.LABELS, Option.COVARIATE_FILE, Option.GROUPS, Option.EXTRACT);
    inputs.addAll(given.operands().isEmpty() ? List.of() : List.of(given.data(), given.result()));
    guard.check(inputs);
    new Conflicts(given).refuse();
    installedMiners = miners.installed();
    installedSearches = searches.installed();
    this.miners = miners.configure(given);
    this.searches = searches.configure(given);
    Optional<String> tip = Optional.empty();
    for (ItemsetMiner miner : this.miners) {
      tip = miner.advice(Occasion.TOO_SLOW);
      for (RootSearch search : this.searches) {
        miner.checkUseWith(search);
        search.checkUseWith(miner);
      }
    }
    watch = new RunWatch(console, given.has(Option.VERBOSE), elapsed, new Advice(given, tip));
    watch.limit(given.has(Option.TIME_LIMIT) ? given.duration(Option.TIME_LIMIT) : null);
    reader = Wiring.reader(given).monitor(watch);
    for (Path output : given.paths(Option.OUTPUT)) {
      Report.checkWritable(output);
    }
    for (Path members : given.paths(Option.MEMBERS)) {
      Report.checkMembers(members);
      if (given.has(Option.OUTPUT) && isSame(members, given.path(Option.OUTPUT))) {
        throw new InputException(Messages.of("one-file-twice", members));
      }
    }
  }

  private static boolean isSame(Path first, Path second) {
    return first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
  }

  /** Reads the data. */
  Reading read() {
    watch.phase(Advice.READING, 0);
    return take(reader.inspect(given.data()));
  }

  /** Guards what was read, and passes on the reader's notices. */
  Reading take(Reading reading) {
    guard.check(reading);
    reading.notices().forEach(console::tell);
    watch.phase(Advice.PREPARING, 0);
    return reading;
  }

  /** A JSON report needs the inputs' SHA-256, which a spare core can have ready by then. */
  Reading hashEarly(Reading reading) {
    if (given.has(Option.JSON) && threads() > 1) {
      Thread thread = new Thread(() -> reading.files().forEach(Reading.Input::sha256));
      thread.setUncaughtExceptionHandler((failed, e) -> DebugLog.debug("No hash yet.", e));
      thread.setDaemon(true);
      thread.start();
    }
    return reading;
  }

  /** The facade under the options, with no miner, search or groups yet. */
  Lamp lamp() {
    Lamp lamp = Wiring.lamp(given).monitor(watch);
    lamp.check();
    return lamp;
  }

  /** Adds the groups, which a file of genes gives only with the data. */
  Lamp withGroups(Lamp lamp, Dataset data) {
    return given.has(Option.GROUPS)
        ? lamp.groups(guard.readGroups(reader, given.path(Option.GROUPS), data))
        : lamp;
  }

  Report.Format screenFormat() {
    return given.has(Option.JSON) ? Report.Format.JSON : Report.Format.TEXT;
  }

  int threads() {
    int cores = Runtime.getRuntime().availableProcessors();
    return given.has(Option.THREADS) ? given.count(Option.THREADS) : cores;
  }

  /** The miner that was asked for, or the default. */
  ItemsetMiner miner() {
    if (miners.isEmpty()) {
      miners.add(installedMiners.preferred());
      warnOfFailures(installedMiners);
    }
    for (ItemsetMiner other : installedMiners.all()) {
      if (!miners.contains(other)) {
        other.advice(Occasion.NOT_CHOSEN).ifPresent(console::tell);
      }
    }
    return miners.get(0);
  }

  void warnOfFailures(Plugins<?> plugins) {
    plugins.failures().forEach(failure -> console.tell(Messages.of("plugin-failed", failure)));
  }

  @Override
  public void close() {
    for (ItemsetMiner miner : miners) {
      if (miner instanceof AutoCloseable closeable) {
        try {
          closeable.close();
        } catch (Exception e) {
          console.tell("The miner " + miner.name() + " did not close cleanly: " + e);
        }
      }
    }
  }
}
