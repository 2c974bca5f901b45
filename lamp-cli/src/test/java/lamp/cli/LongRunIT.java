package lamp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each job here would run for years, so that it ends at all shows that it was stopped. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class LongRunIT {
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();
  private Shell shell;

  @BeforeEach
  void writeHardData() throws IOException {
    shell = new Shell(folder);
    Random random = new Random(1);
    StringBuilder dense = new StringBuilder();
    for (int row = 0; row < 1000; row++) {
      for (int item = 0; item < 300; item++) {
        dense.append(random.nextInt(10) < 7 ? item + " " : "");
      }
      dense.append('\n');
    }
    Files.writeString(folder.resolve("dense.dat"), dense);
    Files.writeString(folder.resolve("labels.txt"), "0\n1\n".repeat(500));
    Files.writeString(folder.resolve("equal.dat"), CommandsTest.equalRows());
    Files.createDirectory(folder.resolve("out"));
    Files.writeString(folder.resolve("out/earlier.txt"), "kept");
  }

  private void expectOutputFolderUntouched() throws IOException {
    assertEquals(List.of("earlier.txt"), List.of(folder.resolve("out").toFile().list()));
    assertEquals("kept", Files.readString(folder.resolve("out/earlier.txt")));
  }

  private static void expectLimit(Call call, String... phrases) {
    assertEquals(3, call.status(), call.err());
    assertEquals(
        1, call.err().lines().filter(line -> line.startsWith("lamp: ")).count(), call.err());
    assertFalse(call.err().contains("\tat ") || call.err().contains("\r"), call.err());
    for (String phrase : phrases) {
      assertTrue(call.err().contains(phrase), call.err());
    }
  }

  /** A process on the clock of {@link SteppedMain}, which stands still until it is moved. */
  private final class Run {
    private final Process process;
    private final BufferedReader err;

    Run(String javaOptions, String line) throws IOException {
      this("", javaOptions, line);
    }

    Run(String starter, String javaOptions, String line) throws IOException {
      String java =
          "exec " + starter + " \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 " + javaOptions;
      ProcessBuilder builder = shell.prepare(java + " lamp.cli.SteppedMain " + line + " --verbose");
      builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
      process = builder.start();
      started.add(process);
      err = process.errorReader(UTF_8);
    }

    /** Waits for a line of standard error that holds the phrase, and returns it. */
    String await(String phrase) throws IOException {
      StringBuilder seen = new StringBuilder();
      for (String line = err.readLine(); line != null; line = err.readLine()) {
        if (line.contains(phrase)) {
          return line;
        }
        seen.append(line).append('\n');
      }
      throw new AssertionError("It ended without '" + phrase + "':\n" + seen);
    }

    void setClock(int seconds) throws IOException {
      Files.write(folder.resolve("clock"), new byte[seconds]);
    }

    /** Moves the clock, and returns the rest of the output, without the lines of progress. */
    Call endAt(int seconds) throws Exception {
      setClock(seconds);
      int status = Shell.await(process);
      List<String> lines = err.lines().filter(line -> !line.matches("(lamp: )?\\[.*")).toList();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Call(status, out, String.join("\n", lines));
    }
  }

  private Run start(String line, String phase) throws IOException {
    Run run = new Run("", line);
    run.await(phase);
    return run;
  }

  @AfterEach
  void endWhatAFailedTestLeft() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void timeLimitStopsASearch() throws Exception {
    Call call = start("root dense.dat --ratio 2 --json --time-limit 1m", "the root").endAt(60);
    expectLimit(call, "limit was reached after 60.0 s", "There is no result", "--max-arity 3");
    assertEquals("", call.out());
  }

  @Test
  void hopelessRunNamesFindAndGoesOn() throws Exception {
    Run run = start("run dense.dat --labels labels.txt --time-limit 1m", "the root");
    run.setClock(9);
    assertTrue(run.await("No answer yet after 9.0 s").contains("'lamp find'"));
    expectLimit(run.endAt(60), "after 60.0 s", "- use 'lamp find'");
  }

  @Test
  void findReportsTheSizesThatWereFinishedInTime() throws Exception {
    String line = "find dense.dat --labels labels.txt --max-arity 30 --json --time-limit 1m";
    Call call = start(line + " >out.json", "Size 3").endAt(60);
    assertEquals(0, call.status(), call.err());
    Call result = new Call(0, Files.readString(folder.resolve("out.json")), "");
    assertTrue(result.number("depth") >= 2);
    assertTrue(result.json().get("warnings").toString().contains("time limit was reached"));
  }

  /** Python starts it, since a shell in the background would have it ignore Ctrl-C. */
  private Run interruptible(String line) throws IOException {
    String start =
        "import os, signal, sys; signal.signal(2, signal.SIG_DFL);"
            + " os.execv(sys.argv[1], sys.argv[1:])";
    Run run = new Run("'" + SharedData.tool("python3") + "' -c '" + start + "'", "", line);
    run.await("Size 3");
    run.setClock(2);
    run.await("[2.0 s]");
    run.setClock(4);
    run.await("[4.0 s]"); // the watch has run by now, and so catches the signal
    return run;
  }

  @Test
  void ctrlCKeepsTheFinishedSizes() throws Exception {
    Run run = interruptible("find dense.dat --labels labels.txt --max-arity 30 -o out/r.json");
    shell.run("kill -INT " + run.process.pid());
    Call call = run.endAt(4);
    assertEquals(130, call.status(), call.err());
    Call result = new Call(0, Files.readString(folder.resolve("out/r.json")), "");
    assertTrue(result.number("depth") >= 2);
    assertTrue(result.json().get("warnings").toString().contains("interrupted"), result.out());
  }

  /** One item marks the class, so the list is long. Nobody reads it, so the report cannot end. */
  @Test
  void secondCtrlCStopsAtOnce() throws Exception {
    Path data = folder.resolve("dense.dat");
    Files.writeString(data, Files.readString(data).replaceAll("(.*\\n.*)\\n", "$1 300\n"));
    Run run =
        interruptible(
            "find dense.dat --labels labels.txt --max-arity 30 --list all --top 300 --json");
    shell.run("kill -INT " + run.process.pid());
    run.await("Press Ctrl-C again");
    assertTrue(run.process.getInputStream().read() >= 0);
    shell.run("kill -INT " + run.process.pid());
    Call call = run.endAt(4);
    assertEquals(130, call.status(), call.err());
    assertTrue(call.err().contains("What was printed is incomplete"), call.err());
  }

  @Test
  void findWithNoFinishedSizeHasNoResult() throws Exception {
    expectLimit(start("find - --time-limit 1m", "Reading").endAt(60), "There is no result");
  }

  @Test
  void timeLimitStopsABlockedRead() throws Exception {
    expectLimit(
        start("run - --time-limit 1", "Reading").endAt(1), "standard input comes to an end");
  }

  @Test
  void timeLimitStopsABlockedWrite() throws Exception {
    Run run = start("mine equal.dat --support 1 --time-limit 1", "Listing");
    assertTrue(run.process.getInputStream().read() >= 0);
    expectLimit(run.endAt(1), "incomplete");
  }

  @Test
  void timeLimitLeavesNoFile() throws Exception {
    expectLimit(
        start("mine equal.dat --support 1 --time-limit 1 -o out/earlier.txt", "Listing").endAt(1));
    expectOutputFolderUntouched();
  }

  /**
   * The limit comes with the first garbage collection. Nobody reads the output, so it cannot end.
   */
  @Test
  void timeLimitHoldsWithAMillionNamesInASmallHeap() throws Exception {
    StringBuilder baskets = new StringBuilder();
    for (int name = 0; name < 1_000_000; name++) {
      baskets.append("product-").append(name).append(name % 5 == 4 ? "\n" : ",");
    }
    Files.writeString(folder.resolve("baskets.txt"), baskets);
    Run run =
        new Run(
            "-Xmx256m -XX:+UseParallelGC -Xlog:gc:stderr",
            "mine baskets.txt --format baskets --support 1 --time-limit 5");
    run.await("Pause");
    Call call = run.endAt(5);
    assertEquals(3, call.status(), call.err());
    assertTrue(call.err().contains("The time limit was reached after 5.0 s"), call.err());
  }

  /** The real clock, but no race: the job never ends, and any phase will do. */
  @Test
  void launcherHonoursTheTimeLimit() throws Exception {
    expectLimit(shell.run("lamp root dense.dat --ratio 2 --time-limit 0.2"), "time limit");
  }

  /** SIGTERM takes the path of Ctrl-C, which a test run in the background would ignore. */
  @Test
  void signalSaysHowFarItGotAndLeavesNoFile() throws Exception {
    Process process =
        shell.prepare("exec lamp mine equal.dat --support 7 --verbose -o out/earlier.txt").start();
    var err = process.errorReader(UTF_8);
    while (!err.readLine().contains("Listing itemsets")) {
      assertTrue(process.isAlive());
    }
    process.toHandle().destroy();
    assertTrue(Shell.await(process) > 128);
    String message = String.join("\n", err.lines().toList());
    assertTrue(message.contains("while listing itemsets, at support 7"), message);
    assertTrue(message.contains("raise --support"), message);
    expectOutputFolderUntouched();
  }

  @Test
  void closedPipeEndsQuietly() throws Exception {
    Call call = shell.run("{ lamp mine equal.dat --support 1; echo $? >status; } | head -n 1");
    assertEquals(1, call.text().lines().count());
    assertEquals("", call.err());
    assertEquals("0\n", Files.readString(folder.resolve("status")));
  }

  @Test
  void listingNeedsLittleMemory() throws Exception {
    String script = "JAVA_OPTS=-Xmx16m lamp mine equal.dat --support 1 --max-arity 3 | wc -l";
    assertEquals("" + (200 + 19_900 + 1_313_400), shell.run(script).text().strip());
  }

  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    Files.writeString(
        folder.resolve("large.dat"), Files.readString(folder.resolve("dense.dat")).repeat(30));
    Call call = shell.run("JAVA_OPTS=-Xmx16m lamp root large.dat --ratio 2");
    expectLimit(call, "Out of memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void terminalGetsABarOfItsWidthAndCtrlC() throws Exception {
    Files.writeString(
        folder.resolve("terminal.py"),
        """
        import fcntl, os, pty, signal, struct, sys, termios
        pid, terminal = pty.fork()
        if pid == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 64, 0, 0))
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            os.environ["TERM"] = "xterm"
            os.execvp("lamp", ["lamp", "mine", "dense.dat", "--support", "9", "--count"])
        seen = b""
        while b"support 9" not in seen:
            seen += os.read(terminal, 4096)
        os.write(terminal, b"\\x03")
        while b"more time" not in seen:
            seen += os.read(terminal, 4096)
        sys.stdout.buffer.write(seen)
        sys.exit(os.WEXITSTATUS(os.waitpid(pid, 0)[1]))
        """);
    Call call = shell.run("'" + SharedData.tool("python3") + "' terminal.py");
    assertEquals(130, call.status(), call.out() + call.err());
    assertTrue(call.out().contains("] Counting itemsets, support 9"), call.out());
    assertTrue(call.out().contains("\rlamp: Interrupted"), call.out());
    assertTrue(call.out().replace("^C", "").lines().allMatch(line -> line.length() <= 64));
  }
}
