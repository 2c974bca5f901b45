package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The calls of a file that has a line for each person, held until they can be had by variant. */
final class CallsByPerson {
  private final int variants;

  /** For each four people, a byte for each variant, laid out as in a .bed file. */
  private final List<byte[]> quartets = new ArrayList<>();

  private byte[] current = {};
  private int people;
  private int shift;
  private long[] codes = {};

  CallsByPerson(int variants) {
    this.variants = variants;
  }

  void startPerson() {
    shift = 2 * (people++ % 4);
    if (shift == 0) {
      current = new byte[variants];
      quartets.add(current);
    }
  }

  /** Sets a call of the last person, once, to one of the codes of {@link Calls}. */
  void set(int variant, int code) {
    current[variant] |= (byte) (code << shift);
  }

  /** Copies out everyone's calls of a variant. */
  void copy(int variant, Calls into) {
    if (codes.length != 2 * into.first.length) {
      codes = new long[2 * into.first.length];
    }
    Arrays.fill(codes, 0);
    for (int quartet = 0; quartet < quartets.size(); quartet++) {
      codes[quartet >> 3] |= (quartets.get(quartet)[variant] & 0xffL) << (8 * (quartet & 7));
    }
    into.setCodes(codes);
  }
}
