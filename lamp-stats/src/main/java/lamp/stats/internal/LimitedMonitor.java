package lamp.stats.internal;

import java.util.function.BooleanSupplier;
import lamp.api.Monitor;

/** A caller's monitor that also cancels the work once a time limit is reached. */
public record LimitedMonitor(Monitor caller, BooleanSupplier limitReached) implements Monitor {
  /** Whether it is the limit alone that cancels the work. */
  public boolean outOfTime() {
    return limitReached.getAsBoolean() && !caller.cancelled();
  }

  @Override
  public boolean cancelled() {
    return caller.cancelled() || limitReached.getAsBoolean();
  }

  @Override
  public void check() {
    caller.check();
    Monitor.super.check();
  }

  @Override
  public void phase(String name, int support) {
    caller.phase(name, support);
  }

  @Override
  public void progress(double share) {
    caller.progress(share);
  }
}
