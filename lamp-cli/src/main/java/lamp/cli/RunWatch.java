package lamp.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamp.api.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Watches the one run. It shows progress, and ends the process on Ctrl-C or at the time limit,
 * saying how far the run got. It does not wait for the work to notice, since that may be blocked on
 * a stream or be inside someone's plugin.
 */
final class RunWatch implements Monitor {
  /** The exit status at the time limit. */
  static final int TIME_IS_UP = 3;

  /** What shells report for a process that Ctrl-C ended. */
  private static final int INTERRUPTED = 130;

  private static final Duration NEVER = Duration.ofNanos(Long.MAX_VALUE);
  private static final Duration TIME_TO_CONCLUDE = Duration.ofSeconds(10);
  private static final Duration GRACE = Duration.ofMillis(500);
  private static final long TICK_NANOS = 50_000_000;

  private final StandardStreams console;
  private final Supplier<Duration> elapsed;
  private final ProgressDisplay display;
  private final Advice advice;
  private volatile Duration limit = NEVER;
  private volatile @Nullable Consumer<String> log;
  private Duration handedLimit = NEVER;
  private volatile boolean handedLimitReached;
  private boolean handedOver;
  private boolean catching;
  private volatile boolean interrupted;
  private volatile int stopStatus;
  private Duration reminder = NEVER;
  private boolean finished;

  /**
   * Does nothing until it is started.
   *
   * @param lines whether to report progress as plain lines, also into a pipe, in place of a bar
   * @param elapsed tells how long the run has taken
   */
  RunWatch(StandardStreams console, boolean lines, Supplier<Duration> elapsed, Advice advice) {
    this.console = console;
    this.elapsed = elapsed;
    this.advice = advice;
    display = new ProgressDisplay(console, lines, elapsed);
  }

  /** Begins to watch. The log, if there is one, hears of each change of phase or support. */
  void start(@Nullable Consumer<String> phaseLog) {
    log = phaseLog;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop("Interrupted", INTERRUPTED)));
    daemon(this::watch);
  }

  /** Sets the time limit, counted from the start of the run, or lifts it. */
  void limit(@Nullable Duration newLimit) {
    limit = newLimit == null ? NEVER : newLimit;
  }

  /** Tells work that stops by itself whether the limit is reached. It gets 10 s to conclude. */
  synchronized BooleanSupplier handOverLimit() {
    handedLimit = limit;
    limit = limit.equals(NEVER) ? NEVER : limit.plus(TIME_TO_CONCLUDE);
    return () -> handedLimitReached;
  }

  /**
   * Tells work that stops by itself whether Ctrl-C was pressed. A second one stops the process at
   * once, as does the first after {@link #takeBack}.
   */
  synchronized BooleanSupplier handOverCtrlC() {
    handedOver = true;
    return () -> interrupted;
  }

  /** The work has concluded, and its result may take as long to write as it needs. */
  synchronized void takeBack() {
    handedOver = false;
    limit = NEVER;
  }

  /** Ends a run that was asked to conclude, and had no result yet. Returns false if it was not. */
  boolean giveUp() {
    return interrupted ? stop("Interrupted", INTERRUPTED) : handedLimitReached && timeIsUp();
  }

  private void onCtrlC() {
    synchronized (this) {
      if (handedOver && !interrupted && isRunning()) {
        interrupted = true;
        console.tell(Messages.of("concluding"));
        return;
      }
    }
    System.exit(INTERRUPTED);
  }

  /** Says once, if the run is still going after this delay, that it has no answer yet. */
  synchronized void remind(Duration delay) {
    reminder = elapsed.get().plus(delay);
  }

  /** Withdraws the reminder. */
  synchronized void answered() {
    reminder = NEVER;
  }

  /** Stops the run as its time limit would. Returns false if it had already ended. */
  private boolean timeIsUp() {
    return stop("The time limit was reached", TIME_IS_UP);
  }

  /**
   * Ends the watch, so that no stop is reported from now on.
   *
   * @return 0, or the exit status of a stop or an interrupt that came first
   */
  synchronized int finish() {
    if (isRunning()) {
      finished = true;
      display.end(true);
    }
    return stopStatus == 0 && interrupted ? INTERRUPTED : stopStatus;
  }

  /** Tells where the heap ran out, and what to do. */
  void tellOutOfMemory() {
    String ways = advice.memory(display.phaseName());
    console.tell("Out of memory " + display.activity() + ". " + loss() + "\n" + ways);
  }

  /** A sentence on what is left of a run that does not finish. */
  String loss() {
    return console.written()
        ? "What was printed is incomplete: do not use it."
        : "There is no result.";
  }

  @Override
  public boolean cancelled() {
    return stopStatus != 0;
  }

  @Override
  public void phase(String name, int support) {
    Consumer<String> phaseLog = log;
    if (!cancelled() && display.enter(name, support) && phaseLog != null) {
      phaseLog.accept(name + ", support " + support);
    }
  }

  @Override
  public void progress(double share) {
    display.progress(share);
  }

  private boolean isRunning() {
    return !finished && !cancelled();
  }

  private void watch() {
    LockSupport.parkNanos(TICK_NANOS);
    if (!limit.equals(NEVER)) {
      // A rehearsal: to load its classes in a full heap would cost a collection for each.
      stopMessage("");
    }
    while (tick()) {
      LockSupport.parkNanos(TICK_NANOS);
    }
    if (timeIsUp()) {
      System.exit(TIME_IS_UP);
    }
  }

  /** Returns whether the run goes on. */
  private synchronized boolean tick() {
    try {
      if (handedOver && !catching) {
        catching = true;
        CtrlC.handleWith(this::onCtrlC); // on this thread, so that no short run waits for it
      }
      handedLimitReached = elapsed.get().compareTo(handedLimit) >= 0;
      if (elapsed.get().compareTo(limit) >= 0) {
        return false;
      }
      if (isRunning() && elapsed.get().compareTo(reminder) >= 0) {
        reminder = NEVER;
        console.tell("No answer yet " + display.position() + ". " + advice.meanwhile());
      }
      display.refresh();
    } catch (OutOfMemoryError e) {
      return true; // the work meets the same error, and reports it
    }
    return isRunning();
  }

  private synchronized boolean stop(String reason, int status) {
    if (!isRunning()) {
      return false;
    }
    stopStatus = status; // first, so that the work lets go of a full heap
    String message;
    try {
      message = stopMessage(reason);
    } catch (OutOfMemoryError e) {
      Uninterruptibles.sleepUninterruptibly(GRACE);
      message = stopMessage(reason);
    }
    daemon(this::haltSoon);
    display.end(false);
    console.seal();
    console.tell(message);
    return true;
  }

  private String stopMessage(String reason) {
    String ways = advice.time(display.phaseName());
    return reason + " " + display.position() + ". " + loss() + "\n" + ways;
  }

  /** The shutdown hooks, which may delete a file or leave a cluster, get a moment and no more. */
  private void haltSoon() {
    Uninterruptibles.sleepUninterruptibly(GRACE);
    Runtime.getRuntime().halt(stopStatus);
  }

  private static void daemon(Runnable work) {
    Thread thread = new Thread(work, "lamp-watch");
    thread.setDaemon(true);
    thread.start();
  }
}
