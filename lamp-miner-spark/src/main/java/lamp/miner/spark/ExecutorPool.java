package lamp.miner.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;
import lamp.api.Transactions;

/** The little that mining asks of a cluster. Several threads may use one at once. */
interface ExecutorPool extends AutoCloseable {
  /** A handle on a value that each executor fetches once. */
  interface Shared<T> extends Serializable {
    T get();
  }

  /** Tasks that were submitted together. */
  interface TaskSet {
    /** Throws if the cluster has given up on one of the tasks. */
    void check();

    void cancel();
  }

  /** How many tasks can run at once just now. */
  int cores();

  /** Shares the data, unless it was shared lately. */
  Shared<Transactions> share(Transactions data);

  Shared<byte[]> share(byte[] bytes);

  /**
   * Starts one task for each input, and returns at once. A task may run any number of times.
   *
   * @param outputs takes a task's output and its index, on any thread
   */
  TaskSet submit(Assignment assignment, List<byte[]> inputs, ObjIntConsumer<byte[]> outputs);

  @Override
  void close();
}
