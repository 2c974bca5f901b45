package lamp.miner.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lamp.api.InputException;
import lamp.api.Monitor;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Option;

/** Starts a Spark context, or joins the one that the program already has. */
final class SparkLaunch {
  /** Spark itself waits a full minute for a standalone master that does not answer. */
  private static final long STANDALONE_SECONDS = 45;

  private static final long EXECUTOR_NOTICE_SECONDS = 30;
  private static final long POLL_MILLIS = 50;

  private static final Executor OWN_THREAD =
      work -> {
        Thread thread = new Thread(work, "lamp-spark-launch");
        thread.setDaemon(true);
        thread.start();
      };

  private SparkLaunch() {}

  static ExecutorPool connect(String master, Monitor monitor) {
    Option<SparkContext> active = SparkContext$.MODULE$.getActive();
    if (active.isDefined()) {
      return new SparkCluster(JavaSparkContext.fromSparkContext(active.get()), () -> {});
    }
    if (master.isBlank()) {
      throw new InputException(
          "The spark miner needs a master. Give --spark-master URL, such as spark://HOST:7077, or"
              + " set the system property spark.master.");
    }
    CompletableFuture<ExecutorPool> started =
        CompletableFuture.supplyAsync(() -> start(master), OWN_THREAD);
    try {
      return await(started, master, monitor);
    } catch (RuntimeException e) {
      closeWhenReady(started);
      throw e;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // a start that fails leaves nothing to close
  private static void closeWhenReady(CompletableFuture<ExecutorPool> started) {
    started.thenAccept(ExecutorPool::close);
  }

  private static ExecutorPool await(
      CompletableFuture<ExecutorPool> started, String master, Monitor monitor) {
    long since = System.nanoTime();
    while (true) {
      try {
        return started.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        monitor.check();
        // Spark calls the master once its environment is up. A slow start is not the master's
        // fault.
        SparkEnv environment = SparkEnv.get();
        since = environment == null || environment.isStopped() ? System.nanoTime() : since;
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - since);
        if (StandaloneMaster.isNamedBy(master) && seconds >= STANDALONE_SECONDS) {
          throw StandaloneMaster.unreachable(
              master, "it gave no answer in " + STANDALONE_SECONDS + " seconds");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The work was interrupted.");
      } catch (ExecutionException e) {
        throw e.getCause() instanceof InputException refusal
            ? refusal
            : new InputException(
                "Spark could not start with the master " + master + ": " + e.getCause(), e);
      }
    }
  }

  private static ExecutorPool start(String master) {
    StandaloneMaster.checkReachable(master);
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "LAMP")
            .setIfMissing("spark.log.level", "ERROR")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    boolean local = master.equals("local") || master.startsWith("local[");
    if (local) {
      notice("The Spark master is " + master + ", so all the work stays on this machine.");
    }
    ShippedJars jars = new ShippedJars();
    try {
      if (!local && !Boolean.getBoolean("SPARK_SUBMIT")) {
        List<String> all = new ArrayList<>(jars.gather(SparkContext.class));
        all.add(conf.get("spark.jars", ""));
        conf.set("spark.jars", String.join(",", all));
      }
      JavaSparkContext context = new JavaSparkContext(conf);
      if (!local) {
        CompletableFuture.delayedExecutor(EXECUTOR_NOTICE_SECONDS, TimeUnit.SECONDS, OWN_THREAD)
            .execute(() -> noticeIfAlone(context.sc()));
      }
      return new SparkCluster(
          context,
          () -> {
            context.close();
            jars.close();
          });
    } catch (RuntimeException | Error e) {
      jars.close();
      throw e;
    }
  }

  private static void noticeIfAlone(SparkContext context) {
    if (!context.isStopped() && context.getExecutorIds().isEmpty()) {
      notice(
          "Still waiting for Spark executors. Check that the cluster has workers with free cores"
              + " and spark.executor.memory to spare.");
    }
  }

  /** Spark's log is turned down to errors, so what a user must know goes past it. */
  private static void notice(String text) {
    System.err.println("lamp: " + text);
  }
}
