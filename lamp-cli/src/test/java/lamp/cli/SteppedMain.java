package lamp.cli;

import java.io.File;
import java.time.Duration;
import java.util.List;

/**
 * The command line as a process, on a clock that a test moves: it shows a second for each byte of
 * the file {@code clock} in the working folder.
 */
final class SteppedMain {
  private SteppedMain() {}

  public static void main(String[] args) {
    File clock = new File("clock");
    System.exit(
        Main.run(
            List.of(args), StandardStreams.ofProcess(), () -> Duration.ofSeconds(clock.length())));
  }
}
