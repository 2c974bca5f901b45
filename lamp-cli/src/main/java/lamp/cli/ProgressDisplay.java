package lamp.cli;

import java.time.Duration;
import java.util.function.Supplier;
import lamp.report.Prose;

/** Shows on standard error how far a run has got: as a bar on a terminal, or as plain lines. */
final class ProgressDisplay {
  private static final long QUIET_MILLIS = 400;
  private static final long LINE_MILLIS = 1000;

  private final StandardStreams console;
  private final boolean lines;
  private final Supplier<Duration> elapsed;
  private volatile Progress place = new Progress("Starting", 0, Progress.UNKNOWN);
  private volatile double share = Progress.UNKNOWN;
  private volatile boolean ended;
  private long nextLine = LINE_MILLIS;

  ProgressDisplay(StandardStreams console, boolean lines, Supplier<Duration> elapsed) {
    this.console = console;
    this.lines = lines;
    this.elapsed = elapsed;
  }

  /** Returns whether the phase or its support has changed. */
  boolean enter(String name, int support) {
    Progress before = place;
    boolean begun = !name.equals(before.phase());
    boolean changed = begun || support != before.support();
    if (changed) {
      share = Progress.UNKNOWN;
      place = new Progress(name, support, Progress.UNKNOWN);
    }
    if (begun) {
      log(now().describe());
    }
    return changed;
  }

  void progress(double done) {
    share = done >= 0 ? Math.min(1, done) : Progress.UNKNOWN;
  }

  /** The name of the current phase. */
  String phaseName() {
    return place.phase();
  }

  /** Such as "after 3.2 s, while counting itemsets, at support 7". */
  String position() {
    return "after " + Progress.seconds(millis()) + ", " + activity();
  }

  /** Such as "while counting itemsets, at support 7". */
  String activity() {
    return "while " + now().clause();
  }

  /** Redraws the bar, or writes a line if one is due. A day's run makes a few hundred lines. */
  synchronized void refresh() {
    long millis = millis();
    if (lines && millis >= nextLine) {
      nextLine = millis + Math.max(LINE_MILLIS, millis / 20);
      log(now().describe());
    } else if (!lines && !ended && console.errWidth() != Prose.NO_WIDTH && millis > QUIET_MILLIS) {
      console.showStatus(now().bar(millis, console.errWidth()));
    }
  }

  /** Removes the bar, and shows nothing more. The last line says so if the work came to its end. */
  synchronized void end(boolean finished) {
    console.clearStatus();
    if (finished) {
      log("Ended");
    }
    ended = true;
  }

  private Progress now() {
    Progress known = place;
    return new Progress(known.phase(), known.support(), share);
  }

  private long millis() {
    return elapsed.get().toMillis();
  }

  private void log(String line) {
    if (lines && !ended) {
      console.tell("[" + Progress.seconds(millis()) + "] " + line);
    }
  }
}
