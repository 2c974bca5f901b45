package lamp.miner.spark;

import java.io.NotSerializableException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import lamp.api.InputException;
import lamp.api.Transactions;
import lamp.miner.spark.ExecutorPool.Shared;

/** An action as it once stood. Any transactions in it are left out, and travel by broadcast. */
record Snapshot(Shared<byte[]> bytes, List<Shared<Transactions>> data) implements Serializable {
  /** Less than this is cheaper to send with each task set than to broadcast on its own. */
  private static final int SMALL_BYTES = 1 << 16;

  private record Placeholder(int index) implements Serializable {}

  static Snapshot of(Action<?> action, ExecutorPool cluster) {
    List<Shared<Transactions>> data = new ArrayList<>();
    SerializedObjects wire =
        new SerializedObjects(
            object -> {
              if (object instanceof Transactions rows) {
                data.add(cluster.share(rows));
                return new Placeholder(data.size() - 1);
              }
              return object;
            });
    try {
      byte[] bytes = wire.add(action).finish();
      return new Snapshot(bytes.length < SMALL_BYTES ? () -> bytes : cluster.share(bytes), data);
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof NotSerializableException cause) {
        throw new InputException(
            ("This analysis cannot be distributed: it holds a " + cause.getMessage())
                + ", which cannot be sent to the executors. Use another miner.",
            e);
      }
      throw e;
    }
  }

  Action<?> copy() {
    return (Action<?>)
        SerializedObjects.read(
            bytes.get(),
            object -> object instanceof Placeholder place ? data.get(place.index).get() : object);
  }
}
