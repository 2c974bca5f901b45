package lamp.benchmark;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.it.Command;
import lamp.it.Execution;
import lamp.it.Fisher;

/** The sections that run on generated data. */
final class StandInSections {
  private static final List<String> CASES =
      Arrays.stream(StandIn.values()).map(StandIn::label).toList();

  private StandInSections() {}

  @Summary(value = "generated data against LCM 5.3", charted = true)
  static void standIns(Bench bench) {
    new Table(
            bench,
            "stand-ins",
            "Generated stand-ins, not the real data sets: `lamp root --ratio 2`, whole process and"
                + " whole search, against one count by LCM 5.3, which is told the root.",
            "rows",
            "items",
            "root",
            "testable",
            "LAMP, all cores",
            "peak memory",
            "LCM 5.3, one core",
            "its memory",
            "faster",
            "count confirmed by")
        .fill(CASES, name -> againstLcm(bench, StandIn.labelled(name)));
  }

  private static List<Object> againstLcm(Bench bench, StandIn standIn) {
    Path data = file(bench, standIn, 1);
    List<JsonObject> answers = new ArrayList<>();
    Timing ours = bench.time(bench.lamp("root", data, "--ratio", 2, "--json"), answers::add);
    Bench.require(!ours.stopped(), "ours took " + ours);
    int root = answers.get(0).get("rootSupport").getAsInt();
    BigInteger testable = answers.get(0).get("testable").getAsBigInteger();
    Bench.require(
        testable.compareTo(new Fisher(standIn.rows, standIn.rows / 2).limit(root)) <= 0,
        "wrong answer: " + testable + " itemsets do not fit at support " + root);
    double seconds = bench.peers.allowance(2 * ours.seconds());
    Timing peer = bench.peers.lcm5(data, false, root, testable, seconds);
    return List.of(
        standIn.rows,
        answers.get(0).get("items"),
        root,
        testable,
        ours,
        ours.memory(),
        peer,
        peer.memory(),
        Ratio.faster(standIn.label() + ": over one LCM 5.3 count", ours, peer, 0),
        peer.stopped() ? confirm(bench, data, root, testable) : "LCM 5.3");
  }

  @Summary("generated data at ten times the rows")
  static void scaling(Bench bench) {
    new Table(
            bench,
            "scaling",
            "`lamp mine --count` on the stand-ins, whole process, and again with ten times the rows"
                + " and ten times the support.",
            "rows",
            "support",
            "time",
            "tenfold",
            "growth",
            "peak memory",
            "tenfold",
            "growth",
            "counts confirmed by")
        .fill(
            CASES,
            name -> {
              StandIn standIn = StandIn.labelled(name);
              List<String> witnesses = new ArrayList<>();
              Timing small = count(bench, standIn, 1, witnesses);
              Timing large = count(bench, standIn, 10, witnesses);
              double growth = (double) large.peakKilobytes() / small.peakKilobytes();
              return List.of(
                  standIn.rows,
                  standIn.support,
                  small,
                  large,
                  Ratio.slower(name + ": time", large, small, 12),
                  small.memory(),
                  large.memory(),
                  Double.isFinite(growth)
                      ? new Ratio(name + ": memory", growth, false, 12, true)
                      : "",
                  String.join(", ", witnesses.stream().distinct().toList()));
            });
  }

  private static Timing count(Bench bench, StandIn standIn, int scale, List<String> witnesses) {
    Path data = file(bench, standIn, scale);
    int support = scale * standIn.support;
    Execution run = countCommand(bench, data, support).run();
    if (!run.stopped()) {
      witnesses.add(confirm(bench, data, support, new BigInteger(run.succeeded().out().strip())));
    }
    return Timing.of(run);
  }

  /** Has an independent miner count again, and says whether it finished. */
  private static String confirm(Bench bench, Path data, int support, BigInteger count) {
    Execution run = countCommand(bench, data, support).with("--miner", "lcm").run();
    if (run.stopped()) {
      return "**unconfirmed**";
    }
    Bench.requireEqual("the count", run.succeeded().out().strip(), count);
    return "our lcm miner";
  }

  private static Command countCommand(Bench bench, Path data, int support) {
    return bench.lamp("mine", data, "--support", support, "--count");
  }

  private static Path file(Bench bench, StandIn standIn, int scale) {
    int rows = scale * standIn.rows;
    return bench.scratch(standIn.label() + "-" + rows + ".dat", out -> standIn.write(rows, out));
  }
}
