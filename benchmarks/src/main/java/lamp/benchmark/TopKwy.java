package lamp.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import lamp.it.Execution;

/** Runs TopKWY (Pellegrina and Vandin, 2018) on one data set, for its best 20 patterns. */
final class TopKwy {
  private static final int BEST = 20;
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Bench bench;
  private final Path data;
  private final Path specification;

  /**
   * Writes the program's input. It refuses a row with no items, so each such row gets an item of
   * its own, which is too rare to be tested. The specification gives bounds above the largest item,
   * the longest row and the number of rows, as the program's own script does.
   */
  TopKwy(Bench bench, String name) {
    this.bench = bench;
    List<String> rows = new ArrayList<>(Recount.lines(bench.data(name)));
    int largest = 0;
    int longest = 1;
    for (String row : rows) {
      IntSummaryStatistics items =
          SPACES
              .splitAsStream(row)
              .filter(word -> !word.isEmpty())
              .mapToInt(Integer::parseInt)
              .summaryStatistics();
      largest = Math.max(largest, items.getMax());
      longest = Math.max(longest, (int) items.getCount());
    }
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).isBlank()) {
        rows.set(row, Integer.toString(++largest));
      }
    }
    data = bench.scratch(name + ".topkwy.dat", out -> write(rows, out));
    List<?> lines =
        List.of(
            data.getFileName(),
            largest + 1,
            longest + 1,
            rows.size() + 1,
            bench.labels(name).getFileName());
    specification = bench.scratch(name + ".topkwy.spec", out -> write(lines, out));
  }

  /**
   * One run, which is stopped when ours would be. The program ends by killing itself, so its words
   * tell of success, and not its status. Its two-sided rule differs from ours, and may swap
   * patterns of like p-values, so only their number and the best are checked.
   */
  Timing run(int permutations, int bestSupport) {
    List<Object> options = List.of("-k", BEST, "-j", permutations, "-a", 0.05);
    Execution run =
        bench.peers.attempt(bench.options.limit, "topkwy", "-s", specification, options);
    if (!run.stopped()) {
      Bench.require(run.out().contains("finished correctly"), "TopKWY failed: " + run.err());
      String suffix = "_k" + BEST + "_a0.05_j" + permutations + "_g1_result.txt";
      List<String> found = Recount.lines(data.resolveSibling(data.getFileName() + suffix));
      Bench.require(found.size() >= BEST, "TopKWY found only " + found.size() + " patterns");
      Bench.require(
          found.subList(0, 2).stream().anyMatch(line -> line.contains(": " + bestSupport + " :")),
          "wrong answer: TopKWY's best is " + found.get(0) + ", and ours has " + bestSupport);
    }
    return Timing.of(run);
  }

  private static void write(List<?> lines, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line).append('\n'));
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
