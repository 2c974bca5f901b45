package lamp.io.internal.genotype;

import java.util.Arrays;
import lamp.api.RowSet;

/**
 * Everyone's calls of one variant with two alleles, as sets of people. Who holds both alleles is
 * heterozygous, and who holds neither has a missing call. One instance serves all the variants.
 *
 * <p>A set has a word for each 64 people. Within a word, the first 32 take the even bits and the
 * others the odd bits, so that the two-bit codes of a .bed file turn into sets with a mask and a
 * shift.
 */
final class Calls {
  /** The two-bit codes of a .bed file. */
  static final int TWO_FIRST = 0;

  static final int MISSING = 1;
  static final int ONE_EACH = 2;
  static final int TWO_SECOND = 3;

  private static final long EVEN = 0x5555555555555555L;

  /** Who holds the first allele: PLINK's A1, or ALT. */
  final long[] first;

  /** Who holds the second allele. */
  final long[] second;

  /** Who has a single copy. */
  final long[] haploid;

  private final long[] everyone;
  private final long[] scratch;

  Calls(int people) {
    first = nobody(people);
    second = nobody(people);
    haploid = nobody(people);
    everyone = everyone(people);
    scratch = nobody(people);
  }

  static long[] nobody(int people) {
    return new long[(people + 63) >>> 6];
  }

  static long[] everyone(int people) {
    long[] set = nobody(people);
    for (int person = 0; person < people; person++) {
      add(set, person);
    }
    return set;
  }

  /** The person's bit within their word. */
  static int bit(int person) {
    return (person & 31) << 1 | (person >> 5 & 1);
  }

  static void add(long[] set, int person) {
    set[person >> 6] |= 1L << bit(person);
  }

  static boolean has(long[] set, int person) {
    return (set[person >> 6] >>> bit(person) & 1) != 0;
  }

  static void remove(long[] set, int person) {
    set[person >> 6] &= ~(1L << bit(person));
  }

  /** The number of people in both sets. */
  static int shared(long[] one, long[] other) {
    int count = 0;
    for (int word = 0; word < one.length; word++) {
      count += Long.bitCount(one[word] & other[word]);
    }
    return count;
  }

  /** Makes every call missing. */
  void clear() {
    Arrays.fill(first, 0);
    Arrays.fill(second, 0);
    Arrays.fill(haploid, 0);
  }

  /**
   * Takes the codes of a .bed file, 32 people to a word. The low bit of a code is clear for those
   * who hold the first allele, and the high bit is set for those who hold the second.
   */
  void setCodes(long[] codes) {
    for (int word = 0; word < first.length; word++) {
      long early = codes[2 * word];
      long late = codes[2 * word + 1];
      first[word] = ~((early & EVEN) | (late & EVEN) << 1) & everyone[word];
      second[word] = ((early >>> 1 & EVEN) | (late & ~EVEN)) & everyone[word];
      haploid[word] = 0;
    }
  }

  /** Lets the two alleles change places. */
  void swapAlleles() {
    long[] held = first.clone();
    System.arraycopy(second, 0, first, 0, first.length);
    System.arraycopy(held, 0, second, 0, second.length);
  }

  /** Gives these people one copy. Their heterozygous calls become missing; returns how many. */
  int makeHaploid(long[] people) {
    int dropped = 0;
    for (int word = 0; word < first.length; word++) {
      long mixed = first[word] & second[word] & people[word];
      dropped += Long.bitCount(mixed);
      first[word] &= ~mixed;
      second[word] &= ~mixed;
      haploid[word] |= people[word];
    }
    return dropped;
  }

  /** Makes the calls of all but these people missing, and returns how many there were. */
  int keepOnly(long[] people) {
    int dropped = 0;
    for (int word = 0; word < first.length; word++) {
      dropped += Long.bitCount((first[word] | second[word]) & ~people[word]);
      first[word] &= people[word];
      second[word] &= people[word];
    }
    return dropped;
  }

  /** The copies that these people have of the first allele, or else of the second. */
  int copies(boolean ofFirst, long[] people) {
    long[] own = ofFirst ? first : second;
    long[] other = ofFirst ? second : first;
    int copies = 0;
    for (int word = 0; word < own.length; word++) {
      long holders = own[word] & people[word];
      copies += Long.bitCount(holders) + Long.bitCount(holders & ~other[word] & ~haploid[word]);
    }
    return copies;
  }

  /** Gives the second allele to all who have no call, but for these. Returns their number. */
  int fillWithSecond(long[] spared) {
    int filled = 0;
    for (int word = 0; word < first.length; word++) {
      long uncalled = everyone[word] & ~(first[word] | second[word] | spared[word]);
      filled += Long.bitCount(uncalled);
      second[word] |= uncalled;
    }
    return filled;
  }

  /** Those who hold an allele or, if recessive, hold no other. */
  RowSet carriers(boolean ofFirst, boolean recessive) {
    long[] own = ofFirst ? first : second;
    long[] other = ofFirst ? second : first;
    long excluding = recessive ? -1 : 0;
    for (int word = 0; word < own.length; word++) {
      scratch[word] = own[word] & ~(other[word] & excluding);
    }
    return scratchAsRows();
  }

  RowSet heterozygous() {
    for (int word = 0; word < first.length; word++) {
      scratch[word] = first[word] & second[word];
    }
    return scratchAsRows();
  }

  RowSet missing() {
    long any = 0;
    for (int word = 0; word < first.length; word++) {
      scratch[word] = everyone[word] & ~(first[word] | second[word]);
      any |= scratch[word];
    }
    return any == 0 ? RowSet.EMPTY : scratchAsRows();
  }

  /**
   * Puts the people in their order, by moving the even bits of each word to its lower half. Each
   * step swaps the two middle quarters of every group of 4, then 8, and so on up to 64 bits.
   */
  private RowSet scratchAsRows() {
    swapBits(scratch, 0x2222222222222222L, 1);
    swapBits(scratch, 0x0c0c0c0c0c0c0c0cL, 2);
    swapBits(scratch, 0x00f000f000f000f0L, 4);
    swapBits(scratch, 0x0000ff000000ff00L, 8);
    swapBits(scratch, 0x00000000ffff0000L, 16);
    return RowSet.ofWords(scratch);
  }

  private static void swapBits(long[] words, long lower, int distance) {
    for (int word = 0; word < words.length; word++) {
      long differing = (words[word] ^ words[word] >>> distance) & lower;
      words[word] ^= differing ^ differing << distance;
    }
  }
}
