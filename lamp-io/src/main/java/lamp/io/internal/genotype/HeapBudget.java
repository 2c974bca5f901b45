package lamp.io.internal.genotype;

import lamp.api.InputException;
import lamp.io.internal.source.Source;

/** Counts the memory that genotypes take, to refuse those that cannot fit before the heap fills. */
final class HeapBudget {
  /** What a variant's names, its summary and a search's notes on it take. */
  static final int BYTES_PER_VARIANT = 500;

  /** The rest of the heap is for the search and the collector. */
  private static final double USABLE_SHARE = 0.8;

  /** A heap of this many times the data has that share free, less the collector's own spaces. */
  private static final double HEAP_PER_BYTE = 1.6;

  private static final long MEGABYTE = 1 << 20;
  private static final long GIGABYTE = 1 << 30;

  private final Source source;
  private final long heap;
  private double held;

  HeapBudget(Source source, long heap) {
    this.source = source;
    this.heap = heap;
  }

  /** The size of a set of so many of the people, as bits or as a list. */
  static double bytesOfSet(int size, int people) {
    return Math.min(Integer.BYTES * (double) size, people / (double) Byte.SIZE);
  }

  void add(double bytes) {
    held += bytes;
  }

  boolean fits(double bytes) {
    return bytes <= USABLE_SHARE * heap;
  }

  /**
   * Refuses data that has filled the heap, or that is on course to fill it twice over.
   *
   * @param done the share of the file that has been read; 0 if that is not known
   */
  void check(double done) {
    if (!fits(held)) {
      throw done > 0 ? refusal(held / done, "about") : refusal(held, "more than");
    } else if (done > 0 && !fits(16 * held) && !fits(held / done / 2)) {
      throw refusal(held / done, "about");
    }
  }

  /** Refuses data whose whole size is estimated not to fit. */
  void checkEstimate(double bytes) {
    if (!fits(bytes)) {
      throw refusal(bytes, "about");
    }
  }

  private InputException refusal(double bytes, String precision) {
    double needed = HEAP_PER_BYTE * bytes;
    boolean large = needed > GIGABYTE;
    long amount = (long) Math.ceil(needed / (large ? GIGABYTE : MEGABYTE));
    return source.error(
        ("The genotypes need a heap of " + precision + " " + amount + (large ? " GB" : " MB"))
            + (", but Java has " + heap / MEGABYTE + " MB.")
            + (" Set JAVA_OPTS=-Xmx" + amount + (large ? "g" : "m"))
            + " or more, or keep fewer variants with `extract(FILE)` or `maxMaf()`.");
  }
}
