package lamp.classic;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.report.OutputFile;
import lamp.report.Prose;
import lamp.report.Report;
import lamp.stats.Alternative;

/** The {@code classic} command, which stands in for lamp.py. */
public final class Classic {
  private static final String ORIGINAL_VERSION = "2.0.3";
  private static final int DIGITS = 5;

  /** Python 2 prints a bare float to this many digits. */
  private static final int FULL_DIGITS = 12;

  private final ClassicArguments arguments;
  private final Procedure procedure;
  private final Writer out;
  private final Writer err;

  private Classic(ClassicArguments arguments, Writer out, Writer err) {
    this.arguments = arguments;
    this.out = out;
    this.err = err;
    procedure = arguments.procedure();
  }

  /**
   * Runs on lamp.py's arguments, and returns the exit status.
   *
   * @throws lamp.api.InputException if the arguments or the files cannot be used
   */
  public static int run(List<String> words, Writer out, Writer err, Monitor monitor)
      throws IOException {
    ClassicArguments arguments = new ClassicArguments(words);
    if (arguments.option("--help").isPresent()) {
      out.write(ClassicArguments.HELP);
    } else if (arguments.option("--version").isPresent()) {
      out.write(version() + "\n");
    } else {
      new Classic(arguments, out, err).run(monitor);
    }
    out.flush();
    err.flush();
    return 0;
  }

  /** The files that {@link #run} reads, given these arguments. */
  public static List<Path> inputs(List<String> words) {
    return new ClassicArguments(words).files();
  }

  private void run(Monitor monitor) throws IOException {
    double alpha = arguments.alpha();
    Alternative alternative = arguments.alternative();
    int maxSize = arguments.maxSize();
    int threads = arguments.threads();
    Plugins<ItemsetMiner> miners = Plugins.miners();
    ItemsetMiner miner =
        arguments.option("--miner").map(miners::named).orElseGet(miners::preferred);
    Path items = ClassicArguments.path(arguments.itemFile());
    Path values = ClassicArguments.path(arguments.valueFile());
    Optional<Path> log =
        arguments.option("-e").filter(name -> !name.isEmpty()).map(ClassicArguments::path);
    log = log.filter(path -> !path.toString().equals("/dev/null"));
    log.ifPresent(path -> OutputFile.check(path, items, values));

    ClassicFiles files = new ClassicFiles(items, values, procedure != Procedure.U_TEST, monitor);
    Query query =
        Query.of(files.transactions(), 1)
            .withMaxSize(maxSize)
            .withThreads(threads)
            .withMonitor(monitor);
    long start = System.nanoTime();
    ClassicAnalysis analysis =
        new ClassicAnalysis(miner, query, files.outcome(), procedure, alternative, alpha);
    long middle = System.nanoTime();
    List<ScoredItemset> tested = analysis.test(log.isPresent());
    long end = System.nanoTime();

    log.ifPresent(path -> OutputFile.write(path, file -> writeLog(file, analysis, tested)));
    List<ScoredItemset> found =
        tested.stream().filter(one -> analysis.isSignificant(one.score())).toList();
    writeHeader(analysis, query, found.size());
    writeTable(analysis, files.itemNames(), found);
    out.write(
        String.format(
            Locale.ROOT,
            "Time (sec.): Computing correction factor %.3f, Enumerating significant combinations"
                + " %.3f, Total %.3f",
            (middle - start) / 1e9,
            (end - middle) / 1e9,
            (end - start) / 1e9));
    out.write('\n');
    writeNotes(analysis, tested);
  }

  private void writeHeader(ClassicAnalysis analysis, Query query, int found) throws IOException {
    double alpha = arguments.alpha();
    double level = alpha / Math.max(1, analysis.factor().doubleValue());
    comment("LAMP ver. " + version());
    comment("item-file: " + arguments.itemFile());
    comment("value-file: " + arguments.valueFile());
    comment("significance-level: " + PythonFormat.general(alpha, FULL_DIGITS));
    comment(
        ("P-value computing procedure: " + procedure.name().toLowerCase(Locale.ROOT))
            + (" (" + arguments.alternativeName() + ")"));
    comment(
        ("# of tested elements: " + query.data().itemCount())
            + (", # of samples: " + query.data().rowCount())
            + (analysis.sought() > 0 ? ", # of positive samples: " + analysis.sought() : ""));
    comment(
        "Adjusted significance level: "
            + (level >= Double.MIN_NORMAL
                ? PythonFormat.general(level, DIGITS)
                : PythonFormat.exp(analysis.logThreshold(), DIGITS))
            + (", Correction factor: " + analysis.factor())
            + (" (# of target rows >= " + analysis.lambda() + ")"));
    comment("# of significant combinations: " + found);
  }

  private void writeTable(ClassicAnalysis analysis, List<String> names, List<ScoredItemset> found)
      throws IOException {
    boolean ranks = procedure == Procedure.U_TEST;
    if (!found.isEmpty()) {
      out.write("Rank\tRaw p-value\tAdjusted p-value\tCombination\tArity\t# of target rows\t");
      out.write(ranks ? "z-score\n" : "# of positives in the targets\n");
    }
    int rank = 0;
    for (ScoredItemset one : found) {
      ClassicScore score = one.score();
      int[] items = one.items();
      StringJoiner combination = new StringJoiner(",");
      for (int item : items) {
        combination.add(Prose.escape(names.get(item)));
      }
      out.write(
          String.join(
              "\t",
              Integer.toString(++rank),
              PythonFormat.exp(score.logP(), DIGITS),
              PythonFormat.exp(score.logP() + analysis.logFactor(), DIGITS),
              combination.toString(),
              Integer.toString(items.length),
              Integer.toString(score.support()),
              PythonFormat.general(score.statistic(), ranks ? DIGITS : FULL_DIGITS)));
      out.write('\n');
    }
  }

  private void writeNotes(ClassicAnalysis analysis, List<ScoredItemset> tested) throws IOException {
    long corrected = tested.stream().filter(one -> analysis.isCorrected(one.score())).count();
    if (corrected > 0) {
      String reason =
          switch (procedure) {
            case FISHER -> "its two-sided sum takes in likelier tables if they are within 1e-16";
            case CHI -> "it can mistake the direction, and mishandles a statistic near 0";
            case U_TEST -> "its U is one short for each row that beats all rows outside";
          };
      err.write(
          ("Note: lamp.py gives a wrong p-value for " + corrected)
              + (corrected == 1 ? " combination" : " combinations")
              + (" that it prints or should print: " + reason + ". These are the right values.\n"));
    }
    if (analysis.factor().signum() == 0) {
      err.write("Note: no combination is frequent enough to be tested. lamp.py fails on this.\n");
    }
  }

  private void comment(String text) throws IOException {
    out.write("# " + Prose.escape(text) + "\n");
  }

  private static String version() {
    return ORIGINAL_VERSION + " (lamp classic " + Report.version() + ")";
  }

  /** The lines of lamp.py's log that tell of results. Items go by their columns, from 1. */
  private static void writeLog(Writer log, ClassicAnalysis analysis, List<ScoredItemset> tested)
      throws IOException {
    log.write("finish calculation of K: " + analysis.factor() + "\n" + analysis.lambda() + "\n");
    int number = 0;
    for (ScoredItemset one : tested) {
      StringJoiner columns = new StringJoiner(", ", "set([", "])");
      for (int item : one.items()) {
        columns.add(Integer.toString(item + 1));
      }
      log.write("--- testing " + ++number + " : " + columns);
      log.write("p: " + PythonFormat.exp(one.score().logP(), FULL_DIGITS) + "\n");
    }
  }
}
