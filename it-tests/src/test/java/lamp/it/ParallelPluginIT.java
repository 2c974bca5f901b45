package lamp.it;

import static lamp.it.RealDataIT.TIC_TAC_TOE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guide's parallel miner, built on lamp-api alone. {@link OutsideProjectIT} runs its kit. */
class ParallelPluginIT {
  @TempDir static Path folder;
  private static Path plugin;

  @BeforeAll
  static void compile() throws IOException {
    String jar = "lamp-api/target/lamp-api-" + System.getProperty("lamp.version") + ".jar";
    plugin = Page.read("docs/plugins.md").compilePlugin(folder, Command.home().resolve(jar));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 2"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void itsOptionDecidesWhetherASecondThreadWorks(String depth, int threads) throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {plugin.toUri().toURL()})) {
      var miner =
          (ItemsetMiner) loader.loadClass("example.ParallelMiner").getConstructor().newInstance();
      miner.configure(Map.of("--parallel-depth", depth));
      ThreadCollector collector = new ThreadCollector(threads);
      miner.mineCubes(Query.of(Transactions.of(new int[] {0, 1}), 1).withThreads(2), collector);
      assertEquals(threads, collector.threads.size());
    }
  }

  @Test
  void itGivesTheDefaultMinersResult() {
    List<Object> run = List.of("run", TIC_TAC_TOE, "--top", "all", "--json");
    JsonObject usual = lamp(run).json();
    JsonObject answer =
        lamp(run, "--miner", "parallel", "--threads", 4, "--parallel-depth", 2).json();
    assertEquals("parallel", answer.get("miner").getAsString());
    for (String key : List.of("rootSupport", "testable", "significant", "patterns")) {
      assertEquals(usual.get(key), answer.get(key), key);
    }
  }

  @Test
  void itsOptionIsShown() {
    for (Execution shown : List.of(lamp("run", "--help"), lamp("plugins"))) {
      assertTrue(shown.succeeded().out().contains("--parallel-depth"), shown.out());
    }
  }

  @Test
  void itRefusesABadValueInItsOwnWords() {
    Execution run = lamp("run", TIC_TAC_TOE, "--miner", "parallel", "--parallel-depth", "deep");
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains("takes a whole number, not 'deep'"), run.err());
  }

  private static Execution lamp(Object... arguments) {
    return Command.lamp(arguments).variable("LAMP_CLASSPATH", plugin).run();
  }

  /** Notes the threads that visit. The itemsets with item 1 wait for each other's threads. */
  @SuppressWarnings("serial")
  private static final class ThreadCollector implements CubeCollector<Integer> {
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final Phaser meeting;

    ThreadCollector(int expected) {
      meeting = new Phaser(expected);
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<Integer> out) {
      return cube -> {
        threads.add(Thread.currentThread());
        if (cube.item(cube.size() - 1) == 1) {
          meeting.arriveAndAwaitAdvance();
        }
        return Step.CONTINUE;
      };
    }

    @Override
    public void merge(Integer part) {}
  }
}
