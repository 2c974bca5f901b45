package lamp.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * A seeded study in PLINK's binary files. The variants are independent, with minor allele
 * frequencies spread evenly from 0.05 to 0.5, and each person is a case by the toss of a coin.
 */
final class CommonVariants {
  static final int PEOPLE = 2000;

  /** PLINK's two bits for 0, 1 and 2 copies of the first allele. */
  private static final int[] CODES = {3, 2, 0};

  private CommonVariants() {}

  /** The .bed file of a study of this many variants, with its .bim and .fam beside it. */
  static Path bed(Bench bench, int variants) {
    String stem = "common-" + variants;
    SplittableRandom coin = new SplittableRandom(1);
    bench.scratch(
        stem + ".fam",
        lines(PEOPLE, person -> "f p" + person + " 0 0 1 " + (coin.nextBoolean() ? 2 : 1)));
    bench.scratch(
        stem + ".bim", lines(variants, at -> "1\tv" + at + "\t0\t" + (at + 1) + "\tA\tG"));
    return bench.scratch(stem + ".bed", out -> writeGenotypes(variants, out));
  }

  private static Bench.Content lines(int count, IntFunction<String> line) {
    return out -> {
      for (int index = 0; index < count; index++) {
        out.write((line.apply(index) + "\n").getBytes(StandardCharsets.US_ASCII));
      }
    };
  }

  /** The first allele is made the rarer one in the sample too, so that every reader agrees. */
  private static void writeGenotypes(int variants, OutputStream out) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    out.write(new byte[] {0x6c, 0x1b, 1});
    int[] copies = new int[PEOPLE];
    for (int variant = 0; variant < variants; variant++) {
      double frequency = random.nextDouble(0.05, 0.5);
      for (int total = PEOPLE; total >= PEOPLE; ) {
        total = 0;
        for (int person = 0; person < PEOPLE; person++) {
          copies[person] =
              (random.nextDouble() < frequency ? 1 : 0) + (random.nextDouble() < frequency ? 1 : 0);
          total += copies[person];
        }
      }
      byte[] packed = new byte[PEOPLE / 4];
      for (int person = 0; person < PEOPLE; person++) {
        packed[person / 4] |= (byte) (CODES[copies[person]] << (person % 4 * 2));
      }
      out.write(packed);
    }
  }
}
