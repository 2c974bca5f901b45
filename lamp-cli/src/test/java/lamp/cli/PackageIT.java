package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packages, as a user unpacks and starts them. */
@DisabledOnOs(OS.WINDOWS)
class PackageIT {
  private static final String NAME = "lamp-" + System.getProperty("lamp.version");
  private static final Path TARGET = Call.HOME.resolve("lamp-cli/target");

  @TempDir static Path folder;
  private static Path home;

  /** The first two starts race to make the archive. */
  @BeforeAll
  static void install() throws Exception {
    home = folder.resolve("my tools").resolve(NAME);
    Call first =
        run(
            """
            mkdir 'my tools' links
            tar -xzf '%s.tar.gz' -C 'my tools'
            chmod -R a-w 'my tools'
            ln -s '../my tools/%s/bin' links/bin
            ln -s bin/lamp links/first
            ln -s "$PWD/links/first" linked
            ./linked --version & other=$!
            ./linked --version
            wait $other
            """
                .formatted(TARGET.resolve(NAME), NAME));
    assertEquals(new Call(0, (NAME.replace('-', ' ') + "\n").repeat(2), ""), first);
  }

  @AfterAll
  static void unlock() throws Exception {
    run("chmod -R u+w 'my tools'");
  }

  private static Call run(String script) throws IOException, InterruptedException {
    return new Shell(folder).run("export XDG_CACHE_HOME=\"$PWD/the cache\"\n" + script);
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).map(root::relativize).sorted().toList();
    }
  }

  @Test
  void runsReadOnlyThroughLinksUnderAPathWithSpaces() throws Exception {
    Call call = run("./linked run '" + home + "/examples/tic-tac-toe.csv' --json");
    assertEquals(287, call.number("significant"));
    assertEquals("", call.err());
  }

  @Test
  void zipHasTheSameFilesAndNothingWasAddedToThem() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(TARGET.resolve(NAME + ".zip"))) {
      assertEquals(files(home).toString(), files(zip.getPath(NAME)).toString());
    }
    assertTrue(Files.readString(home.resolve("bin/lamp.cmd")).startsWith("@echo off\r\n"));
    assertFalse(files(home).toString().matches(".*(spark|junit|testkit).*"));
  }

  /** In the checkout, since Java 17 archives only its own classes under a path with spaces. */
  @Test
  void startsFromTheArchiveWithoutLoadingALogger() throws Exception {
    String log = run("JAVA_OPTS=-Xlog:class+load lamp run \"$DATA\"").text();
    String archived =
        Call.HOME.toString().contains(" ") ? "java.math.BigDecimal" : "lamp.stats.Lamp";
    assertTrue(log.contains(archived + " source: shared objects file"));
    assertFalse(log.contains("ch.qos.logback"));
    assertEquals(1, files(folder.resolve("the cache")).size());
  }

  @Test
  void debugLogGoesToStandardError() throws Exception {
    Call call = run("JAVA_OPTS=-Dlamp.log=debug ./linked root \"$DATA\" --json");
    assertEquals(3462, call.number("testable"));
    assertTrue(call.err().contains("DEBUG Reading the data"), call.err());
  }

  @Test
  void javaOptsWin() throws Exception {
    String flags =
        run("JAVA_OPTS='-Xmx64m -XX:+UseSerialGC -Xlog:gc,gc+init' ./linked --version").text();
    assertTrue(flags.contains("Using Serial") && flags.contains("Max Capacity: 64M"), flags);
  }

  @Test
  void unusableArchiveCostsOnlyTime() throws Exception {
    Call call =
        run(
            """
            cp -R "$XDG_CACHE_HOME" damaged
            for file in damaged/lamp/*; do rm -f "$file"; echo nonsense >"$file"; touch -t 209901010000 "$file"; done
            XDG_CACHE_HOME=damaged ./linked mine "$DATA" --support 11 --count
            XDG_CACHE_HOME=/dev/null ./linked mine "$DATA" --support 11 --count
            """);
    assertEquals(new Call(0, "3462\n3462\n", ""), call);
  }

  @Test
  void namesSurviveAnyLocale() throws Exception {
    Call call =
        run(
            """
            printf 'größe,class\\n大,1\\n大,0\\n小,0\\n' >données.csv
            LC_ALL=C ./linked mine données.csv --support 2
            LANG=xx_XX.UTF-8 ./linked mine données.csv --support 2 -o 結果.txt
            cat 結果.txt
            rm données.csv 結果.txt
            """);
    assertEquals("2\tgröße=大\n1\n2\tgröße=大\n", call.text());
  }

  @Test
  void minerThatIsNotBundledSaysWhatItNeeds() throws Exception {
    Call call = run("./linked run \"$DATA\" --miner spark");
    assertEquals(2, call.status());
    assertTrue(call.err().contains("Spark on the class path"), call.err());
  }

  @Test
  void wrongJavaHomeIsNamed() throws Exception {
    Call call = run("JAVA_HOME=/no/such/java ./linked --version");
    assertEquals(1, call.status());
    assertTrue(call.err().contains("/no/such/java"), call.err());
  }

  @Test
  void findsAPluginAndDoesWithoutARemovedMiner() throws Exception {
    Path other = folder.resolve("unzipped").resolve(NAME);
    run("mkdir unzipped; cd unzipped; \"$JAVA_HOME/bin/jar\" xf '" + TARGET.resolve(NAME) + ".zip'")
        .text();
    Path jar = other.resolve("plugins/my miner.jar");
    var kit = ReferenceMiner.class.getProtectionDomain().getCodeSource().getLocation();
    Files.copy(Path.of(kit.toURI()), other.resolve("plugins/kit.jar"));
    try (FileSystem plugin = FileSystems.newFileSystem(jar, Map.of("create", true))) {
      Path services = Files.createDirectories(plugin.getPath("META-INF/services"));
      Files.writeString(
          services.resolve("lamp.api.ItemsetMiner"), ReferenceMiner.class.getName() + "\nno.Such");
    }
    String lamp = "XDG_CACHE_HOME=/dev/null sh '" + other + "/bin/lamp' ";
    run("rm '" + other + "'/lib/lamp-miner-eclat-*.jar").text();
    String plugins = run(lamp + "plugins").text();
    assertTrue(plugins.contains("plugins/kit.jar") && plugins.contains("no.Such"), plugins);
    assertFalse(plugins.contains("eclat"), plugins);
    Call named = run(lamp + "root \"$DATA\" --json --miner " + new ReferenceMiner().name());
    assertEquals(3462, named.number("testable"));
    assertEquals("lcm", run(lamp + "root \"$DATA\" --json").json().get("miner").getAsString());
  }
}
