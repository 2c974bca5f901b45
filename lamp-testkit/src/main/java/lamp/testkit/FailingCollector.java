package lamp.testkit;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Step;
import lamp.api.Transactions;

/** A collector whose visitors throw on their third visit. */
final class FailingCollector implements CubeCollector<Boolean> {
  private static final long serialVersionUID = 1;

  final RuntimeException failure = new ArithmeticException("thrown by the visitor");
  final AtomicBoolean finishedAfterFailure = new AtomicBoolean();

  @Override
  public void merge(Boolean part) {
    finishedAfterFailure.set(part);
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Boolean> out) {
    return new CubeVisitor() {
      private int visits;

      @Override
      public Step visit(Cube cube) {
        if (++visits >= 3) {
          throw failure;
        }
        return Step.CONTINUE;
      }

      @Override
      public void finish() {
        if (visits >= 3) {
          out.accept(true);
        }
      }
    };
  }
}
