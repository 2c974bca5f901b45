package lamp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import lamp.report.Prose;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private Duration elapsed = Duration.ZERO;

  private ProgressDisplay display(boolean lines, int width) {
    StandardStreams console =
        new StandardStreams(OutputStream.nullOutputStream(), err, Prose.NO_WIDTH, width);
    return new ProgressDisplay(console, lines, () -> elapsed);
  }

  @Test
  void phaseWithinASizeReadsAsASentence() {
    ProgressDisplay display = display(false, Prose.NO_WIDTH);
    display.enter("Size 2: finding the root", 5);
    elapsed = Duration.ofMillis(3250);
    assertEquals("after 3.2 s, while finding the root (size 2), at support 5", display.position());
  }

  @Test
  void barAppearsOnlyOnceARunHasTakenAWhile() {
    ProgressDisplay display = display(false, 80);
    display.enter("Size 2: finding the root", 5);
    display.progress(0.5);
    display.refresh();
    assertEquals("", err.toString(UTF_8));
    elapsed = Duration.ofSeconds(1);
    display.refresh();
    assertEquals(
        "\r[##########----------] Size 2: finding the root, support 5  50%  1 s",
        err.toString(UTF_8));
  }

  @Test
  void linesThinOutOverADay() {
    ProgressDisplay display = display(true, Prose.NO_WIDTH);
    for (int second = 0; second < 86_400; second++) {
      elapsed = Duration.ofSeconds(second);
      display.refresh();
    }
    long lines = err.toString(UTF_8).lines().count();
    assertTrue(lines > 100 && lines < 300, lines + " lines");
  }
}
