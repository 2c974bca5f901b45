package lamp.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamp.it.Command;
import lamp.it.Execution;
import lamp.it.Expected;
import lamp.it.Fisher;

/** Runs the C programs that LAMP is compared with, and checks their counts against ours. */
final class Peers {
  private static final String LCM3 = "fim_all";
  private static final String LCM5 = "lcm53";

  /** A peer runs a little past the target, so that the rounded ratio is clear of it too. */
  private static final double MARGIN = 1.02;

  private final Options options;

  Peers(Options options) {
    this.options = options;
  }

  /** How long a peer may run when {@code seconds} prove the target. */
  double allowance(double seconds) {
    return Math.min(options.peerLimit, Math.max(options.peerFloor, MARGIN * seconds));
  }

  /** One count by LCM 3, whose total includes the empty itemset and wraps at 32 bits. */
  Timing lcm3(Path data, int support, BigInteger count, double seconds) {
    Execution run = run(seconds, LCM3, data, support);
    if (!run.stopped()) {
      Bench.requireEqual("LCM 3's count", count.intValue() + 1, (int) number(run, 0));
    }
    return Timing.of(run);
  }

  /** One count by LCM 5.3. Its second line counts the empty itemset. */
  Timing lcm5(Path data, boolean closed, int support, BigInteger count, double seconds) {
    Execution run = run(seconds, LCM5, closed ? "C" : "F", data, support);
    if (!run.stopped()) {
      Bench.requireEqual("LCM 5.3's count", count, number(run, 0) - number(run, 1));
    }
    return Timing.of(run);
  }

  /**
   * The incremental search over LCM 5.3: one process for each support, stopped by {@code -#} once
   * it has passed the limit. That option works only with an output file, here /dev/null. On its way
   * out of a stopped count the program may crash, after it has reported its iterations.
   */
  Timing incremental(Path data, Expected line, double seconds) {
    Fisher fisher =
        new Fisher(Integer.parseInt(line.get("rows")), Integer.parseInt(line.get("positives")));
    Timing total = new Timing(0, false, 0);
    for (int support = 1; ; support++) {
      long limit = fisher.limit(support).min(BigInteger.valueOf(Integer.MAX_VALUE - 2)).longValue();
      double left = Math.max(0.1, seconds - total.seconds());
      Execution run = attempt(left, LCM5, "F", "-#", limit + 2, data, support, "/dev/null");
      total = total.plus(Timing.of(run));
      if (run.stopped()) {
        return total;
      }
      boolean crashedAtLimit = run.status() != 0 && run.err().contains("iters=");
      if (!crashedAtLimit && number(run.succeeded(), 0) - 1 <= limit) {
        Bench.requireEqual("the root by LCM 5.3", line.root(), support);
        Bench.requireEqual("LCM 5.3's count", line.testable(), number(run, 0) - 1);
        return total;
      }
    }
  }

  /** Wylight's search for the threshold, then its listing of the significant closed itemsets. */
  Timing wylight(Path data, Path labels, double seconds) {
    Timing search = Timing.of(run(seconds, "lcm_lamp_fisher", "lamp", 0.05, labels, data));
    if (search.stopped()) {
      return search;
    }
    List<String> found = List.of(result("lamp", "threshold"), result("lamp", "LCM support"));
    double left = Math.max(0.1, seconds - search.seconds());
    return search.plus(
        Timing.of(run(left, "lcm_comp_pvalues_fisher", "list", found, labels, data)));
  }

  /** Westfall-Young light, which leaves its threshold for {@link #permutationThreshold}. */
  Timing permutations(Path data, Path labels, int count, double seconds) {
    return Timing.of(run(seconds, "lcm_wy_fisher", "wy", count, 0.05, labels, data, 1));
  }

  double permutationThreshold() {
    return Double.parseDouble(result("wy", "threshold"));
  }

  private Execution run(double seconds, String name, Object... arguments) {
    Execution run = attempt(seconds, name, arguments);
    return run.stopped() ? run : run.succeeded();
  }

  /** Runs a peer in the scratch folder, whatever its status, for this much processor time. */
  Execution attempt(double seconds, String name, Object... arguments) {
    Path folder = options.peers;
    if (folder == null || !Files.isExecutable(folder.resolve(name))) {
      throw new IllegalStateException(name + " is needed. Name its folder with --peers.");
    }
    Command command = new Command(folder.resolve(name).toAbsolutePath()).with(arguments);
    return command.in(options.scratch).measured().processorLimit(seconds).run();
  }

  private static long number(Execution run, int line) {
    return Long.parseLong(run.out().lines().toList().get(line).strip());
  }

  private String result(String base, String key) {
    try {
      String text = Files.readString(options.scratch.resolve(base + "_results.txt"));
      Matcher value = Pattern.compile(key + ": (\\S+)").matcher(text);
      Bench.require(value.find(), "the peer did not report its " + key);
      return value.group(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
