package lamp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lamp.testkit.SharedData;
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

  @Test
  void timeLimitStopsASearch() throws Exception {
    Call call = shell.run("lamp root dense.dat --ratio 2 --json --time-limit 1");
    expectLimit(call, "time limit", "There is no result", "To make it feasible");
    assertEquals("", call.out());
  }

  @Test
  void timeLimitStopsABlockedRead() throws Exception {
    expectLimit(shell.run("lamp run - --time-limit 0.3"), "standard input comes to an end");
  }

  @Test
  void timeLimitStopsABlockedWrite() throws Exception {
    Process process = shell.prepare("exec lamp mine equal.dat --support 1 --time-limit 1").start();
    int status = Shell.await(process);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    boolean printed = process.getInputStream().read() >= 0;
    expectLimit(new Call(status, "", err), printed ? "incomplete" : "time limit");
  }

  @Test
  void timeLimitLeavesNoFile() throws Exception {
    expectLimit(shell.run("lamp mine equal.dat --support 1 --time-limit 0.5 -o out/earlier.txt"));
    expectOutputFolderUntouched();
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
