package lamp.it;

import static lamp.it.RealDataIT.TIC_TAC_TOE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guide's miner and a wrong copy of it, each in a jar of its own and in other processes. */
class PluginsIT {
  private static final String VERSION = System.getProperty("lamp.version");

  @TempDir static Path folder;
  private static Path right;
  private static Path wrong;

  @BeforeAll
  static void buildJars() throws IOException {
    Page guide = Page.read("docs/plugins.md").above("## The rules of `mine`");
    // The wrong miner never extends an itemset of three items.
    Page spoiled =
        new Page(guide.text().replace("!step.prunes()", "!step.prunes() && itemset.size() < 3"));
    assertNotEquals(guide, spoiled);
    right = jar(guide, "right");
    wrong = jar(spoiled, "wrong");
  }

  @Test
  void theMinerIsListedWithItsJar() {
    String out = with(right, "plugins").succeeded().out();
    assertTrue(out.lines().anyMatch(it -> it.contains("simple") && it.contains("right.jar")), out);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--search incremental",
        "--search decremental --family closed",
        "--max-arity 3 --alternative two-sided",
        "--search subsampling",
        "--test chi-square",
        "--correction westfall-young --permutations 200"
      })
  void theMinerGivesTheDefaultMinersResult(String options) {
    List<Object> run = List.of("run", TIC_TAC_TOE, "--json", List.of(options.split(" ")));
    JsonObject usual = with(right, run).json();
    JsonObject answer = with(right, run, "--miner", "simple").json();
    assertEquals("eclat", usual.get("miner").getAsString());
    assertEquals("simple", answer.get("miner").getAsString());
    for (String key : List.of("rootSupport", "testable", "significant", "patterns")) {
      assertEquals(usual.get(key), answer.get(key), key);
    }
  }

  @Test
  void theMinerPassesVerify() {
    String out = with(right, "verify", TIC_TAC_TOE).succeeded().out();
    assertTrue(out.contains("simple"), out);
  }

  @Test
  void theMinerPassesTheKit() {
    String out = kit(right).succeeded().out().strip();
    assertTrue(out.matches("[1-9]\\d+ passed"), out);
  }

  @Test
  void verifyNamesAnItemsetThatTheWrongMinerLoses() {
    Execution run = with(wrong, "verify", TIC_TAC_TOE);
    String text = run.out() + run.err();
    assertEquals(1, run.status(), text);
    assertTrue(text.contains("simple"), text);
    assertTrue(Pattern.compile("(=[xo]\\b.*){4}").matcher(text).find(), text);
  }

  @Test
  void theKitNamesAnItemsetThatTheWrongMinerLoses() {
    Execution run = kit(wrong);
    assertEquals(1, run.status(), run.err());
    assertTrue(run.out().contains("was not visited"), run.out());
  }

  @Test
  void twoMinersOfOneNameAreRefusedWithBothJars() {
    Execution run =
        with(right + File.pathSeparator + wrong, "run", TIC_TAC_TOE, "--miner", "simple");
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains("right.jar") && run.err().contains("wrong.jar"), run.err());
  }

  @Test
  void withAMinersJarRemovedTheOthersStillWork() throws IOException {
    Path archive = Command.home().resolve("lamp-cli/target/lamp-" + VERSION + ".tar.gz");
    new Command("tar", "-xzf", archive).in(folder).run().succeeded();
    Path release = folder.resolve("lamp-" + VERSION);
    Path lamp = release.resolve("bin/lamp");
    for (String miner : RealDataIT.MINERS) {
      Path jar = release.resolve("lib/lamp-miner-" + miner + "-" + VERSION + ".jar");
      Path aside = Files.move(jar, folder.resolve("aside"));
      JsonObject answer = new Command(lamp, "run", TIC_TAC_TOE, "--json").run().json();
      assertNotEquals(miner, answer.get("miner").getAsString());
      assertEquals(287, answer.get("significant").getAsInt());
      Execution named = new Command(lamp, "run", TIC_TAC_TOE, "--miner", miner).run();
      assertEquals(2, named.status(), named.err());
      assertTrue(named.err().contains("lamp-miner-"), named.err());
      assertFalse(named.err().contains(jar.getFileName().toString()), named.err());
      Files.move(aside, jar);
    }
  }

  private static Execution with(Object jars, Object... arguments) {
    return Command.lamp(arguments).variable("LAMP_CLASSPATH", jars).run();
  }

  private static Execution kit(Path jar) {
    String classPath = System.getProperty("java.class.path") + File.pathSeparator + jar;
    return Command.java("-cp", classPath, KitRun.class.getName()).run();
  }

  /** Compiles against lamp-api and nothing else. */
  private static Path jar(Page guide, String name) throws IOException {
    Path project = folder.resolve(name);
    Path api = Command.home().resolve("lamp-api/target/lamp-api-" + VERSION + ".jar");
    // A package of its own, so that both jars can be on one class path.
    Path content = new Page(guide.text().replace("example", name)).compilePlugin(project, api);
    Path jar = folder.resolve(name + ".jar");
    tool("jar", "--create", "--file", jar, "-C", content, ".");
    return jar;
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words));
  }
}
