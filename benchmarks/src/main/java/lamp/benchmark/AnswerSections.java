package lamp.benchmark;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lamp.it.Command;
import lamp.it.Execution;

/** The sections that need no peer: right answers within limits of time and memory. */
final class AnswerSections {
  static final List<String> OTHER_MINERS = List.of("lcm", "fpgrowth");

  private AnswerSections() {}

  @Summary("start-up against an empty Java program")
  static void start(Bench bench) {
    Path classes = Command.home().resolve("benchmarks/target/classes");
    new Table(
            bench,
            "start",
            "`lamp --version` against an empty Java program.",
            "LAMP",
            "empty program",
            "slower")
        .fill(
            List.of("version"),
            name -> {
              Command version = Command.lamp("--version");
              Command empty = Command.java("-cp", classes, Empty.class.getName());
              List<Timing> both =
                  Timing.inTurn(
                      List.of(
                          () -> Timing.of(version.run().succeeded()),
                          () -> Timing.of(empty.run().succeeded())));
              Timing ours = both.get(0);
              Timing floor = both.get(1);
              return List.of(ours, floor, Ratio.slower(name, ours, floor, 3));
            });
  }

  @Summary("every line of expected.tsv in a 512 MB heap")
  static void expected(Bench bench) {
    new Table(
            bench,
            "expected",
            "Every line of `expected.tsv`, whole process, in a 512 MB heap: `lamp run` where there"
                + " are labels, else `lamp root`. All of a line's answers are checked.",
            "root",
            "testable",
            "time",
            "peak memory")
        .fill(
            bench.lines(name -> true),
            name -> {
              int limit = Bench.DENSE.contains(name) ? 60 : 20;
              Command command = bench.lamp(bench.line(name).command(bench::file));
              Timing timing =
                  bench.once(
                      command.variable("JAVA_OPTS", "-Xmx512m"),
                      answer -> bench.check(name, answer));
              boolean late = timing.stopped() || timing.seconds() >= limit;
              Bench.expect(!late, name, "under " + limit + " s");
              return List.of(
                  bench.line(name).root(), bench.line(name).testable(), timing, timing.memory());
            });
  }

  @Summary("the three miners give the same answers")
  static void agree(Bench bench) {
    Table table =
        new Table(
            bench,
            "agree",
            "Each miner, whole process. A time means that the miner gave the expected answers and"
                + " the same patterns as the others. The last two cases are `lamp mine --count`.",
            "eclat",
            "lcm",
            "fpgrowth");
    List<String> miners = List.of("eclat", "lcm", "fpgrowth");
    table.fill(
        bench.lines(name -> !Bench.DENSE.contains(name)),
        name -> {
          List<JsonObject> answers = new ArrayList<>();
          List<Object> cells = new ArrayList<>();
          for (String miner : miners) {
            Command command = bench.lamp(bench.line(name).command(bench::file), "--miner", miner);
            cells.add(finished(bench.once(command, answers::add)));
          }
          for (JsonObject answer : answers) {
            bench.check(name, answer);
            Bench.requireEqual("patterns", answers.get(0).get("patterns"), answer.get("patterns"));
          }
          return cells;
        });
    table.fill(
        List.of("chess-400", "connect-10000"),
        name -> {
          String[] parts = name.split("-", -1);
          String count = parts[0].equals("chess") ? "2029423299" : "16879864689";
          List<Object> cells = new ArrayList<>();
          for (String miner : miners) {
            Path data = bench.data(parts[0] + "-r2");
            Execution run =
                bench.lamp("mine", data, "--support", parts[1], "--count", "--miner", miner).run();
            if (!run.stopped()) {
              Bench.requireEqual(miner + "'s count", count, run.succeeded().out().strip());
            }
            cells.add(finished(Timing.of(run)));
          }
          return cells;
        });
  }

  @Summary("the lcm and fpgrowth miners finish chess")
  static void chess(Bench bench) {
    new Table(
            bench,
            "chess",
            "`lamp root` with the other two miners, whole process.",
            "lcm",
            "fpgrowth")
        .fill(
            List.of("chess-r2", "chess-r10"),
            name ->
                OTHER_MINERS.stream()
                    .<Object>map(miner -> finished(bench.root(name, "--miner", miner)))
                    .toList());
  }

  @Summary("the best 20 patterns of chess against its root alone")
  static void best(Bench bench) {
    new Table(
            bench,
            "best",
            "The best 20 patterns of chess, whole process. A row is positive with chance 0.8 if it"
                + " holds items 1, 9 and 21, and else 0.2. The patterns are recounted from the file.",
            "`lamp root`",
            "`lamp run`",
            "peak memory",
            "slower")
        .fill(
            List.of("chess-noisy"),
            name -> {
              Path data = bench.data("chess-r2");
              Path labels = bench.scratch(name + ".labels", out -> out.write(noisyLabels(data)));
              List<Object> input = List.of(data, "--labels", labels, "--json");
              List<JsonObject> roots = new ArrayList<>();
              Timing root = bench.time(bench.lamp("root", input), roots::add);
              Bench.require(!roots.isEmpty(), "the root took " + root);
              Recount recount = new Recount(data, labels);
              Timing run =
                  bench.time(
                      bench.lamp("run", input),
                      answer -> {
                        recount.check(answer, false);
                        for (String key : List.of("rootSupport", "testable")) {
                          Bench.requireEqual(key, roots.get(0).get(key), answer.get(key));
                        }
                      });
              return List.of(root, run, run.memory(), Ratio.slower(name, run, root, 3));
            });
  }

  private static byte[] noisyLabels(Path data) {
    Random random = new Random(1);
    StringBuilder labels = new StringBuilder();
    for (String row : Recount.lines(data)) {
      boolean rule = List.of(row.split(" ", -1)).containsAll(List.of("1", "9", "21"));
      labels.append(random.nextDouble() < (rule ? 0.8 : 0.2) ? "1\n" : "0\n");
    }
    return labels.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static String finished(Timing timing) {
    return timing + (timing.stopped() ? " (**unfinished**)" : "");
  }
}
