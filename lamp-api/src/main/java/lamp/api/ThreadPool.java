package lamp.api;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The threads behind {@link Workers}. An idle one waits a second for more work, since groups,
 * shards and step-by-step searches make many runs that are shorter than starting a thread.
 */
final class ThreadPool implements ThreadFactory, Thread.UncaughtExceptionHandler {
  /** Address space only, until used. It lets a search recurse once for each item of a long row. */
  private static final long STACK_BYTES = 512L << 20;

  private static final Executor THREADS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), new ThreadPool());

  private ThreadPool() {}

  /** Starts the work at once, under the caller's context class loader. */
  static void execute(Runnable work) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    THREADS.execute(
        new Runnable() {
          @Override
          public void run() {
            Thread.currentThread().setContextClassLoader(loader);
            work.run();
          }
        });
  }

  @Override
  public Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "lamp-worker", STACK_BYTES, false);
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler(this);
    return thread;
  }

  /**
   * Work reports its own failures. This is an idle thread that met a full heap, and may just end.
   */
  @Override
  public void uncaughtException(Thread thread, Throwable failure) {}
}
