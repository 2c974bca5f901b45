package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Plugin;
import lamp.api.PluginOption;
import lamp.api.Transactions;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin that the command line has never heard of. */
class PluginOptionsTest {
  private static Map<String, String> received = Map.of();
  private static int priority;

  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

  public static final class Tunable implements ItemsetMiner {
    @Override
    public String name() {
      return "tunable";
    }

    @Override
    public int priority() {
      return priority;
    }

    @Override
    public List<PluginOption> options() {
      return List.of(
          new PluginOption("--tunable-depth", "D", "How deep, 100% at most."),
          new PluginOption("--tunable-quietly", "", "Say nothing."),
          new PluginOption("--sort", "HOW", "Its own since before LAMP had one."),
          new PluginOption("--alpha", "X", "Taken already."));
    }

    @Override
    public void configure(Map<String, String> values) {
      if (values.containsValue("bad")) {
        throw new InputException("The depth is bad.");
      }
      received = values;
    }

    @Override
    public void checkUseWith(Plugin other) {
      if (other.name().equals("decremental")) {
        throw new InputException("It only counts upwards.");
      }
    }

    @Override
    public Optional<String> advice(Occasion occasion) {
      return Optional.of("Advice for " + occasion + ".");
    }

    @Override
    public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
      new ReferenceMiner().mine(data, minSupport, visitor);
    }
  }

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(ItemsetMiner.class.getName()), Tunable.class.getName());
    URL[] path = {folder.toUri().toURL()};
    Thread.currentThread().setContextClassLoader(new URLClassLoader(path, usual));
    received = Map.of();
    priority = 0;
  }

  @AfterEach
  void uninstall() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  @Test
  void keepsAFlagThatLampGainedLater() {
    Call.of("run DATA --max-arity 1 --miner tunable --sort rarest").text();
    assertEquals(Map.of("--sort", "rarest"), received);
  }

  @Test
  void pluginGetsItsOwnOptionsAndNoOthers() {
    String options = " --miner tunable --tunable-depth=a,b --tunable-quietly --alpha 0.01";
    assertEquals(
        "tunable", Call.of("root DATA --json" + options).json().get("miner").getAsString());
    assertEquals(Map.of("--tunable-depth", "a,b", "--tunable-quietly", ""), received);
  }

  @Test
  void defaultPluginNeedNotBeNamed() {
    priority = 1000;
    assertEquals("1\n", Call.of("mine DATA --support 450 --count --tunable-depth -1").text());
    assertEquals(Map.of("--tunable-depth", "-1"), received);
  }

  @Test
  void helpAndTheListOfPluginsShowTheOptions() {
    for (String line : List.of("run --help", "mine --help", "plugins")) {
      String text = Call.of(line).text();
      assertTrue(text.matches("(?s).*--tunable-depth D +How deep, 100% at most.*"), text);
    }
    assertFalse(Call.of("run --help").text().contains("Taken already"));
    assertFalse(Call.of("inspect --help").text().contains("tunable"));
    assertTrue(Call.of("plugins --json").json().toString().contains("\"--tunable-quietly\""));
  }

  @Test
  void minerThatIsNotChosenMayAdvise() {
    assertEquals("lamp: Advice for NOT_CHOSEN.\n", Call.of("root DATA").err());
    assertEquals("", Call.of("root DATA --miner tunable").err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run DATA --tunable-depth 1 | only with --miner tunable
          run DATA --miner lcm --tunable-quietly | only with --miner tunable
          run DATA --miner tunable --tunable-depth bad | The depth is bad.
          run DATA --miner tunable --tunable-depth | --tunable-depth needs a value: --tunable-depth D
          run DATA --miner tunable --tunable-depth 1 --tunable-depth 2 | given twice
          run DATA --miner tunable --tunable-quietly=yes | takes no value
          run DATA --miner tunable --tunable-dpeth 1 | Did you mean --tunable-depth?
          run DATA --miner tunable --search decremental | It only counts upwards.
          """)
  void refuses(String line, String reason) {
    Call call = Call.of(line);
    assertEquals(2, call.status(), call.err());
    assertTrue(call.err().contains(reason), call.err());
  }
}
