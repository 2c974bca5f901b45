package lamp.miner.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import lamp.api.Step;
import org.jspecify.annotations.Nullable;

/**
 * All that a task did. It has no other effect, so running it twice and using one report is safe.
 *
 * @param batches the serialized results of the ranges it finished
 * @param left the ranges it did not finish, in order
 * @param support the highest minimum support that its results ask for
 * @param stops whether its results end the run
 * @param times the nanoseconds that each finished shard took
 * @param wasted the nanoseconds of work that it discarded
 * @param overran whether it discarded a shard for taking too long
 * @param failure what the miner or a visitor threw
 */
record TaskResult(
    List<byte[]> batches,
    List<ShardRange> left,
    int support,
    boolean stops,
    List<Long> times,
    long wasted,
    boolean overran,
    @Nullable Throwable failure)
    implements Serializable {
  static TaskResult failed(Throwable failure) {
    return new TaskResult(List.of(), List.of(), 0, true, List.of(), 0, false, failure);
  }

  /** Throws what the task met, if it failed. */
  void throwFailure() {
    if (failure instanceof OutOfMemoryError) {
      throw new OutOfMemoryError("An executor ran out of memory. Raise spark.executor.memory.");
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  /** Hands the results to the original action, and tells what the task asked of the run. */
  @SuppressWarnings("unchecked") // a copy of the action wrote the parts
  <R extends Serializable> Step mergeInto(Action<R> action) {
    for (byte[] batch : batches) {
      SerializedObjects.forEach(batch, UnaryOperator.identity(), part -> action.merge((R) part));
    }
    return stops ? Step.STOP : Step.raiseSupport(support);
  }

  long bytes() {
    return batches.stream().mapToLong(batch -> batch.length).sum();
  }
}
