package lamp.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * 2,000 people in four strata, with rare variants along one chromosome. From the first stratum to
 * the last, variants get commoner and the risk rises. Carriers of any variant in one stretch have a
 * higher risk still.
 */
final class RareVariantStudy {
  static final int PEOPLE = 2000;
  static final int FIRST_CAUSE = 10_000;
  static final int CAUSES = 20;

  private static final int STRATA = 4;
  private static final double RAREST = 0.002;
  private static final double COMMONEST = 0.04;

  private final Bench bench;
  private final int variants;
  private final String base;
  private final boolean[] ill = new boolean[PEOPLE];

  RareVariantStudy(Bench bench, int variants) {
    this.bench = bench;
    this.variants = variants;
    base = "rare-" + variants;
    BitSet atRisk = new BitSet();
    for (int cause = 0; cause < CAUSES; cause++) {
      atRisk.or(carriers(FIRST_CAUSE + cause));
    }
    SplittableRandom random = new SplittableRandom(-1);
    for (int person = 0; person < PEOPLE; person++) {
      ill[person] =
          random.nextDouble() < 0.2 + 0.05 * stratum(person) + (atRisk.get(person) ? 0.25 : 0);
    }
  }

  private static int stratum(int person) {
    return person * STRATA / PEOPLE;
  }

  /** The share of carriers is uniform in its logarithm, and the gaps between them are geometric. */
  private static BitSet carriers(int variant) {
    SplittableRandom random = new SplittableRandom(variant);
    double share = RAREST * Math.pow(COMMONEST / RAREST, random.nextDouble());
    BitSet carriers = new BitSet();
    for (int person = -1; ; ) {
      person += 1 + (int) (Math.log(1 - random.nextDouble()) / Math.log1p(-1.5 * share));
      if (person >= PEOPLE) {
        break;
      }
      carriers.set(person, random.nextDouble() < (1.0 + stratum(person) / 1.5) / 3);
    }
    carriers.set(carriers.isEmpty() ? random.nextInt(PEOPLE) : carriers.nextSetBit(0));
    return carriers;
  }

  /** Writes PLINK's files and a covariate file, and returns the arguments that name them. */
  Object[] forLamp() {
    lines(".fam", PEOPLE, p -> "p" + p + " p" + p + " 0 0 0 " + (ill[p] ? 2 : 1));
    lines(".bim", variants, v -> "1\tv" + v + "\t0\t" + 100L * (v + 1) + "\tG\tA");
    Path strata =
        lines(
            ".cov",
            PEOPLE + 1,
            p -> p == 0 ? "FID IID site" : "p" + (p - 1) + " p" + (p - 1) + " s" + stratum(p - 1));
    return new Object[] {bench.scratch(base + ".bed", this::writeBed), "--covariate-file", strata};
  }

  /** Writes FastCMH's genotypes, outcomes and strata, and returns those three files. */
  Object[] forFastCmh() {
    return new Object[] {
      bench.scratch(base + ".x", this::writeMatrix),
      lines(".y", PEOPLE, p -> ill[p] ? "1" : "0"),
      lines(".c", PEOPLE, p -> Integer.toString(stratum(p)))
    };
  }

  /** Two bits for each person: 11 for none of the first allele, and 10 for one. */
  private void writeBed(OutputStream file) throws IOException {
    OutputStream out = new BufferedOutputStream(file, 1 << 20);
    out.write(new byte[] {0x6c, 0x1b, 1});
    byte[] calls = new byte[PEOPLE / 4];
    for (int variant = 0; variant < variants; variant++) {
      Arrays.fill(calls, (byte) -1);
      carriers(variant).stream().forEach(p -> calls[p / 4] ^= (byte) (1 << (2 * (p % 4))));
      out.write(calls);
    }
    out.flush();
  }

  private void writeMatrix(OutputStream file) throws IOException {
    OutputStream out = new BufferedOutputStream(file, 1 << 20);
    byte[] none = ("0 ".repeat(PEOPLE - 1) + "0\n").getBytes(US_ASCII);
    for (int variant = 0; variant < variants; variant++) {
      byte[] line = none.clone();
      carriers(variant).stream().forEach(person -> line[2 * person] = '1');
      out.write(line);
    }
    out.flush();
  }

  private Path lines(String ending, int count, IntFunction<String> line) {
    return bench.scratch(
        base + ending,
        file -> {
          OutputStream out = new BufferedOutputStream(file);
          for (int index = 0; index < count; index++) {
            out.write((line.apply(index) + "\n").getBytes(US_ASCII));
          }
          out.flush();
        });
  }
}
