package lamp.io.console;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamp.api.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * A monitor for a program that does one run. It shows progress as lines, and <em>ends the
 * process</em> on Ctrl-C or at the time limit, saying how far the run got.
 *
 * @deprecated A library should not end the process. Give {@link lamp.stats.Lamp} a {@link Monitor}
 *     and a time limit of your own.
 */
@Deprecated(since = "1.2.0")
public final class Supervisor implements Monitor {
  /** The exit status at the time limit. */
  public static final int TIME_IS_UP = 3;

  private static final Duration NEVER = Duration.ofNanos(Long.MAX_VALUE);

  private final Console console;
  private final boolean lines;
  private final Supplier<Duration> elapsed;
  private final Advice advice;
  private volatile Duration limit = NEVER;
  private volatile Duration reminder = NEVER;
  private volatile @Nullable Consumer<String> log;
  private volatile String phase = "Starting";
  private volatile int support;
  private volatile double share;
  private volatile int status;
  private volatile boolean ended;

  /** What a user is told beside the state of the run. */
  public interface Advice {
    /** What would let a run end sooner, given the phase in which it was stopped. */
    String time(String phase);

    /** What would let it do with less memory. */
    String memory(String phase);

    /** What to consider while a run that has no answer yet goes on. */
    String meanwhile();
  }

  /**
   * Does nothing until it is started.
   *
   * @param lines whether to report progress also into a pipe, and from the start
   * @param elapsed tells how long the run has taken
   */
  public Supervisor(Console console, boolean lines, Supplier<Duration> elapsed, Advice advice) {
    this.console = console;
    this.lines = lines;
    this.elapsed = elapsed;
    this.advice = advice;
  }

  /** Begins to watch. The log, if there is one, hears of each change of phase or support. */
  public void start(@Nullable Consumer<String> phaseLog) {
    log = phaseLog;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop("Interrupted", 130)));
    Thread watcher = new Thread(this::watch, "lamp-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** Sets the time limit, counted from the start of the run, or lifts it. */
  public void limit(@Nullable Duration newLimit) {
    limit = newLimit == null ? NEVER : newLimit;
  }

  /** Tells work that stops by itself whether the limit is reached. It gets 10 s to conclude. */
  public synchronized BooleanSupplier handOverLimit() {
    Duration handed = limit;
    limit = handed.plusSeconds(10);
    return () -> passed(handed);
  }

  /** Says once, if the run is still going after this delay, that it has no answer yet. */
  public synchronized void remind(Duration delay) {
    reminder = elapsed.get().plus(delay);
  }

  /** Withdraws the reminder. */
  public synchronized void answered() {
    reminder = NEVER;
  }

  /** Stops the run as its time limit would. Returns false if it had already ended. */
  public boolean timeIsUp() {
    return stop("The time limit was reached", TIME_IS_UP);
  }

  /**
   * Ends the watch, so that no stop is reported from now on.
   *
   * @return 0, or the exit status of a stop that came first
   */
  public synchronized int finish() {
    ended = true;
    return status;
  }

  /** Tells where the heap ran out, and what to do. */
  public void tellOutOfMemory() {
    console.tell("Out of memory " + position() + ". " + loss() + "\n" + advice.memory(phase));
  }

  /** A sentence on what is left of a run that does not finish. */
  public String loss() {
    return console.written()
        ? "What was printed is incomplete: do not use it."
        : "There is no result.";
  }

  @Override
  public boolean cancelled() {
    return status != 0;
  }

  @Override
  public void phase(String name, int newSupport) {
    boolean begun = !name.equals(phase);
    Consumer<String> phaseLog = log;
    if (phaseLog != null && (begun || newSupport != support)) {
      phaseLog.accept(name + ", support " + newSupport);
    }
    phase = name;
    support = newSupport;
    share = 0;
    if (begun && lines) {
      showProgress();
    }
  }

  @Override
  public void progress(double done) {
    share = done;
  }

  private void watch() {
    Duration nextLine = Duration.ofSeconds(1);
    while (!ended && !passed(limit)) {
      if (passed(reminder)) {
        answered();
        console.tell("No answer yet " + position() + ". " + advice.meanwhile());
      }
      if (passed(nextLine) && (lines || console.errWidth() > 0)) {
        nextLine = elapsed.get().plusSeconds(1 + elapsed.get().toSeconds() / 20);
        showProgress();
      }
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(50));
    }
    if (timeIsUp()) {
      System.exit(TIME_IS_UP);
    }
  }

  private boolean passed(Duration time) {
    return elapsed.get().compareTo(time) >= 0;
  }

  private void showProgress() {
    console.tell(
        "[" + seconds() + "] " + phase + (share > 0 ? ", " + (int) (100 * share) + "%" : ""));
  }

  private String position() {
    return "after " + seconds() + ", while " + phase.toLowerCase(Locale.ROOT);
  }

  private String seconds() {
    return String.format(Locale.ROOT, "%.1f s", elapsed.get().toMillis() / 1000.0);
  }

  private synchronized boolean stop(String reason, int exitStatus) {
    if (ended) {
      return false;
    }
    ended = true;
    status = exitStatus;
    String message = reason + " " + position() + ". " + loss() + "\n" + advice.time(phase);
    console.seal();
    console.tell(message);
    return true;
  }
}
