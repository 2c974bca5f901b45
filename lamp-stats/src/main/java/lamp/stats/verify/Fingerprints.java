package lamp.stats.verify;

import java.util.Arrays;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Step;
import lamp.api.Transactions;

/**
 * Gathers a 64-bit hash of each itemset and its support, so that millions can be compared in little
 * memory. The hash adds up a scrambled number for each item, and so ignores their order.
 */
final class Fingerprints implements CubeCollector<long[]> {
  private static final long serialVersionUID = 1;
  private static final int BATCH = 1 << 12;

  private final int maxSize;
  private final int most;
  private long[] prints = new long[0];
  private int count;
  private volatile boolean overflowed;

  /** Stops the miner once it has gone past {@code most} itemsets. */
  Fingerprints(int maxSize, int most) {
    this.maxSize = maxSize;
    this.most = most;
  }

  static long of(int[] items, int support) {
    long sum = 0;
    for (int item : items) {
      sum += scramble(item);
    }
    return seal(sum, support);
  }

  private static long seal(long sum, int support) {
    return scramble(scramble(sum) + support);
  }

  /** One step of the SplitMix64 generator. */
  private static long scramble(long value) {
    long bits = value + 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }

  synchronized long[] sorted() {
    prints = Arrays.copyOf(prints, count);
    Arrays.sort(prints);
    return prints;
  }

  @Override
  public synchronized void merge(long[] part) {
    if (overflowed) {
      return;
    }
    if (count + part.length > prints.length) {
      prints = Arrays.copyOf(prints, Math.min(2 * count, most) + BATCH);
    }
    System.arraycopy(part, 0, prints, count, part.length);
    count += part.length;
    overflowed = count > most;
  }

  @Override
  public Step status() {
    return overflowed ? Step.STOP : Step.CONTINUE;
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<long[]> out) {
    return new Visitor(out);
  }

  private final class Visitor implements CubeVisitor {
    private final Consumer<long[]> out;
    private final long[] batch = new long[BATCH];
    private int used;

    Visitor(Consumer<long[]> out) {
      this.out = out;
    }

    @Override
    public Step visit(Cube cube) {
      long sum = 0;
      for (int index = 0; index < cube.size(); index++) {
        sum += scramble(cube.item(index));
      }
      extend(cube, sum, cube.size(), 0);
      return status();
    }

    private void extend(Cube cube, long sum, int size, int from) {
      if (size > 0) {
        batch[used++] = seal(sum, cube.support());
        if (used == BATCH) {
          finish();
        }
      }
      for (int free = from; free < cube.freeCount() && size < maxSize && !overflowed; free++) {
        extend(cube, sum + scramble(cube.freeItem(free)), size + 1, free + 1);
      }
    }

    @Override
    public void finish() {
      out.accept(Arrays.copyOf(batch, used));
      used = 0;
    }
  }
}
