package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maven projects outside the checkout use what {@code mvn install} of a fresh copy produced. */
class OutsideProjectIT {
  private static final String LIBRARIES = "lamp-testkit,lamp-stats,lamp-io,lamp-miner-eclat";

  @TempDir static Path folder;
  private static Path copy;
  private static Path repository;

  @BeforeAll
  static void installAFreshCopy() throws IOException {
    copy = folder.resolve("lamp");
    copySources(Command.home());
    // A repository of its own for LAMP's artifacts, which borrows all others from the usual one.
    repository = Files.createDirectory(folder.resolve("repository"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("lamp.repository")))) {
      for (Path group : groups.filter(each -> !each.endsWith("lamp")).toList()) {
        Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
      }
    }
    maven(copy, "-Dquick", "-Dmaven.test.skip", "-pl", LIBRARIES, "-am", "install");
  }

  @AfterAll
  static void unlinkTheUsualRepository() throws IOException {
    try (Stream<Path> groups = Files.list(repository)) {
      for (Path link : groups.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void theGuidesMinersBuildPassTheKitAndRun() throws IOException {
    Path project = folder.resolve("plugin");
    Page.read("docs/plugins.md").writeFiles(project);
    String log = maven(project, "package");
    for (String miner : List.of("SimpleMiner", "ParallelMiner")) {
      String passed =
          "Tests run: \\d\\d+, Failures: 0, Errors: 0, Skipped: 2,.* in example\\." + miner;
      assertTrue(Pattern.compile(passed).matcher(log).find(), log);
    }
    JsonObject answer =
        Command.lamp("run", RealDataIT.TIC_TAC_TOE, "--miner", "simple", "--json")
            .variable("LAMP_CLASSPATH", project.resolve("target/simple-miner-1.jar"))
            .run()
            .json();
    assertEquals(287, answer.get("significant").getAsInt());
  }

  @Test
  void theReadmesExampleRuns() throws IOException {
    Path project = folder.resolve("example");
    Page.write(project.resolve("src/main/java/Example.java"), Page.read("README.md").block("java"));
    StringBuilder dependencies = new StringBuilder("<dependencies>");
    for (String library : List.of("lamp-stats", "lamp-io", "lamp-miner-eclat")) {
      dependencies.append(
          "<dependency><groupId>lamp</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
              .formatted(library, System.getProperty("lamp.version")));
    }
    String pom = Page.read("docs/plugins.md").block("xml");
    Page.write(
        project.resolve("pom.xml"),
        pom.replaceFirst("(?s)<dependencies>.*(?=</dependencies>)", dependencies.toString()));
    String lister = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath";
    maven(project, "compile", lister, "-Dmdep.outputFile=classpath.txt");
    String libraries = Files.readString(project.resolve("classpath.txt"));
    assertTrue(libraries.contains(repository.resolve("lamp/lamp-api").toString()), libraries);

    String classPath = project.resolve("target/classes") + File.pathSeparator + libraries;
    Execution run = Command.java("-cp", classPath, "Example").in(copy).run().succeeded();
    Path table = Command.home().resolve("examples/patients.csv");
    JsonObject answer = Command.lamp("subgroups", table, "--label=relapse", "--json").run().json();
    JsonObject best = answer.getAsJsonArray("leads").get(0).getAsJsonObject();
    best.getAsJsonArray("items")
        .forEach(item -> assertTrue(run.out().contains(item.getAsString()), run.out()));
    assertEquals("", run.err());
  }

  private static String maven(Path project, Object... arguments) {
    return new Command(Path.of(System.getProperty("maven.home"), "bin", "mvn"), "--batch-mode")
        .with("--no-transfer-progress", "-Dmaven.repo.local=" + repository)
        .with(arguments)
        .variable("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        .in(project)
        .limit(600)
        .run()
        .succeeded()
        .out();
  }

  private static void copySources(Path home) throws IOException {
    Files.walkFileTree(
        home,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
              throws IOException {
            if (!directory.equals(home)
                && (directory.endsWith("target") || directory.endsWith(".git"))) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectory(copy.resolve(home.relativize(directory)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(file, copy.resolve(home.relativize(file)));
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
