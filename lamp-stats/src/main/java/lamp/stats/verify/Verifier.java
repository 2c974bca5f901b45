package lamp.stats.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.stats.Lamp;

/**
 * Has every miner find the root with every exact search, list the itemsets there and find the
 * patterns, and compares their answers. Immutable: each option returns a changed copy.
 *
 * <pre>{@code
 * Verdict verdict = Verifier.of(Lamp.defaults()).miners(List.of(new MyMiner())).verify(dataset);
 * }</pre>
 */
public final class Verifier {
  private final Lamp lamp;
  private List<ItemsetMiner> miners = List.of();
  private List<RootSearch> searches = List.of();
  private OptionalDouble ratio = OptionalDouble.empty();
  private OptionalLong limitNanos = OptionalLong.empty();
  private int threads = Runtime.getRuntime().availableProcessors();
  private Monitor monitor = Monitor.NONE;
  private LongSupplier clock = System::nanoTime;

  private Verifier(Lamp lamp) {
    this.lamp = lamp;
  }

  /** Checks under these options, but with its own miners, searches, threads and monitor. */
  public static Verifier of(Lamp lamp) {
    return new Verifier(lamp);
  }

  /**
   * The miners, of which the first is the reference. One alone is compared with the default. By
   * default, or if there is none: every installed miner of priority 0 or more.
   */
  public Verifier miners(List<? extends ItemsetMiner> chosen) {
    Verifier copy = copy();
    copy.miners = List.copyOf(chosen);
    return copy;
  }

  /**
   * The searches. By default, or if there is none: every installed exact one of priority 0 or more,
   * if the correction and the data leave a root to search for.
   *
   * @throws InputException if one is approximate
   */
  public Verifier searches(List<? extends RootSearch> chosen) {
    for (RootSearch search : chosen) {
      if (!search.exact()) {
        throw new InputException(
            ("The search " + search.name() + " is approximate, so it need not agree.")
                + " Name an exact one.");
      }
    }
    Verifier copy = copy();
    copy.searches = List.copyOf(chosen);
    return copy;
  }

  /** Uses no outcome, but takes one row in so many as positive. Patterns are then not checked. */
  public Verifier ratio(double rowsPerPositive) {
    Verifier copy = copy();
    copy.ratio = OptionalDouble.of(rowsPerPositive);
    return copy;
  }

  /**
   * Leaves out a check that takes longer. Default: 10 s, or five times the first answer's time if
   * that is more. The first answer has no limit.
   */
  public Verifier checkLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InputException("The limit for a check must be above 0, but is " + limit + ".");
    }
    Verifier copy = copy();
    boolean endless = limit.compareTo(Duration.ofNanos(Trial.NO_LIMIT)) > 0;
    copy.limitNanos = OptionalLong.of(endless ? Trial.NO_LIMIT : limit.toNanos());
    return copy;
  }

  /** The number of threads. Default: all cores. */
  public Verifier threads(int count) {
    Verifier copy = copy();
    copy.threads = count;
    return copy;
  }

  /** Reports progress to the monitor, and lets it cancel the work. */
  public Verifier monitor(Monitor watcher) {
    Verifier copy = copy();
    copy.monitor = watcher;
    return copy;
  }

  Verifier clock(LongSupplier nanos) {
    Verifier copy = copy();
    copy.clock = nanos;
    return copy;
  }

  /**
   * Runs the checks. A plugin that throws is a disagreement, and no exception.
   *
   * @throws InputException if the data or the options cannot be used
   */
  public Verdict verify(Dataset dataset) {
    Plan plan =
        new Plan(lamp.threads(threads), dataset, ratio, allMiners(), threads, monitor, clock);
    return new Verification(plan, allSearches(dataset), limitNanos).run();
  }

  private List<ItemsetMiner> allMiners() {
    if (miners.size() > 1) {
      return miners;
    }
    Plugins<ItemsetMiner> installed = Plugins.miners();
    List<ItemsetMiner> usual = new ArrayList<>(installed.all());
    usual.removeIf(miner -> miner.priority() < 0);
    if (miners.isEmpty()) {
      installed.preferred(); // refuses an empty class path
      usual.replaceAll(miner -> installed.named(miner.name()));
      return usual;
    }
    usual.removeIf(miner -> miner.name().equals(miners.get(0).name()));
    return usual.isEmpty() ? miners : List.of(installed.named(usual.get(0).name()), miners.get(0));
  }

  private List<RootSearch> allSearches(Dataset dataset) {
    if (!searches.isEmpty() || dataset.stratumCount() > 0) {
      return searches;
    }
    Plugins<RootSearch> installed = Plugins.searches();
    return installed.all().stream()
        .filter(search -> search.priority() >= 0 && search.exact())
        .map(search -> installed.named(search.name()))
        .filter(this::suitsTheOptions)
        .toList();
  }

  private boolean suitsTheOptions(RootSearch search) {
    try {
      lamp.search(search).check();
      return true;
    } catch (InputException refusal) {
      return false; // if the fault lies elsewhere, the first check meets it again
    }
  }

  private Verifier copy() {
    Verifier copy = new Verifier(lamp);
    copy.miners = miners;
    copy.searches = searches;
    copy.ratio = ratio;
    copy.limitNanos = limitNanos;
    copy.threads = threads;
    copy.monitor = monitor;
    copy.clock = clock;
    return copy;
  }
}
