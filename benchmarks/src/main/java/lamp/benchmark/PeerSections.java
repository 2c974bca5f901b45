package lamp.benchmark;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import lamp.it.Expected;
import lamp.it.Fisher;
import lamp.stats.Lamp;

/** The sections that hold LAMP against the C programs. */
final class PeerSections {
  private PeerSections() {}

  @Summary("one thread against two")
  static void threads(Bench bench) {
    new Table(
            bench,
            "threads",
            "`lamp root` on one thread and on two: the whole process, and then in a warm JVM.",
            "one thread",
            "two threads",
            "speed-up",
            "warm, one",
            "warm, two",
            "speed-up")
        .fill(
            Bench.DENSE,
            name -> {
              List<Timing> whole =
                  Timing.inTurn(
                      List.of(
                          () -> bench.rootOnce(name, "--threads", 1),
                          () -> bench.rootOnce(name, "--threads", 2)));
              Warm warm = new Warm(bench, name);
              List<Timing> warmed =
                  Timing.inTurn(
                      List.of(
                          warm.run(Lamp.defaults().threads(1)),
                          warm.run(Lamp.defaults().threads(2))));
              return List.of(
                  whole.get(0),
                  whole.get(1),
                  Ratio.faster(name + ": two threads", whole.get(1), whole.get(0), 1.6),
                  warmed.get(0),
                  warmed.get(1),
                  Ratio.faster(name + ": two threads, warm", warmed.get(1), warmed.get(0), 0));
            });
  }

  /** All of our runs come first, so that peers that run side by side do not disturb them. */
  @Summary(value = "dense data against LCM 3", charted = true)
  static void dense(Bench bench) {
    Table table =
        new Table(
            bench,
            "dense",
            "`lamp root`, whole process and whole search, against one count by LCM 3, which is told"
                + (" the root. Peers run at one time: " + bench.options.peerJobs + "."),
            "all cores",
            "peak memory",
            "one thread",
            "LCM 3, one thread",
            "faster, on all cores",
            "faster, on one thread");
    Map<String, CompletableFuture<List<Timing>>> ours = new HashMap<>();
    List<String> cases = bench.chosen(Bench.DENSE);
    for (String name : cases) {
      // A future keeps a failure, so that it shows in the case's own row.
      ours.put(
          name,
          CompletableFuture.supplyAsync(
              () -> List.of(bench.root(name), bench.root(name, "--threads", 1)), Runnable::run));
    }
    ExecutorService pool = Executors.newFixedThreadPool(bench.options.peerJobs);
    List<CompletableFuture<Void>> peers = new ArrayList<>();
    for (String name : cases) {
      CompletableFuture<List<Timing>> timings = Objects.requireNonNull(ours.get(name));
      peers.add(
          CompletableFuture.runAsync(
              () -> table.add(name, row -> againstLcm3(bench, row, timings.join())), pool));
    }
    pool.shutdown();
    peers.forEach(CompletableFuture::join);
  }

  private static List<Object> againstLcm3(Bench bench, String name, List<Timing> ours) {
    Timing all = ours.get(0);
    Timing one = ours.get(1);
    Bench.require(!all.stopped() && !one.stopped(), "ours took " + ours);
    Expected line = bench.line(name);
    double seconds = bench.peers.allowance(Math.max(100 * all.seconds(), 50 * one.seconds()));
    Timing peer = bench.peers.lcm3(bench.data(name), line.root(), line.testable(), seconds);
    return List.of(
        all,
        all.memory(),
        one,
        peer,
        Ratio.faster(name + ": all cores, over one LCM 3 count on one", all, peer, 100),
        Ratio.faster(name + ": one thread, over one LCM 3 count", one, peer, 50));
  }

  @Summary(value = "sparse data against a search over LCM 5.3", charted = true)
  static void sparse(Bench bench) {
    new Table(
            bench,
            "sparse",
            "`lamp root`, whole process, against the incremental search driven over LCM 5.3.",
            "LAMP, all cores",
            "peak memory",
            "search over LCM 5.3, one thread",
            "its memory",
            "faster")
        .fill(
            Bench.SPARSE,
            name -> {
              double seconds = bench.peers.allowance(2 * bench.rootOnce(name).seconds());
              List<Timing> both =
                  Timing.inTurn(
                      List.of(
                          () -> bench.rootOnce(name),
                          () ->
                              bench.peers.incremental(
                                  bench.data(name), bench.line(name), seconds)));
              Timing ours = both.get(0);
              Timing peer = both.get(1);
              Ratio ratio =
                  Ratio.faster(name + ": all cores, over LCM 5.3's search on one", ours, peer, 2);
              return List.of(ours, ours.memory(), peer, peer.memory(), ratio);
            });
  }

  @Summary(value = "sparse data in a warm JVM against one LCM count", charted = true)
  static void warm(Bench bench) {
    new Table(
            bench,
            "warm",
            "Reading the file and the whole search in a warm JVM, against one count by the faster"
                + " LCM, which is told the root.",
            "LAMP, all cores",
            "LCM 3, one thread",
            "LCM 5.3, one thread",
            "faster")
        .fill(
            Bench.SPARSE,
            name -> {
              Expected line = bench.line(name);
              double seconds = bench.peers.allowance(0);
              List<Timing> all =
                  Timing.inTurn(
                      List.of(
                          new Warm(bench, name).run(Lamp.defaults()),
                          () ->
                              bench.peers.lcm3(
                                  bench.data(name), line.root(), line.testable(), seconds),
                          () -> lcm5(bench, name)));
              Timing ours = all.get(0);
              Timing three = all.get(1);
              Timing five = all.get(2);
              Timing best = three.seconds() < five.seconds() ? three : five;
              Ratio ratio =
                  Ratio.faster(name + ": warm, all cores, over an LCM count on one", ours, best, 1);
              return List.of(ours, three, five, ratio);
            });
  }

  @Summary("the lcm and fpgrowth miners against LCM 5.3")
  static void miners(Bench bench) {
    List<String> cases = new ArrayList<>(List.of("mushroom"));
    cases.addAll(Bench.SPARSE);
    new Table(
            bench,
            "miners",
            "The other two miners: reading the file and the whole search in a warm JVM, against one"
                + " count by LCM 5.3, which is told the root.",
            "LCM 5.3, one thread",
            "lcm, all cores",
            "slower",
            "fpgrowth, all cores",
            "slower")
        .fill(
            cases,
            name -> {
              List<Supplier<Timing>> sides = new ArrayList<>(List.of(() -> lcm5(bench, name)));
              for (String miner : AnswerSections.OTHER_MINERS) {
                sides.add(new Warm(bench, name).run(Lamp.defaults().miner(miner)));
              }
              List<Timing> all = Timing.inTurn(sides);
              List<Object> cells = new ArrayList<>(all.subList(0, 1));
              for (Timing ours : all.subList(1, all.size())) {
                cells.addAll(List.of(ours, Ratio.slower(name, ours, all.get(0), 3)));
              }
              return cells;
            });
  }

  private static Timing lcm5(Bench bench, String name) {
    Expected line = bench.line(name);
    double seconds = bench.peers.allowance(0);
    return bench.peers.lcm5(bench.data(name), false, line.root(), line.testable(), seconds);
  }

  @Summary("the best 20 closed patterns against wylight's full list")
  static void closed(Bench bench) {
    new Table(
            bench,
            "closed",
            "`lamp run --family closed --alternative two-sided`, whole process, against wylight's"
                + " two programs. Their two-sided rule differs, so only times are compared.",
            "LAMP, one thread: totals and best 20",
            "peak memory",
            "totals complete",
            "wylight, one thread: every pattern",
            "its memory",
            "faster")
        .fill(
            List.of("a9a", "ijcnn1", "covtype"),
            name -> {
              AtomicReference<JsonObject> last = new AtomicReference<>(new JsonObject());
              Timing ours = runClosed(bench, name, last);
              JsonObject answer = Objects.requireNonNull(last.get());
              checkClosedRoot(bench, name, answer);
              double seconds = bench.peers.allowance(2 * ours.seconds());
              Timing peer = bench.peers.wylight(bench.data(name), bench.labels(name), seconds);
              Ratio ratio =
                  Ratio.faster(name + ": best 20, over wylight's full list", ours, peer, 2);
              return List.of(
                  ours, ours.memory(), answer.get("totalsComplete"), peer, peer.memory(), ratio);
            });
  }

  /** LCM 5.3 confirms the count, and the smaller class's bound confirms that it fits. */
  private static void checkClosedRoot(Bench bench, String name, JsonObject answer) {
    int root = answer.get("rootSupport").getAsInt();
    int rows = answer.get("rows").getAsInt();
    int positives = answer.get("positives").getAsInt();
    Fisher fisher = new Fisher(rows, Math.min(positives, rows - positives));
    Bench.require(
        answer.get("testable").getAsBigInteger().shiftLeft(1).compareTo(fisher.limit(root)) <= 0,
        "wrong answer: too many itemsets are testable at support " + root);
    Timing count =
        bench.peers.lcm5(
            bench.data(name),
            true,
            root,
            answer.get("testable").getAsBigInteger(),
            bench.options.limit);
    Bench.require(!count.stopped(), "LCM 5.3 did not confirm the count in time");
  }

  private static Timing runClosed(Bench bench, String name, AtomicReference<JsonObject> last) {
    Path data = bench.data(name);
    Path labels = bench.labels(name);
    Recount recount = new Recount(data, labels);
    Timing ours =
        bench.time(
            bench
                .lamp("run", data, "--labels", labels, "--json", "--threads", 1)
                .with("--family", "closed", "--alternative", "two-sided"),
            answer -> {
              recount.check(answer, true);
              last.set(answer);
            });
    Bench.require(!ours.stopped(), "ours took " + ours);
    return ours;
  }
}
