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
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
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
import java.util.TreeMap;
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
import org.junit.jupiter.params.provider.ValueSource;

/** The layout that docs/architecture.md describes. */
class ArchitectureIT {
  private static final List<String> API = List.of("lamp-api");

  /** What each module may compile against. */
  private static final Map<String, List<String>> ALLOWED =
      Map.ofEntries(
          Map.entry("lamp-api", List.of()),
          Map.entry("lamp-testkit", API),
          Map.entry("lamp-miner-lcm", API),
          Map.entry("lamp-miner-eclat", API),
          Map.entry("lamp-miner-fpgrowth", API),
          Map.entry("lamp-miner-spark", API),
          Map.entry("lamp-stats", API),
          Map.entry("lamp-report", List.of("lamp-api", "lamp-stats")),
          Map.entry("lamp-io", List.of("lamp-api", "lamp-stats", "lamp-report")),
          Map.entry("lamp-classic", List.of("lamp-api", "lamp-stats", "lamp-report", "lamp-io")),
          Map.entry(
              "lamp-cli",
              List.of("lamp-api", "lamp-stats", "lamp-report", "lamp-io", "lamp-classic")));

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
    declared.remove("lamp-r"); // it holds no Java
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

  /** It reads no data, does no statistics and lays out no result, so it needs no such library. */
  @Test
  void theCommandLineUsesOnlyLibrariesForOptionsAndLogs() {
    ArchRuleDefinition.classes()
        .that()
        .resideInAPackage("lamp.cli")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "lamp..",
            "org.jspecify..",
            "org.slf4j..",
            "com.beust.jcommander..",
            "org.apache.commons.text.similarity",
            "com.google.common.io",
            "com.google.common.util.concurrent")
        .check(product);
  }

  @Test
  void noLibraryEndsTheProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lamp.cli")
        .and()
        .areNotAnnotatedWith(Deprecated.class)
        .should()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(product);
  }

  /** A plugin names its own options, and lamp-classic is a command line. */
  @ParameterizedTest
  @ValueSource(strings = {"lamp-api", "lamp-stats", "lamp-report", "lamp-io"})
  void noLibraryNamesAFlag(String module) throws IOException {
    List<String> flags = matches("(?m)^(--[a-z-]+) =", helpTexts());
    List<String> wrong = new ArrayList<>();
    for (Path source : sources(module + "/src/main")) {
      String code = Files.readString(source).replaceAll("(?m)^\\s*(/?\\*|//).*", "");
      String strings = String.join(" ", matches("\"([^\"\\n]*)\"", code));
      for (String flag : matches("(--[a-z][a-z-]+)", strings)) {
        if (flags.contains(flag)) {
          wrong.add(source.getFileName() + " names " + flag);
        }
      }
    }
    assertTrue(flags.size() > 50);
    assertEquals(List.of(), wrong);
  }

  private static String helpTexts() throws IOException {
    return Files.readString(
        Command.home().resolve("lamp-cli/src/main/resources/lamp/cli/messages.properties"));
  }

  /** The deprecated classes that stand in for moved ones are the exception. */
  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> byName = new TreeMap<>();
    for (JavaClass type : product) {
      if (type.isTopLevelClass()
          && !type.isAnnotatedWith(Deprecated.class)
          && !type.getSimpleName().equals("package-info")) {
        byName.computeIfAbsent(type.getSimpleName(), name -> new ArrayList<>()).add(type.getName());
      }
    }
    byName.values().removeIf(types -> types.size() == 1);
    assertEquals(Map.of(), byName);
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
