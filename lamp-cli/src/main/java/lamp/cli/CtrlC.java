package lamp.cli;

import java.lang.reflect.Proxy;

/**
 * Catches Ctrl-C before Java begins to shut down. A shutdown hook would come too late: by then no
 * file may be begun, a cluster is left, and a second Ctrl-C waits for the first. The JDK's class
 * for signals is optional, and so is reached by reflection.
 */
final class CtrlC {
  private CtrlC() {}

  /** Does nothing where the signal cannot be had, and Ctrl-C then ends the process as usual. */
  static void handleWith(Runnable action) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Object proxy =
          Proxy.newProxyInstance(
              CtrlC.class.getClassLoader(),
              new Class<?>[] {handler},
              (self, method, arguments) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(action, arguments);
                }
                action.run();
                return null;
              });
      Object interrupt = signal.getConstructor(String.class).newInstance("INT");
      signal.getMethod("handle", signal, handler).invoke(null, interrupt, proxy);
    } catch (ReflectiveOperationException e) {
      DebugLog.debug("Ctrl-C cannot be caught.", e);
    }
  }
}
