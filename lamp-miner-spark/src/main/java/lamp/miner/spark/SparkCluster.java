package lamp.miner.spark;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import lamp.api.Transactions;
import org.apache.spark.FutureAction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * An {@link ExecutorPool} on a Spark context. A task set is a Spark job whose results are taken one
 * by one.
 */
final class SparkCluster implements ExecutorPool {
  /** The whole data, and a few samples or groups. Spark frees a broadcast once it is unused. */
  private static final int MOST_REMEMBERED = 4;

  private final JavaSparkContext context;
  private final Runnable closer;
  private final Map<Transactions, Shared<Transactions>> shared = new LinkedHashMap<>();

  SparkCluster(JavaSparkContext context, Runnable closer) {
    this.context = context;
    this.closer = closer;
  }

  @Override
  public int cores() {
    return context.defaultParallelism();
  }

  @Override
  public synchronized Shared<Transactions> share(Transactions data) {
    Shared<Transactions> handle = shared.remove(data);
    if (handle == null) {
      handle = new Handle<>(context.broadcast(data));
    }
    shared.put(data, handle);
    if (shared.size() > MOST_REMEMBERED) {
      shared.remove(shared.keySet().iterator().next());
    }
    return handle;
  }

  @Override
  public Shared<byte[]> share(byte[] bytes) {
    return new Handle<>(context.broadcast(bytes));
  }

  @Override
  public TaskSet submit(
      Assignment assignment, List<byte[]> inputs, ObjIntConsumer<byte[]> outputs) {
    List<Object> tasks = IntStream.range(0, inputs.size()).<Object>mapToObj(task -> task).toList();
    return new Submitted(
        context
            .sc()
            .submitJob(
                context.parallelize(inputs, inputs.size()).rdd(),
                new Task(assignment),
                CollectionConverters.asScala(tasks).toList(),
                (task, output) -> {
                  outputs.accept(output, (Integer) task);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT));
  }

  @Override
  public void close() {
    closer.run();
  }

  private record Handle<T>(Broadcast<T> broadcast) implements Shared<T> {
    @Override
    public T get() {
      return broadcast.value();
    }
  }

  private record Task(Assignment assignment)
      implements Function1<Iterator<byte[]>, byte[]>, Serializable {
    @Override
    public byte[] apply(Iterator<byte[]> input) {
      return assignment.run(input.next(), TaskContext.get()::isInterrupted);
    }
  }

  private record Submitted(FutureAction<BoxedUnit> action) implements TaskSet {
    @Override
    public void check() {
      if (action.isCompleted() && action.value().get().isFailure()) {
        Throwable cause = action.value().get().failed().get();
        throw new IllegalStateException("The Spark job failed: " + cause.getMessage(), cause);
      }
    }

    @Override
    public void cancel() {
      action.cancel();
    }
  }
}
