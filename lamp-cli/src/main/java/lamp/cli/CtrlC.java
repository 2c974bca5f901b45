package lamp.cli;

import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * Catches Ctrl-C before Java begins to shut down. A shutdown hook would come too late: by then no
 * file may be begun, a cluster is left, and a second Ctrl-C waits for the first.
 */
record CtrlC(Runnable action) implements SignalHandler {
  /** Does nothing where the signal cannot be had, and Ctrl-C then ends the process as usual. */
  static void handleWith(Runnable action) {
    try {
      Signal.handle(new Signal("INT"), new CtrlC(action));
    } catch (IllegalArgumentException reserved) {
      DebugLog.debug("Ctrl-C cannot be caught.", reserved);
    }
  }

  @Override
  public void handle(Signal signal) {
    action.run();
  }
}
