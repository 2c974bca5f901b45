package lamp.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import lamp.api.Dataset;
import lamp.api.Root;
import lamp.it.Command;
import lamp.it.Expected;
import lamp.stats.Lamp;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The sections that compare our root searches with each other. */
final class SearchSections {
  private static final int SEEDS = 3;
  private static final int REPEATS = 5;
  private static final int[] FACTORS = {2, 4, 8, 10, 50, 100};

  private SearchSections() {}

  @Summary("decremental against incremental")
  static void searches(Bench bench) {
    new Table(
            bench,
            "searches",
            "The exact searches, `lamp root`, whole process.",
            "decremental",
            "incremental",
            "guided",
            "incremental is faster")
        .fill(
            List.of(
                "inetads", "mushroom", "retail-r10", "T10I4D100K-r10", "BMS-Web2-r10", "retail-r2"),
            name -> {
              Timing down = bench.root(name, "--search", "decremental");
              Timing up = bench.root(name, "--search", "incremental");
              Ratio ratio = Ratio.faster(name + ": incremental, over decremental", up, down, 0);
              return List.of(down, up, bench.root(name, "--search", "guided"), ratio);
            });
  }

  @Summary("subsampling's time and error by K")
  static void subsampling(Bench bench) {
    List<String> columns = new ArrayList<>(List.of("exact (incremental)"));
    for (int factor : FACTORS) {
      columns.add("K = " + factor);
    }
    new Table(
            bench,
            "subsampling",
            "Subsampling, in one JVM with the data already read. A"
                + " cell has the mean time of a search, the mean root and the mean size of the"
                + (" error in the count, over " + REPEATS + " seeds."),
            columns.toArray(String[]::new))
        .fill(
            List.of("mushroom", "inetads", "retail-r2", "T10I4D100K-r2", "BMS-Web2-r2", "chess-r2"),
            name -> {
              Warm warm = new Warm(bench, name);
              Dataset dataset = warm.read();
              Lamp exact = Lamp.defaults().search("incremental");
              Timing timing =
                  Timing.median(() -> Timing.once(() -> warm.check(warm.root(exact, dataset))));
              List<Object> cells = new ArrayList<>();
              cells.add(timing + ", root " + bench.line(name).root());
              for (int factor : FACTORS) {
                cells.add(subsample(warm, dataset, factor));
              }
              return cells;
            });
  }

  private static String subsample(Warm warm, Dataset dataset, int factor) {
    Lamp lamp = Lamp.defaults().search("subsampling").subsample(factor);
    List<Root> roots = new ArrayList<>();
    long start = System.nanoTime();
    try {
      for (int seed = 1; seed <= REPEATS; seed++) {
        roots.add(warm.root(lamp.seed(seed), dataset));
      }
    } catch (CancellationException e) {
      return "**unfinished**";
    }
    return Timing.digits((System.nanoTime() - start) / 1e9 / REPEATS)
        + (" s, root "
            + Timing.digits(roots.stream().mapToInt(Root::support).average().orElseThrow()))
        + (", error " + percent(roots.stream().mapToDouble(warm::error).average().orElseThrow()));
  }

  @Summary("estimate against subsampling")
  static void estimate(Bench bench) {
    Table table =
        new Table(
            bench,
            "estimate",
            "`lamp root --search estimate` against one sample of `--search subsampling` at K = 2,"
                + (" whole process: the mean time and size of the error in the count over " + SEEDS)
                + " seeds.",
            "estimate",
            "its error",
            "subsampling",
            "its error",
            "faster");
    Trials allOurs = new Trials();
    Trials allTheirs = new Trials();
    table.fill(
        Bench.DENSE,
        name -> {
          Trials ours = new Trials();
          Trials theirs = new Trials();
          for (int seed = 1; seed <= SEEDS; seed++) {
            ours.run(bench, name, List.of("--search", "estimate", "--seed", seed), allOurs);
            List<Object> halves = List.of("--search", "subsampling", "--subsample", 2);
            theirs.run(bench, name, List.of(halves, "--seed", seed), allTheirs);
          }
          return ours.against(name, theirs, false);
        });
    if (allTheirs.errors.getN() == (long) SEEDS * Bench.DENSE.size()) {
      table.add("mean", name -> allOurs.against("all four", allTheirs, true));
    }
  }

  /** The times and errors of several approximate searches. */
  private static final class Trials {
    private final SummaryStatistics seconds = new SummaryStatistics();
    private final SummaryStatistics errors = new SummaryStatistics();

    void run(Bench bench, String name, List<Object> search, Trials total) {
      Expected line = bench.line(name);
      Path data = bench.data(name);
      Command command = bench.lamp("root", data, "--ratio", line.ratio(), "--json", search);
      Timing timing =
          bench.once(
              command,
              answer -> {
                double share = answer.get("testable").getAsDouble() / line.testable().doubleValue();
                errors.addValue(Math.abs(share - 1));
                total.errors.addValue(Math.abs(share - 1));
              });
      Bench.require(!timing.stopped(), search + " took " + timing);
      seconds.addValue(timing.seconds());
      total.seconds.addValue(timing.seconds());
    }

    List<Object> against(String name, Trials other, boolean errorMustBeSmaller) {
      Timing ours = new Timing(seconds.getMean(), false, 0);
      Timing theirs = new Timing(other.seconds.getMean(), false, 0);
      boolean missed = errorMustBeSmaller && errors.getMean() >= other.errors.getMean();
      Bench.expect(!missed, name, "a smaller error than subsampling's");
      return List.of(
          ours,
          percent(errors.getMean()),
          theirs,
          percent(other.errors.getMean()),
          Ratio.faster(name + ": estimate, over subsampling", ours, theirs, 1));
    }
  }

  @Summary("how often estimate's interval holds the truth")
  static void coverage(Bench bench) {
    List<String> cases = new ArrayList<>(Bench.DENSE);
    cases.addAll(
        List.of("mushroom", "a9a", "inetads", "retail-r2", "T10I4D100K-r10", "BMS-Web2-r10"));
    new Table(
            bench,
            "coverage",
            "How often the 95% interval of `estimate` holds both the true root and the true count."
                + " Where it counted exactly instead, the answer is checked and counts as covered.",
            "seeds",
            "counted exactly",
            "covered",
            "mean error",
            "largest error",
            "mean half-width")
        .fill(cases, name -> cover(bench, name));
  }

  private static List<Object> cover(Bench bench, String name) {
    Expected line = bench.line(name);
    Warm warm = new Warm(bench, name);
    Dataset dataset = warm.read();
    Lamp lamp = Lamp.defaults().search("estimate");
    SummaryStatistics errors = new SummaryStatistics();
    SummaryStatistics widths = new SummaryStatistics();
    int seeds = 0;
    int covered = 0;
    int exact = 0;
    long start = System.nanoTime();
    do {
      Root root = warm.root(lamp.seed(++seeds), dataset);
      errors.addValue(warm.error(root));
      if (root.isExact()) {
        warm.check(root);
        exact++;
        covered++;
        widths.addValue(0);
      } else {
        Root.Interval bounds = root.interval().orElseThrow();
        double width = bounds.testableHigh().subtract(bounds.testableLow()).doubleValue();
        widths.addValue(width / 2 / root.testable().doubleValue());
        covered += covers(bounds, line) ? 1 : 0;
      }
    } while (seeds < bench.options.seeds
        && System.nanoTime() - start < bench.options.seedTime * 1e9);
    boolean tooFew = new BinomialDistribution(seeds, 0.95).cumulativeProbability(covered) < 0.005;
    Bench.expect(!tooFew, name, "a coverage of 95%");
    return List.of(
        seeds,
        exact,
        covered,
        percent(errors.getMean()),
        percent(errors.getMax()),
        percent(widths.getMean()));
  }

  private static boolean covers(Root.Interval bounds, Expected line) {
    return bounds.supportLow() <= line.root()
        && line.root() <= bounds.supportHigh()
        && bounds.testableLow().compareTo(line.testable()) <= 0
        && line.testable().compareTo(bounds.testableHigh()) <= 0;
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, share < 100 ? "%.1f%%" : "%.1e%%", 100 * share);
  }
}
