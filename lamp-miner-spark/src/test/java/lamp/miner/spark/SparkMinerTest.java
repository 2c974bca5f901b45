package lamp.miner.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.stream.Stream;
import lamp.api.InputException;
import lamp.api.Plugin;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.Transactions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkMinerTest {
  @Test
  void isNeverTheDefault() {
    assertTrue(new SparkMiner().priority() < 0);
    assertNotEquals("spark", Plugins.miners().preferred().name());
  }

  @Test
  void loadsAndClosesWithoutSpark() throws Exception {
    URL[] path =
        Stream.of(SparkMiner.class, Plugin.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass(SparkMiner.class.getName());
      try (AutoCloseable miner = (AutoCloseable) type.getConstructor().newInstance()) {
        assertEquals("spark", type.getMethod("name").invoke(miner));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"spark, cannot run itself", "nonesuch, No miner is named"})
  void refusesAMinerThatExecutorsCannotRun(String name, String reason) {
    try (SparkMiner miner = new UnrulyCluster().miner(Granularity.DEFAULT)) {
      miner.configure(Map.of("--spark-miner", name));
      Query query = Query.of(Transactions.of(new int[] {0}), 1);
      String message =
          assertThrows(InputException.class, () -> miner.count(query, null)).getMessage();
      assertTrue(message.contains(reason), message);
    }
  }

  @Test
  void refusesTheSearchThatSamplesOnTheDriver() {
    SparkMiner miner = new SparkMiner();
    miner.checkUseWith(Plugins.searches().named("guided"));
    Plugin estimate = Plugins.searches().named("estimate");
    String message =
        assertThrows(InputException.class, () -> miner.checkUseWith(estimate)).getMessage();
    assertTrue(message.contains("cannot be distributed"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spark://", "spark://127.0.0.1", "spark://127.0.0.1:port"})
  void refusesAMalformedMaster(String url) {
    String message =
        assertThrows(InputException.class, () -> StandaloneMaster.checkReachable(url)).getMessage();
    assertTrue(message.contains("spark://HOST:PORT"), message);
  }
}
