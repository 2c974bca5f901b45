package lamp.stats.verify;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Step;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/** Finds the itemset behind a fingerprint, in a second run of the miner that gave it. */
final class Lookup implements CubeCollector<Lookup.Found> {
  private static final long serialVersionUID = 1;

  private final long print;
  private final int maxSize;
  private volatile @Nullable Found found;

  /** An itemset, with the support that the miner claims. */
  record Found(List<Integer> items, int support) implements Serializable {}

  Lookup(long print, int maxSize) {
    this.print = print;
    this.maxSize = maxSize;
  }

  @Nullable Found found() {
    return found;
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Found> out) {
    return cube -> {
      Members.forEach(
          cube,
          maxSize,
          items -> {
            if (Fingerprints.of(items, cube.support()) == print) {
              out.accept(new Found(Arrays.stream(items).boxed().toList(), cube.support()));
            }
            return found == null;
          });
      return status();
    };
  }

  @Override
  public void merge(Found part) {
    found = part;
  }

  @Override
  public Step status() {
    return found == null ? Step.CONTINUE : Step.STOP;
  }
}
