package lamp.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Counts the frequent pairs or triples of {@link CommonVariants} by a plain loop of AND and
 * popcount. It is told the support, and tests nothing.
 */
public final class PlainLoop {
  private static final int HEADER = 3;
  private static final int BYTES = CommonVariants.PEOPLE / 4;
  private static final int WORDS = (CommonVariants.PEOPLE + 63) / 64;

  private PlainLoop() {}

  /**
   * Takes a .bed file, a size of 2 or 3, and a support. Prints the count of each size, a line each.
   */
  public static void main(String[] arguments) throws IOException {
    long[][] carriers = read(Files.readAllBytes(Path.of(arguments[0])));
    boolean triples = arguments[1].equals("3");
    int support = Integer.parseInt(arguments[2]);
    long[] both = new long[WORDS];
    long[] counts = new long[triples ? 3 : 2];
    for (int first = 0; first < carriers.length; first++) {
      counts[0] += shared(carriers[first], carriers[first]) >= support ? 1 : 0;
      counts[1] += frequent(carriers[first], carriers, first, support);
      for (int second = 0; triples && second < first; second++) {
        for (int word = 0; word < WORDS; word++) {
          both[word] = carriers[first][word] & carriers[second][word];
        }
        counts[2] += frequent(both, carriers, second, support);
      }
    }
    for (long count : counts) {
      System.out.println(count);
    }
  }

  private static int frequent(long[] rows, long[][] carriers, int before, int support) {
    int count = 0;
    for (int other = 0; other < before; other++) {
      count += shared(rows, carriers[other]) >= support ? 1 : 0;
    }
    return count;
  }

  private static int shared(long[] first, long[] second) {
    int count = 0;
    for (int word = 0; word < first.length; word++) {
      count += Long.bitCount(first[word] & second[word]);
    }
    return count;
  }

  /** With no call missing, a carrier of the first allele is one whose low bit is clear. */
  private static long[][] read(byte[] bed) {
    long[][] carriers = new long[(bed.length - HEADER) / BYTES][WORDS];
    for (int variant = 0; variant < carriers.length; variant++) {
      for (int person = 0; person < CommonVariants.PEOPLE; person++) {
        int code = bed[HEADER + variant * BYTES + person / 4] >> (person % 4 * 2);
        carriers[variant][person / 64] |= (~code & 1L) << person;
      }
    }
    return carriers;
  }
}
