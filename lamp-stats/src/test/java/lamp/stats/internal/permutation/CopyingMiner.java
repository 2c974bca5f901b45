package lamp.stats.internal.permutation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.testkit.ReferenceMiner;

/** Treats a collector as a cluster does: every few visits go to a fresh serialized copy. */
final class CopyingMiner extends ReferenceMiner {
  private static final int VISITS_PER_COPY = 12;

  @Override
  public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
    super.mineCubes(query, new Copies<>(collector));
  }

  @Override
  public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
    super.mineClosed(query, new Copies<>(collector));
  }

  static byte[] bytes(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("unchecked")
  static <T extends Serializable> T copy(T value) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes(value)))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private record Copies<R extends Serializable>(CubeCollector<R> original)
      implements CubeCollector<R> {
    @Override
    public void merge(R part) {
      original.merge(copy(part));
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<R> out) {
      return new CubeVisitor() {
        private CubeVisitor current = fresh();
        private int visits;

        private CubeVisitor fresh() {
          CubeCollector<R> copy = copy(original);
          return copy.open(data, out.andThen(copy::merge));
        }

        @Override
        public Step visit(Cube cube) {
          if (++visits % VISITS_PER_COPY == 0) {
            current.finish();
            current = fresh();
          }
          Step step = current.visit(cube);
          return step == Step.CONTINUE ? original.status() : step;
        }

        @Override
        public void finish() {
          current.finish();
        }
      };
    }
  }
}
