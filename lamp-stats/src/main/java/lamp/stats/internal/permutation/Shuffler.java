package lamp.stats.internal.permutation;

import java.util.Arrays;

/**
 * Rearranges the rows' weights at random within their strata. Permutation j depends only on the
 * seed, on j, and on which weights each stratum has, so any thread or machine draws the same one.
 * Immutable.
 *
 * <p>The generator is SplitMix64, written out so that its state stays in a register and its numbers
 * do not depend on the Java version.
 */
final class Shuffler {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;
  private static final long LOW_HALF = 0xffffffffL;

  /** From this many rows of the rarer class, tossing coins for a whole word at once is quicker. */
  private static final int MANY = 2048;

  private static final int COIN_BITS = 8;
  private static final int FULL_BYTE = 0xff;
  private static final long LOWEST_OF_BYTES = 0x0101010101010101L;

  private final long seed;
  private final int many;

  /** Places number the rows stratum by stratum. */
  private final int[] placeOf;

  private final int[] starts;

  /** The weights by place, ascending within a stratum; unused if all are 0 or 1. */
  private final long[] weightAt;

  private final int[] totals;
  private final int mostWeight;
  private final int planes;

  Shuffler(int[] weights, int[] strata, long seed) {
    this(weights, strata, seed, MANY);
  }

  Shuffler(int[] weights, int[] strata, long seed, int many) {
    this.seed = mix(seed);
    this.many = many;
    int last = 0;
    int most = 1;
    for (int row = 0; row < weights.length; row++) {
      last = Math.max(last, strata[row]);
      most = Math.max(most, weights[row]);
    }
    mostWeight = most;
    planes = Integer.SIZE - Integer.numberOfLeadingZeros(most);
    starts = new int[last + 2];
    totals = new int[last + 1];
    for (int row = 0; row < weights.length; row++) {
      starts[strata[row] + 1]++;
      totals[strata[row]] += weights[row] & 1;
    }
    for (int stratum = 0; stratum <= last; stratum++) {
      starts[stratum + 1] += starts[stratum];
    }
    int[] next = starts.clone();
    placeOf = new int[weights.length];
    for (int row = 0; row < weights.length; row++) {
      placeOf[row] = next[strata[row]]++;
    }
    weightAt = new long[planes == 1 ? 0 : weights.length];
    for (int row = 0; row < weightAt.length; row++) {
      weightAt[placeOf[row]] = weights[row];
    }
    for (int stratum = 0; stratum <= last && planes > 1; stratum++) {
      Arrays.sort(weightAt, starts[stratum], starts[stratum + 1]);
    }
  }

  /** The number of bits in the largest weight. */
  int planes() {
    return planes;
  }

  int mostWeight() {
    return mostWeight;
  }

  int rows() {
    return placeOf.length;
  }

  int placeOf(int row) {
    return placeOf[row];
  }

  /**
   * Draws permutations 64 w to 64 w + 63. Bit b of {@code into[k][placeOf(row)]} becomes bit k of
   * the row's weight under permutation 64 w + b.
   */
  void draw(int word, long[][] into) {
    for (long[] plane : into) {
      Arrays.fill(plane, 0);
    }
    long[] shuffled = new long[weightAt.length];
    for (int bit = 0; bit < Long.SIZE; bit++) {
      long state = mix(seed + ((long) word * Long.SIZE + bit) * GAMMA);
      if (planes == 1) {
        chooseRarer(state, into[0], bit);
      } else {
        shuffle(state, shuffled);
        for (int plane = 0; plane < planes; plane++) {
          slice(shuffled, plane, into[plane], bit);
        }
      }
    }
    for (int stratum = 0; stratum < totals.length && planes == 1; stratum++) {
      if (isTossed(stratum)) {
        toss(mix(mix(~seed + word * GAMMA) + stratum * GAMMA), stratum, into[0]);
      }
      if (rarer(stratum) != totals[stratum]) {
        invert(into[0], starts[stratum], starts[stratum + 1]);
      }
    }
  }

  private static void invert(long[] marks, int start, int end) {
    for (int place = start; place < end; place++) {
      marks[place] = ~marks[place];
    }
  }

  private int rarer(int stratum) {
    return Math.min(totals[stratum], starts[stratum + 1] - starts[stratum] - totals[stratum]);
  }

  /**
   * Floyd's sampling marks the places of each stratum's rarer class, with one draw for each: draw
   * among the places so far, and if that one is taken, take the newest.
   */
  private void chooseRarer(long first, long[] marks, int bit) {
    long state = first;
    long lane = 1L << bit;
    for (int stratum = 0; stratum < totals.length; stratum++) {
      int start = starts[stratum];
      int end = starts[stratum + 1];
      for (int newest = isTossed(stratum) ? end : end - rarer(stratum); newest < end; newest++) {
        state += GAMMA;
        int place = start + below(state, newest - start + 1);
        long old = marks[place];
        marks[place] = old | lane;
        marks[newest] |= old & lane;
      }
    }
  }

  private boolean isTossed(int stratum) {
    int rarer = rarer(stratum);
    return rarer >= many && rarer >= (starts[stratum + 1] - starts[stratum]) / 8;
  }

  /**
   * Marks each place with about the right chance, in 64 lanes at once, and then corrects each
   * lane's count at random places. No step favours any place, so all choices are equally likely.
   */
  private void toss(long first, int stratum, long[] marks) {
    int start = starts[stratum];
    int size = starts[stratum + 1] - start;
    long chance = (((long) rarer(stratum) << COIN_BITS) + size / 2) / size;
    for (int index = 0; index < size; index++) {
      marks[start + index] = coins(first + (long) index * COIN_BITS * GAMMA, chance);
    }
    long state = first + (long) size * COIN_BITS * GAMMA;
    int[] counts = countLanes(marks, start, start + size);
    for (int bit = 0; bit < Long.SIZE; bit++) {
      int surplus = counts[bit] - rarer(stratum);
      while (surplus != 0) {
        state += GAMMA;
        int place = start + below(state, size);
        if (((marks[place] >>> bit & 1) != 0) == (surplus > 0)) {
          marks[place] ^= 1L << bit;
          surplus -= Integer.signum(surplus);
        }
      }
    }
  }

  /**
   * A word whose bits are set with this chance in 2^{@value #COIN_BITS}. From the lowest digit up,
   * a fair coin halves the chance so far, and adds a half if the digit is 1.
   */
  private static long coins(long state, long chance) {
    long coins = 0;
    for (int digit = 0; digit < COIN_BITS; digit++) {
      long fair = mix(state + (digit + 1L) * GAMMA);
      coins = (coins & fair) | ((coins | fair) & -(chance >>> digit & 1));
    }
    return coins;
  }

  /**
   * How many of the words have each bit. A long holds eight counts, emptied before they overflow.
   */
  private static int[] countLanes(long[] words, int start, int end) {
    int[] counts = new int[Long.SIZE];
    for (int from = start; from < end; from += FULL_BYTE) {
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        long bytes = sumBytes(words, from, Math.min(end, from + FULL_BYTE), bit);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
          counts[shift + bit] += (int) (bytes >>> shift) & FULL_BYTE;
        }
      }
    }
    return counts;
  }

  private static long sumBytes(long[] words, int from, int to, int bit) {
    long bytes = 0;
    for (int index = from; index < to; index++) {
      bytes += words[index] >>> bit & LOWEST_OF_BYTES;
    }
    return bytes;
  }

  /** Fisher and Yates' shuffle, filling each stratum from its start. */
  private void shuffle(long first, long[] into) {
    long state = first;
    for (int stratum = 0; stratum < totals.length; stratum++) {
      int start = starts[stratum];
      for (int newest = start, end = starts[stratum + 1]; newest < end; newest++) {
        state += GAMMA;
        int place = start + below(state, newest - start + 1);
        into[newest] = into[place];
        into[place] = weightAt[newest];
      }
    }
  }

  private static void slice(long[] weights, int plane, long[] into, int bit) {
    for (int place = 0; place < weights.length; place++) {
      into[place] |= (weights[place] >>> plane & 1) << bit;
    }
  }

  /** The top of a 64-bit random number times the bound, which is uniform to within 2^-33. */
  private static int below(long state, int bound) {
    long random = mix(state);
    return (int) (((random >>> 32) * bound + (((random & LOW_HALF) * bound) >>> 32)) >>> 32);
  }

  private static long mix(long state) {
    long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
