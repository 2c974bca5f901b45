package lamp.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;
import lamp.it.Command;

/** The sections on Westfall-Young's correction, all on one thread and in a 1 GB heap. */
final class PermutationSections {
  private static final int PERMUTATIONS = 10_000;
  private static final int LEAST_ROUNDS = 3;
  private static final double ENOUGH_SECONDS = 10;
  private static final String COMMAND =
      "`lamp run --correction westfall-young --family closed --alternative two-sided --threads 1`"
          + " in a 1 GB heap, whole process";
  private static final String AGAINST_TOPKWY =
      (COMMAND + ", against `topkwy -k 20 -j 10000 -a 0.05`. Each draws 10,000 permutations and")
          + " writes the best 20. LAMP also finds the threshold and counts all that pass it;"
          + " TopKWY stops once it knows that its 20 do.";
  private static final String[] TOPKWY_COLUMNS = {
    "LAMP, one thread", "peak memory", "TopKWY, one thread", "its memory", "faster"
  };
  private static final List<String> SAME_AS_RELEASE =
      List.of("rootSupport", "testable", "log10Threshold", "significant", "totalsComplete");

  private PermutationSections() {}

  @Summary(value = "Westfall-Young against wylight's threshold", charted = true)
  static void permutations(Bench bench) {
    new Table(
            bench,
            "permutations",
            (COMMAND + ", with 10,000 permutations, against lcm_wy_fisher. The permutations and")
                + " the two-sided rules differ, and so the thresholds do.",
            "LAMP, one thread: threshold and best 20",
            "peak memory",
            "log10 threshold",
            "lcm_wy_fisher, one thread: threshold",
            "its log10 threshold",
            "faster")
        .fill(List.of("inetads", "mushroom", "a9a"), name -> againstWylight(bench, name));
  }

  private static List<Object> againstWylight(Bench bench, String name) {
    Checked answer = new Checked(bench, name);
    Timing ours = bench.time(options(bench.lamp(), bench, name, PERMUTATIONS), answer);
    Bench.require(!ours.stopped(), "ours took " + ours);
    double threshold = answer.log10Threshold();
    double tarone = Math.log10(0.05 / bench.line(name + "-closed").testable().doubleValue());
    Bench.require(
        threshold > tarone && threshold < Math.log10(0.05),
        "wrong answer: the threshold " + threshold + " is not between Tarone's and alpha");
    double seconds = bench.peers.allowance(5 * ours.seconds());
    Timing peer =
        bench.peers.permutations(bench.data(name), bench.labels(name), PERMUTATIONS, seconds);
    String theirs = "stopped";
    if (!peer.stopped()) {
      double log10 = Math.log10(bench.peers.permutationThreshold());
      theirs = Timing.digits(log10);
      Bench.require(Math.abs(log10 - threshold) < 0.5, "thresholds " + threshold + ", " + theirs);
    }
    Ratio ratio = Ratio.faster(name + ": permutations, one thread, over wylight", ours, peer, 5);
    return List.of(ours, ours.memory(), Timing.digits(threshold), peer, theirs, ratio);
  }

  @Summary(value = "Westfall-Young against TopKWY, checked against the release", charted = true)
  static void topkwy(Bench bench) {
    new Table(bench, "topkwy", AGAINST_TOPKWY + " The answers equal the release's.", TOPKWY_COLUMNS)
        .fill(
            List.of("mushroom", "a9a"),
            name -> {
              Checked answer = new Checked(bench, name);
              Command ours = options(bench.lamp(), bench, name, PERMUTATIONS);
              TopKwy peer = new TopKwy(bench, name);
              List<Timing> both =
                  Timing.inTurn(
                      List.of(
                          () -> bench.once(ours, answer),
                          () -> peer.run(PERMUTATIONS, answer.bestSupport())),
                      LEAST_ROUNDS,
                      ENOUGH_SECONDS);
              answer.requireSameAs(
                  options(bench.release(), bench, name, PERMUTATIONS).run().json());
              return cells(name, both, 1.5);
            });
  }

  @Summary(value = "Westfall-Young against TopKWY on further data", charted = true)
  static void topkwyMore(Bench bench) {
    new Table(bench, "topkwy-more", AGAINST_TOPKWY, TOPKWY_COLUMNS)
        .fill(
            List.of("inetads", "ijcnn1", "covtype"),
            name -> {
              Checked answer = new Checked(bench, name);
              Command ours = options(bench.lamp(), bench, name, PERMUTATIONS);
              TopKwy peer = new TopKwy(bench, name);
              List<Timing> both =
                  Timing.inTurn(
                      List.of(
                          () -> bench.once(ours, answer),
                          () -> peer.run(PERMUTATIONS, answer.bestSupport())));
              return cells(name, both, 0);
            });
  }

  private static List<Object> cells(String name, List<Timing> both, double target) {
    Timing ours = both.get(0);
    Timing peer = both.get(1);
    Ratio ratio =
        Ratio.faster(name + ": permutations, one thread, over TopKWY", ours, peer, target);
    return List.of(ours, ours.memory(), peer, peer.memory(), ratio);
  }

  @Summary("Westfall-Young with ten times the permutations")
  static void tenfold(Bench bench) {
    new Table(
            bench,
            "tenfold",
            COMMAND + ", with 10,000 permutations and with 100,000.",
            "10,000",
            "peak memory",
            "100,000",
            "peak memory",
            "growth")
        .fill(
            List.of("mushroom", "a9a"),
            name -> {
              Checked few = new Checked(bench, name);
              Checked many = new Checked(bench, name);
              Command usual = options(bench.lamp(), bench, name, PERMUTATIONS);
              Command tenfold = options(bench.lamp(), bench, name, 10 * PERMUTATIONS);
              List<Timing> both =
                  Timing.inTurn(
                      List.of(() -> bench.once(usual, few), () -> bench.once(tenfold, many)));
              Timing less = both.get(0);
              Timing more = both.get(1);
              Bench.require(!less.stopped() && !more.stopped(), "ours took " + both);
              // The threshold varies by a twentieth of itself between sets of permutations.
              Bench.require(
                  Math.abs(few.log10Threshold() - many.log10Threshold()) < 0.1,
                  "thresholds " + few.log10Threshold() + ", " + many.log10Threshold());
              Ratio growth = Ratio.slower(name + ": ten times the permutations", more, less, 11);
              return List.of(less, less.memory(), more, more.memory(), growth);
            });
  }

  private static Command options(Command lamp, Bench bench, String name, int permutations) {
    return lamp.with("run", bench.data(name), "--labels", bench.labels(name), "--json")
        .with("--family", "closed", "--alternative", "two-sided", "--threads", 1)
        .with("--correction", "westfall-young", "--permutations", permutations)
        .variable("JAVA_OPTS", "-Xmx1g");
  }

  /** Recounts the patterns of each answer from the files, and keeps the last. */
  private static final class Checked implements Consumer<JsonObject> {
    private final Recount recount;
    private JsonObject last = new JsonObject();

    Checked(Bench bench, String name) {
      recount = new Recount(bench.data(name), bench.labels(name));
    }

    @Override
    public void accept(JsonObject answer) {
      recount.check(answer, true);
      last = answer;
    }

    double log10Threshold() {
      return last.get("log10Threshold").getAsDouble();
    }

    int bestSupport() {
      Bench.require(last.has("patterns"), "ours was stopped");
      return last.getAsJsonArray("patterns").get(0).getAsJsonObject().get("support").getAsInt();
    }

    /** A pattern may have gained keys since the release. */
    void requireSameAs(JsonObject released) {
      for (String key : SAME_AS_RELEASE) {
        Bench.requireEqual(key, released.get(key), last.get(key));
      }
      JsonArray patterns = released.getAsJsonArray("patterns");
      for (int rank = 0; rank < patterns.size(); rank++) {
        JsonObject theirs = patterns.get(rank).getAsJsonObject();
        JsonObject ours = last.getAsJsonArray("patterns").get(rank).getAsJsonObject();
        for (String key : theirs.keySet()) {
          Bench.requireEqual(key + " of pattern " + (rank + 1), theirs.get(key), ours.get(key));
        }
      }
    }
  }
}
