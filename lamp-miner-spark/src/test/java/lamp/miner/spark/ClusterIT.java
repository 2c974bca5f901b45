package lamp.miner.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import lamp.miner.spark.StandaloneCluster.Command;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jars on a real standalone cluster. */
@Timeout(600)
@DisabledOnOs(OS.WINDOWS)
class ClusterIT {
  private static final String EXECUTOR_OPTIONS =
      "spark.executor.extraJavaOptions=" + StandaloneCluster.QUICK_START;
  private static final String EXAMPLE =
      StandaloneCluster.PROJECT.resolve("examples/tic-tac-toe.csv").toString();

  @TempDir static Path folder;
  private static StandaloneCluster cluster;
  private static Path plugin;

  @BeforeAll
  static void startCluster() throws Exception {
    plugin = folder.resolve("plugin");
    StandaloneCluster.copyClass(OutsideMiner.class, plugin);
    Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
    Files.writeString(services.resolve("lamp.api.ItemsetMiner"), OutsideMiner.class.getName());
    cluster = new StandaloneCluster(folder);
    cluster.start();
  }

  @AfterAll
  static void stopCluster() throws IOException {
    if (cluster != null) {
      cluster.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mushroom", "a9a", "chess-r10"})
  void theSubmittedJarGivesTheExpectedLine(String name) throws Exception {
    check(name, submit(name, List.of("--conf", EXECUTOR_OPTIONS)));
  }

  @Test
  void killingAnExecutorInMidTaskChangesNothing() throws Exception {
    String jar = folder.resolve("plugin.jar").toString();
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertEquals(0, tool.run(System.out, System.err, "cf", jar, "-C", plugin.toString(), "."));
    Path stall = folder.resolve("stall");
    List<String> options = List.of("--jars", jar, "--conf", EXECUTOR_OPTIONS + " -Dstall=" + stall);
    Command driver = submit("chess-r10", options, "--spark-miner", "outside");
    while (!Files.exists(stall) || stall.toFile().list().length == 0) {
      assertTrue(driver.process().isAlive(), driver.err());
      Thread.sleep(50);
    }
    long pid = Long.parseLong(stall.toFile().list()[0]);
    assertTrue(
        ProcessHandle.current()
            .descendants()
            .filter(process -> process.pid() == pid)
            .anyMatch(ProcessHandle::destroyForcibly));
    check("chess-r10", driver);
    assertTrue(driver.err().contains("Lost executor"), driver.err());
  }

  @Test
  void theLauncherSendsItsPluginsAndKeepsSparksLogOut() throws Exception {
    List<String> words = List.of("run", EXAMPLE, "--correction", "westfall-young", "--json");
    String alone = cluster.lamp(Map.of(), words.toArray(String[]::new)).finish(0);
    Stream<String> more =
        Stream.of("--miner", "spark", "--spark-master", cluster.url(), "--spark-miner", "outside");
    Command driver =
        cluster.lamp(
            Map.of("LAMP_CLASSPATH", plugin.toString(), "JAVA_OPTS", StandaloneCluster.QUICK_START),
            Stream.concat(words.stream(), more).toArray(String[]::new));
    String shared = driver.finish(0);
    assertEquals("\"spark\"", value(shared, "miner"));
    for (String key : List.of("rootSupport", "log10Threshold", "significant")) {
      assertEquals(value(alone, key), value(shared, key), key);
    }
    assertEquals(patterns(alone), patterns(shared));
    // Whether the run is long enough for this notice depends on the machine.
    assertEquals("", driver.err().replaceFirst("^lamp: No answer yet .*\n", ""));
  }

  @Test
  void anUnreachableMasterIsAClearErrorWithinAMinute() throws Exception {
    String url = StandaloneCluster.closedUrl();
    Command driver = cluster.submit(url, List.of(), "root", EXAMPLE);
    assertTrue(driver.process().waitFor(1, TimeUnit.MINUTES));
    assertEquals("", driver.finish(2));
    assertTrue(driver.err().contains(url + " cannot be reached"), driver.err());
  }

  @Test
  void withNoMasterNothingRuns() throws Exception {
    Command driver = cluster.lamp(Map.of(), "root", EXAMPLE, "--miner", "spark");
    assertEquals("", driver.finish(2));
    assertTrue(driver.err().contains("--spark-master"), driver.err());
  }

  private static Command submit(String name, List<String> sparkOptions, String... more)
      throws IOException {
    String data = SharedData.path(expected(name, "data")).toString();
    String labels = expected(name, "labels");
    Stream<String> words =
        labels.startsWith("ratio=")
            ? Stream.of("root", data, "--json", "--ratio", labels.substring("ratio=".length()))
            : Stream.of("run", data, "--json", "--labels", SharedData.path(labels).toString());
    return cluster.submit(
        cluster.url(), sparkOptions, Stream.concat(words, Stream.of(more)).toArray(String[]::new));
  }

  private static void check(String name, Command driver) throws Exception {
    String json = driver.finish(0);
    assertTrue(json.startsWith("{") && json.strip().endsWith("}"), json);
    assertEquals("\"spark\"", value(json, "miner"));
    for (String key : List.of("rows", "items", "positives", "rootSupport", "testable")) {
      assertEquals(expected(name, key), value(json, key), key);
    }
    if (!expected(name, "significant").isEmpty()) {
      assertEquals(expected(name, "significant"), value(json, "significant"));
      assertEquals(expected(name, "significantClosed"), value(json, "significantClosed"));
      double best = Double.parseDouble(value(patterns(json), "log10P"));
      assertEquals(Double.parseDouble(expected(name, "bestLog10P")), best, 1e-4);
    }
  }

  private static String expected(String name, String column) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("expected.tsv"));
    String line = lines.stream().filter(it -> it.startsWith(name + "\t")).findAny().orElseThrow();
    return line.split("\t", -1)[List.of(lines.get(0).split("\t")).indexOf(column)];
  }

  private static String patterns(String json) {
    return json.substring(json.indexOf("\"patterns\""));
  }

  /** The first value of the key. */
  private static String value(String json, String key) {
    Matcher found = Pattern.compile('"' + key + "\": *([^,}\\s]+)").matcher(json);
    assertTrue(found.find(), key + " is not in " + json);
    return found.group(1);
  }
}
