package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the source package of lampminer outside the checkout, which installs and tests it. */
class RPackageIT {
  private static final Path SOURCES = Command.home().resolve("lamp-r");
  private static final String NEEDS =
      "jsonlite, lintr, Matrix, processx, roxygen2, survival, testthat";

  @TempDir static Path folder;
  private static Execution check;

  @BeforeAll
  static void checkThePackage() throws IOException {
    String lacking =
        "!nzchar(sapply(as.character(expression(" + NEEDS + ")), \\(p) system.file(package = p)))";
    if (r("quit(status = sum(" + lacking + "))").status() != 0) {
      SharedData.absent("R lacks one of " + NEEDS + ".");
    }
    Path archive =
        SOURCES.resolve("target/lampminer_" + System.getProperty("lamp.version") + ".tar.gz");
    if (!Files.exists(archive)) {
      SharedData.absent(archive + " was left out of this build.");
    }
    // With no repository named, the check looks for none on the network.
    Path profile = Files.writeString(folder.resolve("profile"), "options(repos = character())\n");
    check =
        new Command(SharedData.tool("R"), "CMD", "check", "--no-manual", archive)
            .in(folder)
            .variable("R_PROFILE_USER", profile)
            .variable("XDG_CACHE_HOME", folder.resolve("cache"))
            .variable("_R_CHECK_TESTS_NLINES_", 0)
            .limit(600)
            .run();
  }

  /** The one note is on the size of the jars. */
  @Test
  void theCheckAndTheTestsPass() {
    assertEquals(0, check.status(), check.out() + check.err());
    assertTrue(check.out().matches("(?s).*Status: (OK|1 NOTE)\\s.*"), check.out());
  }

  @Test
  void theManualsExamplePrintsWhatItShows() throws IOException {
    Page page = Page.read("docs/python-and-r.md");
    Path example = Files.writeString(folder.resolve("example.R"), page.block("r"));
    Execution run = r("setwd('" + Command.home() + "'); source('" + example + "')").succeeded();
    assertEquals(
        page.blocks("text").get(1).lines().toList(), run.out().lines().map(String::strip).toList());
  }

  @Test
  void lintrFindsNothing() {
    Execution run =
        r(
            "library(lampminer); print(found <- lintr::lint_package('"
                + SOURCES
                + "')); quit(status = min(1, length(found)))");
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @Test
  void theHelpPagesAreThoseOfRoxygen() throws IOException {
    Path copy = folder.resolve("lampminer.Rcheck/00_pkg_src/lampminer");
    r("roxygen2::roxygenise('" + copy + "', load_code = 'installed')").succeeded();
    try (Stream<Path> pages = Files.list(copy.resolve("man"))) {
      for (Path made : Stream.concat(pages, Stream.of(copy.resolve("NAMESPACE"))).toList()) {
        List<String> kept = Files.readAllLines(SOURCES.resolve(copy.relativize(made)));
        assertEquals(Files.readAllLines(made), kept, "Run roxygen2::roxygenise() in lamp-r.");
      }
    }
  }

  private static Execution r(String code) {
    return new Command(SharedData.tool("Rscript"), "-e", code)
        .in(folder)
        .variable("XDG_CACHE_HOME", folder.resolve("cache"))
        .variable("R_LIBS", folder.resolve("lampminer.Rcheck"))
        .limit(300)
        .run();
  }
}
