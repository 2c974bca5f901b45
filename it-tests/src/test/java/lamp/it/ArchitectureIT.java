package lamp.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layout that docs/architecture.md describes. */
class ArchitectureIT {
  private static final List<String> API = List.of("lamp-api");
  private static final int MOST_LINES_IN_CLI = 1500;

  /** What each module may compile against. */
  private static final Map<String, List<String>> ALLOWED =
      Map.of(
          "lamp-api", List.of(),
          "lamp-testkit", API,
          "lamp-miner-lcm", API,
          "lamp-miner-eclat", API,
          "lamp-miner-fpgrowth", API,
          "lamp-miner-spark", API,
          "lamp-stats", API,
          "lamp-io", List.of("lamp-api", "lamp-stats"),
          "lamp-classic", List.of("lamp-api", "lamp-stats", "lamp-io"),
          "lamp-cli", List.of("lamp-api", "lamp-stats", "lamp-io", "lamp-classic"));

  private static JavaClasses product;

  @BeforeAll
  static void readClasses() {
    List<Path> folders = modules().stream().map(ArchitectureIT::classes).toList();
    folders.stream()
        .filter(folder -> !Files.exists(folder))
        .forEach(folder -> SharedData.absent(folder + " was left out of this build."));
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product = new ClassFileImporter().importPaths(folders);
  }

  static Set<String> modules() {
    return new TreeSet<>(ALLOWED.keySet());
  }

  @Test
  void everyModuleHasARule() throws IOException {
    Set<String> declared = new TreeSet<>(matches("<module>(lamp-.*?)</module>", pom("")));
    assertEquals(modules(), declared);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aPomCompilesOnlyAgainstTheModulesBelowIt(String module) throws IOException {
    for (String dependency : matches("<dependency>(.*?)</dependency>", pom(module))) {
      String artifact = matches("<artifactId>(.*?)<", dependency).get(0);
      boolean compiled = matches("<scope>(test|runtime)<", dependency).isEmpty();
      if (compiled && artifact.startsWith("lamp-")) {
        assertTrue(ALLOWED.get(module).contains(artifact), module + " depends on " + artifact);
      }
      assertFalse(
          compiled && artifact.startsWith("logback") && !module.equals("lamp-cli"),
          module + " chooses a logging back end");
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void classesUseOnlyThePublicPackagesOfTheModulesBelowThem(String module) {
    Predicate<JavaClass> foreign = type -> type.getName().startsWith("lamp.") && !in(module, type);
    Predicate<JavaClass> allowed =
        type ->
            !isInternal(type.getName())
                && ALLOWED.get(module).stream().anyMatch(below -> in(below, type));
    noClasses()
        .that(DescribedPredicate.describe("are in " + module, type -> in(module, type)))
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "are outside the public packages of " + ALLOWED.get(module),
                foreign.and(allowed.negate())))
        .check(product);
  }

  /** The sources also show tests, and constants that the compiler has copied. */
  @Test
  void noSourceImportsAnotherModulesInternals() throws IOException {
    List<String> wrong = new ArrayList<>();
    for (String module : Stream.concat(modules().stream(), Stream.of("it-tests")).toList()) {
      for (Path source : sources(module + "/src")) {
        for (String name :
            matches("\nimport (?:static )?(lamp[.\\w]+);", Files.readString(source))) {
          if (isInternal(name) && !name.startsWith(rootPackage(module) + ".")) {
            wrong.add(module + ": " + source.getFileName() + " imports " + name);
          }
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  /** A package and its own {@code internal} packages count as different ones. */
  @Test
  void noPackagesFormACycle() {
    slices().matching("lamp.(**)").should().beFreeOfCycles().check(product);
  }

  @Test
  void theTestKitSharesNoCodeWithTheMinersThatItChecks() {
    noClasses()
        .that()
        .resideInAPackage("lamp.testkit..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "lamp\\.api\\.(Workers|Members|CountingCollector|RowFinder|ShardProjection)")
        .check(product);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void eachPackageLiesUnderItsModulesNameAndSaysWhatItHolds(String module) throws IOException {
    String root = module + "/src/main/java/" + rootPackage(module).replace('.', '/');
    for (Path source : sources(module + "/src/main")) {
      assertTrue(source.startsWith(Command.home().resolve(root)), source + " is outside " + root);
      Path info = source.resolveSibling("package-info.java");
      assertTrue(Files.exists(info), info + " is missing");
    }
  }

  @Test
  void theCommandLineIsThin() throws IOException {
    int lines = 0;
    for (Path source : sources("lamp-cli/src/main")) {
      lines += Files.readAllLines(source).size();
    }
    assertTrue(lines <= MOST_LINES_IN_CLI, "lamp-cli has " + lines + " lines of Java");
  }

  @Test
  void theCommandLineDoesNotKnowSpark() throws IOException {
    for (Path source : sources("lamp-cli/src/main")) {
      String text = Files.readString(source).toLowerCase(Locale.ROOT);
      assertFalse(text.contains("spark"), source + " names Spark");
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void publicSignaturesHoldNoThirdPartyOrInternalType(String module) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    ToolProvider jdeps = ToolProvider.findFirst("jdeps").orElseThrow();
    int status = jdeps.run(out, out, "-verbose:class", "--api-only", classes(module).toString());
    assertEquals(0, status, text::toString);
    List<MatchResult> uses =
        Pattern.compile("(?m)^ +(lamp\\.\\S+) +-> +(\\S+)")
            .matcher(text.toString())
            .results()
            .toList();
    assertFalse(uses.isEmpty(), text::toString);
    assertEquals(
        List.of(),
        uses.stream()
            .filter(use -> !isInternal(use.group(1)) && !isSupported(use.group(2)))
            .map(MatchResult::group)
            .toList());
  }

  private static boolean isSupported(String type) {
    return type.startsWith("java.")
        || (type.startsWith("lamp.") && !isInternal(type))
        || type.startsWith("org.jspecify.annotations.")
        || type.startsWith("org.junit.jupiter.api.Timeout");
  }

  private static boolean isInternal(String type) {
    return type.contains(".internal.");
  }

  private static boolean in(String module, JavaClass type) {
    return type.getName().startsWith(rootPackage(module) + ".");
  }

  private static String rootPackage(String module) {
    return module.replace('-', '.');
  }

  private static Path classes(String module) {
    return Command.home().resolve(module).resolve("target/classes");
  }

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Command.home().resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  private static String pom(String module) throws IOException {
    return Files.readString(Command.home().resolve(module).resolve("pom.xml"));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .map((MatchResult match) -> match.group(1))
        .toList();
  }
}
