package lamp.miner.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import lamp.api.Transactions;

/** Runs tasks in this process, out of order and some of them twice, and reports every run. */
final class UnrulyCluster implements ExecutorPool {
  /** Splits every shard, ends each task at once, and allows it few results. */
  static final Granularity FINEST = new Granularity(0, 0, 256);

  private static final ExecutorService THREADS =
      Executors.newFixedThreadPool(
          2,
          work -> {
            Thread thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
          });

  final AtomicInteger tasks = new AtomicInteger();
  final AtomicInteger largestOutput = new AtomicInteger();
  private final Random random = new Random(1);

  SparkMiner miner(Granularity granularity) {
    return new SparkMiner(monitor -> this, granularity);
  }

  @Override
  public int cores() {
    return 3;
  }

  @Override
  public Shared<Transactions> share(Transactions rows) {
    return () -> rows;
  }

  @Override
  public Shared<byte[]> share(byte[] bytes) {
    return () -> bytes;
  }

  @Override
  public TaskSet submit(
      Assignment assignment, List<byte[]> inputs, ObjIntConsumer<byte[]> outputs) {
    tasks.addAndGet(inputs.size());
    List<Integer> order = new ArrayList<>();
    for (int task = 0; task < inputs.size(); task++) {
      order.addAll(Collections.nCopies(random.nextInt(4) == 0 ? 2 : 1, task));
    }
    Collections.shuffle(order, random);
    AtomicBoolean killed = new AtomicBoolean();
    List<CompletableFuture<Void>> runs = new ArrayList<>();
    for (int task : order) {
      Runnable run =
          () -> {
            byte[] output = assignment.run(inputs.get(task), killed::get);
            largestOutput.accumulateAndGet(output.length, Math::max);
            outputs.accept(output, task);
          };
      runs.add(CompletableFuture.runAsync(run, THREADS));
    }
    return new TaskSet() {
      @Override
      public void check() {
        runs.forEach(run -> run.getNow(null));
      }

      @Override
      public void cancel() {
        killed.set(true);
      }
    };
  }

  @Override
  public void close() {}
}
