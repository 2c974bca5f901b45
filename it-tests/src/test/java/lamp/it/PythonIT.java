package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the wheel of lampminer, installs it outside the checkout, and runs its tests there. */
class PythonIT {
  private static final Path SOURCES = Command.home().resolve("lamp-python");
  private static final Path SCRIPT = Command.home().resolve("benchmarks/leads.py");

  @TempDir static Path folder;
  private static Path wheel;

  @BeforeAll
  static void installTheWheel() {
    if (python("-c", "import pandas, pip, pytest, scipy, setuptools, wheel").run().status() != 0) {
      SharedData.absent("python3 lacks one of pandas, pip, pytest, scipy, setuptools and wheel.");
    }
    pip("wheel", "--no-build-isolation", "--wheel-dir", folder, SOURCES);
    wheel = folder.resolve("lampminer-" + System.getProperty("lamp.version") + "-py3-none-any.whl");
    pip("install", "--target", folder.resolve("site"), wheel);
  }

  @Test
  void itsTestsPass() {
    Execution run =
        python("-m", "pytest", "-q", "-p", "no:cacheprovider", SOURCES).limit(600).run();
    assertEquals(0, run.status(), run.out() + run.err());
  }

  @Test
  void theWheelIsSmallAndGivesTheCommand() throws IOException {
    assertTrue(Files.size(wheel) < 20_000_000, Files.size(wheel) + " bytes");
    Path data = Command.home().resolve("examples/tic-tac-toe.csv");
    Command lamp = outside(new Command(folder.resolve("site/bin/lamp"), "run", data, "--json"));
    assertEquals(3462, lamp.run().json().get("testable").getAsInt());
  }

  @Test
  void theManualsExamplePrintsWhatItShows() throws IOException {
    Page page = Page.read("docs/python-and-r.md");
    Execution run = python("-c", page.block("python")).in(Command.home()).run().succeeded();
    assertEquals(page.blocks("text").get(0).strip(), run.out().strip());
  }

  @Test
  void ruffAndMypyFindNothing() {
    Path ruff = SharedData.tool("ruff");
    for (Command check :
        new Command[] {
          new Command(ruff, "check", "--no-cache", "--config", "pyproject.toml", ".", SCRIPT),
          new Command(
              ruff, "format", "--check", "--no-cache", "--config", "pyproject.toml", ".", SCRIPT),
          new Command(
              SharedData.tool("mypy"), "--cache-dir", SOURCES.resolve("target/mypy"), "src", SCRIPT)
        }) {
      Execution run = check.in(SOURCES).limit(300).run();
      assertEquals(0, run.status(), run.out() + run.err());
    }
  }

  private static void pip(String verb, Object... words) {
    python("-m", "pip", verb, "--no-index", "--no-deps", "--no-cache-dir")
        .with(words)
        .run()
        .succeeded();
  }

  private static Command python(Object... words) {
    return outside(new Command(SharedData.tool("python3")).with(words));
  }

  private static Command outside(Command command) {
    return command
        .in(folder)
        .variable("PYTHONPATH", folder.resolve("site"))
        .variable("PYTHONDONTWRITEBYTECODE", 1)
        .variable("XDG_CACHE_HOME", folder.resolve("cache"));
  }
}
