package lamp.benchmark;

import java.nio.file.Path;
import java.util.List;
import lamp.it.Command;

/** What a call from Python or R costs. Both packages must be installed. */
final class ClientSections {
  /** Each prints its median seconds for the call, then for the command line on a ready file. */
  private static final String PYTHON =
      """
      import json, statistics, subprocess, sys, time, warnings
      import lampminer, numpy, pandas
      warnings.simplefilter("ignore")
      rows, columns, file = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3]
      random = numpy.random.default_rng(1)
      frame = pandas.DataFrame(random.normal(size=(rows, columns)).round(2)).add_prefix("x")
      frame["y"] = random.random(rows) < numpy.where(frame["x0"] > 0.4, 0.5, 0.2)
      frame.to_csv(file, index=False)
      line = [sys.argv[4], "find", file, "--label=y", "--max-arity=2", "--json"]
      calls, commands = [], []
      for _ in range(7):
          start = time.perf_counter()
          ours = lampminer.find(frame, label="y", max_arity=2).json
          middle = time.perf_counter()
          theirs = json.loads(subprocess.run(line, capture_output=True, check=True).stdout)
          calls.append(middle - start)
          commands.append(time.perf_counter() - middle)
          assert ours["layers"] == theirs["layers"]
      print(statistics.median(calls), statistics.median(commands))
      """;

  private static final String R =
      """
      given <- commandArgs(TRUE)
      rows <- as.integer(given[1])
      set.seed(1)
      frame <- as.data.frame(matrix(round(rnorm(rows * as.integer(given[2])), 2), rows))
      frame$y <- runif(rows) < ifelse(frame$V1 > 0.4, 0.5, 0.2)
      write.csv(frame, given[3], row.names = FALSE)
      line <- c("find", given[3], "--label=y", "--max-arity=2", "--json")
      times <- replicate(7, {
        call <- system.time(ours <- lampminer::find(frame, label = "y", max_arity = 2))
        command <- system.time(theirs <- processx::run(given[4], line)$stdout)
        stopifnot(identical(ours$json$layers, jsonlite::parse_json(theirs)$layers))
        c(call[["elapsed"]], command[["elapsed"]])
      })
      cat(apply(times, 1, median))
      """;

  private ClientSections() {}

  @Summary("a call from Python and from R against the command line on a ready file")
  static void clients(Bench bench) {
    new Table(
            bench,
            "clients",
            "find --max-arity 2 on 200 rows of 5 numbers (small) and 100,000 rows of 100 (large)."
                + " The call and the command take turns, and must give the same sizes.",
            "call",
            "command line",
            "difference",
            "time over the command line's")
        .fill(
            List.of("python-small", "python-large", "r-small", "r-large"),
            name -> one(bench, name));
  }

  private static List<Object> one(Bench bench, String name) {
    boolean small = name.endsWith("small");
    Path file = bench.options.scratch.resolve("client.csv").toAbsolutePath();
    Command script =
        name.startsWith("r-")
            ? new Command("Rscript", "-e", R.replace('\n', ';').replace("{;", "{"))
            : new Command("python3", "-c", PYTHON);
    script.with(small ? 200 : 100_000, small ? 5 : 100, file, Command.home().resolve("bin/lamp"));
    String[] seconds = script.limit(600).run().succeeded().out().strip().split(" ", -1);
    Timing call = new Timing(Double.parseDouble(seconds[0]), false, 0);
    Timing command = new Timing(Double.parseDouble(seconds[1]), false, 0);
    double added = call.seconds() - command.seconds();
    Bench.expect(!small || added <= 0.2, name, "at most 0.2 s more");
    return List.of(
        call,
        command,
        Math.round(1000 * added) + " ms",
        Ratio.slower(name, call, command, small ? 0 : 1.5));
  }
}
