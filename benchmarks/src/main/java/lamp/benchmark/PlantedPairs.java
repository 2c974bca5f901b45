package lamp.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Seeded studies of independent pairs of variants, each pair drawn by one model. Controls follow
 * Hardy and Weinberg's law. In cases, each pair of genotypes is more common by its odds ratio.
 */
enum PlantedPairs {
  /** An odds ratio of 3.5 for carriers of both. */
  BOTH_DOMINANT,
  /** An odds ratio of 1.9 for carriers of exactly one. */
  EITHER_BUT_NOT_BOTH,
  /** An odds ratio of 1.9 to the power of the product of the copies. */
  PRODUCT_OF_COPIES,
  /** An odds ratio of 9 for carriers of the first who have two copies of the second. */
  DOMINANT_AND_RECESSIVE,
  /** An odds ratio of 25 for two copies of both. */
  BOTH_RECESSIVE,
  /** An odds ratio of 2 for those who are heterozygous at exactly one. */
  ONE_HETEROZYGOTE,
  /** An odds ratio of 2.5 for carriers of each, with no interaction. */
  EFFECTS_THAT_ADD;

  static final int PAIRS = 100;

  private static final int PEOPLE = 2000;
  private static final double[] GENOTYPES = {0.49, 0.42, 0.09};

  /** PLINK's two bits for 0, 1 and 2 copies of the first allele. */
  private static final int[] CODES = {3, 2, 0};

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static boolean arePair(String first, String second) {
    return first.substring(1).equals(second.substring(1));
  }

  /** The .bed file, with its .bim and .fam beside it. Every second person is a case. */
  Path bed(Bench bench) {
    StringBuilder people = new StringBuilder();
    for (int person = 0; person < PEOPLE; person++) {
      people.append("f p").append(person).append(" 0 0 1 ").append(1 + person % 2).append('\n');
    }
    StringBuilder variants = new StringBuilder();
    for (int at = 0; at < 2 * PAIRS; at++) {
      variants.append(at % 2 == 0 ? "1 a" : "1 b").append(at / 2);
      variants.append(" 0 ").append(at + 1).append(" A G\n");
    }
    bench.scratch(label() + ".fam", out -> out.write(bytes(people)));
    bench.scratch(label() + ".bim", out -> out.write(bytes(variants)));
    return bench.scratch(label() + ".bed", this::writeGenotypes);
  }

  private static byte[] bytes(StringBuilder text) {
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private void writeGenotypes(OutputStream out) throws IOException {
    out.write(new byte[] {0x6c, 0x1b, 1});
    SplittableRandom random = new SplittableRandom(label().hashCode());
    for (int pair = 0; pair < PAIRS; pair++) {
      byte[][] packed = new byte[2][PEOPLE / 4];
      for (int person = 0; person < PEOPLE; person++) {
        int both = draw(random, person % 2 == 1);
        packed[0][person / 4] |= (byte) (CODES[both / 3] << (person % 4 * 2));
        packed[1][person / 4] |= (byte) (CODES[both % 3] << (person % 4 * 2));
      }
      out.write(packed[0]);
      out.write(packed[1]);
    }
  }

  /** Three times the copies of the first variant, plus those of the second. */
  private int draw(SplittableRandom random, boolean isCase) {
    double total = 0;
    int drawn = 0;
    for (int both = 0; both < 9; both++) {
      double weight = GENOTYPES[both / 3] * GENOTYPES[both % 3];
      weight *= isCase ? oddsRatio(both / 3, both % 3) : 1;
      total += weight;
      drawn = random.nextDouble(total) < weight ? both : drawn;
    }
    return drawn;
  }

  private double oddsRatio(int first, int second) {
    return switch (this) {
      case BOTH_DOMINANT -> first > 0 && second > 0 ? 3.5 : 1;
      case EITHER_BUT_NOT_BOTH -> (first > 0) != (second > 0) ? 1.9 : 1;
      case PRODUCT_OF_COPIES -> Math.pow(1.9, first * second);
      case DOMINANT_AND_RECESSIVE -> first > 0 && second == 2 ? 9 : 1;
      case BOTH_RECESSIVE -> first == 2 && second == 2 ? 25 : 1;
      case ONE_HETEROZYGOTE -> (first == 1) != (second == 1) ? 2 : 1;
      case EFFECTS_THAT_ADD -> (first > 0 ? 2.5 : 1) * (second > 0 ? 2.5 : 1);
    };
  }
}
