package lamp.stats.internal;

import java.util.function.BooleanSupplier;
import lamp.api.Monitor;
import org.jspecify.annotations.Nullable;

/** A caller's monitor that also cancels the work at a time limit or an interrupt. */
public record LimitedMonitor(
    Monitor caller, @Nullable BooleanSupplier timeLimit, @Nullable BooleanSupplier interrupt)
    implements Monitor {
  /** Whether the work is cancelled, but what is finished is still wanted. */
  public boolean keepsFinished() {
    return cancelled() && !caller.cancelled();
  }

  /** Whether the user has asked to stop. */
  public boolean interrupted() {
    return interrupt != null && interrupt.getAsBoolean();
  }

  @Override
  public boolean cancelled() {
    return caller.cancelled() || interrupted() || (timeLimit != null && timeLimit.getAsBoolean());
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
