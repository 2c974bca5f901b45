package lamp.stats.internal.permutation;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The lowest few of the permutations' least p-values, as natural logarithms: a heap with its
 * greatest on top and at most one entry for each permutation. For one thread at a time.
 */
final class LowestMinima implements Serializable {
  private static final long serialVersionUID = 1;

  private final int permutations;
  private final int[] owners;
  private final double[] values;
  private int size;
  private int capacity;
  private double cap;

  /** For each permutation, its place in the heap plus 1, or 0. Rebuilt in a copy. */
  private transient int[] places;

  /** Makes room for {@code most} entries, and starts with a cap of 1. */
  LowestMinima(int permutations, int most) {
    this.permutations = permutations;
    owners = new int[most];
    values = new double[most];
    places = new int[permutations];
  }

  /** Keeps this many from now on, which is no fewer than before. The cap stays where it is. */
  void keep(int count) {
    capacity = count;
  }

  /** No p-value above this is kept. It falls to the greatest entry whenever the heap is full. */
  double cap() {
    return cap;
  }

  /** The entries, ascending. */
  double[] sorted() {
    double[] sorted = Arrays.copyOf(values, size);
    Arrays.sort(sorted);
    return sorted;
  }

  void offer(int permutation, double logP) {
    if (logP > cap) {
      return;
    }
    int place = places[permutation] - 1;
    if (place < 0 && size < capacity) {
      rise(size++, permutation, logP);
    } else if (place < 0) {
      places[owners[0]] = 0;
      sink(0, permutation, logP);
    } else if (logP < values[place]) {
      sink(place, permutation, logP);
    }
    if (size == capacity) {
      cap = values[0];
    }
  }

  private void rise(int from, int permutation, double logP) {
    int place = from;
    for (; place > 0 && values[(place - 1) / 2] < logP; place = (place - 1) / 2) {
      put(place, owners[(place - 1) / 2], values[(place - 1) / 2]);
    }
    put(place, permutation, logP);
  }

  private void sink(int from, int permutation, double logP) {
    int place = from;
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && values[child + 1] > values[child] ? 1 : 0;
      if (values[child] <= logP) {
        break;
      }
      put(place, owners[child], values[child]);
      place = child;
    }
    put(place, permutation, logP);
  }

  private void put(int place, int permutation, double logP) {
    owners[place] = permutation;
    values[place] = logP;
    places[permutation] = place + 1;
  }

  private Object readResolve() {
    places = new int[permutations];
    for (int place = 0; place < size; place++) {
      places[owners[place]] = place + 1;
    }
    return this;
  }
}
