package lamp.io.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** The deprecated classes still do what release 1.1.0 said of them. */
@SuppressWarnings("deprecation")
class SupervisorTest implements Supervisor.Advice {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Console console = new Console(out, err, 0, 0);
  private Duration elapsed = Duration.ZERO;
  private final Supervisor supervisor = new Supervisor(console, true, () -> elapsed, this);

  @Test
  void aStopCancelsTheWorkAndSealsTheOutput() throws IOException {
    console.out().append("half").flush();
    supervisor.phase("Counting", 3);
    elapsed = Duration.ofMillis(2500);

    assertTrue(supervisor.timeIsUp());

    assertTrue(supervisor.cancelled());
    assertEquals(3, supervisor.finish());
    assertThrows(CancellationException.class, () -> console.out().append("more").flush());
    assertEquals("half", out.toString(UTF_8));
    assertEquals(
        """
        lamp: [0.0 s] Counting
        lamp: The time limit was reached after 2.5 s, while counting. What was printed is \
        incomplete: do not use it.
        Skip Counting.
        """,
        err.toString(UTF_8));
  }

  @Test
  void aLimitThatIsHandedOverFollowsTheClock() {
    supervisor.limit(Duration.ofSeconds(5));
    BooleanSupplier reached = supervisor.handOverLimit();
    assertFalse(reached.getAsBoolean());
    elapsed = Duration.ofSeconds(5);
    assertTrue(reached.getAsBoolean());
    assertEquals(0, supervisor.finish());
    assertFalse(supervisor.timeIsUp());
  }

  @Override
  public String time(String phase) {
    return "Skip " + phase + ".";
  }

  @Override
  public String memory(String phase) {
    return "";
  }

  @Override
  public String meanwhile() {
    return "";
  }
}
