package lamp.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * A seeded study in PLINK's binary files, with a class, a numeric trait and four covariates.
 * Variants come in blocks of ten, each a copy of the last but for one allele in twenty, with minor
 * allele frequencies from 0.05 to 0.5. Of the calls, 2% are missing. Both outcomes depend on the
 * covariates, and on the first variant of each of three blocks.
 */
record LinkedVariants(int people, int variants) {
  private static final int BLOCK = 10;
  private static final int CAUSAL_BLOCKS = 3;

  /** PLINK's two bits for 0, 1 and 2 copies of the first allele, and for a missing call. */
  private static final int[] CODES = {3, 2, 0, 1};

  /** Writes a file unless it is there, and gives its path. */
  interface Folder {
    Path scratch(String name, Bench.Content content);
  }

  /** The .bed file, with its .bim and .fam beside it. The .fam has the class. */
  Path bed(Folder folder) {
    folder.scratch(stem() + ".fam", out -> write(out, "", people, persons()::family));
    folder.scratch(
        stem() + ".bim",
        out -> write(out, "", variants, at -> "1 v" + at + " 0 " + (at + 1) + " A G"));
    return folder.scratch(stem() + ".bed", this::writeGenotypes);
  }

  /** A file of labels, with the column {@code trait}. */
  Path trait(Folder folder) {
    return folder.scratch(
        stem() + ".trait", out -> write(out, "FID IID trait\n", people, persons()::trait));
  }

  /** A file with the covariates {@code site}, of two values, and {@code x1} to {@code x3}. */
  Path covariates(Folder folder) {
    return folder.scratch(
        stem() + ".cov",
        out -> write(out, "FID IID site x1 x2 x3\n", people, persons()::covariates));
  }

  private String stem() {
    return "linked-" + people + "-" + variants;
  }

  private static void write(OutputStream out, String header, int count, IntFunction<String> line)
      throws IOException {
    StringBuilder text = new StringBuilder(header);
    for (int index = 0; index < count; index++) {
      text.append(line.apply(index)).append('\n');
    }
    out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
  }

  private void writeGenotypes(OutputStream out) throws IOException {
    out.write(new byte[] {0x6c, 0x1b, 1});
    SplittableRandom gaps = new SplittableRandom(-1);
    for (int block = 0; block * BLOCK < variants; block++) {
      int[][] copies = block(block);
      for (int member = 0; member < Math.min(BLOCK, variants - block * BLOCK); member++) {
        byte[] packed = new byte[(people + 3) / 4];
        for (int person = 0; person < people; person++) {
          int call = gaps.nextInt(50) == 0 ? 3 : copies[member][person];
          packed[person / 4] |= (byte) (CODES[call] << (person % 4 * 2));
        }
        out.write(packed);
      }
    }
  }

  /** For each variant of the block and each person, the copies of the first allele. */
  private int[][] block(int number) {
    SplittableRandom random = new SplittableRandom(number);
    double frequency = random.nextDouble(0.05, 0.5);
    int[][] copies = new int[BLOCK][people];
    for (int chromosome = 0; chromosome < 2 * people; chromosome++) {
      boolean held = false;
      for (int member = 0; member < BLOCK; member++) {
        held = (member == 0 || random.nextInt(20) == 0) ? random.nextDouble() < frequency : held;
        copies[member][chromosome / 2] += held ? 1 : 0;
      }
    }
    return copies;
  }

  private Persons persons() {
    return new Persons(this);
  }

  private static final class Persons {
    private final double[][] covariates;
    private final double[] traits;
    private final boolean[] cases;

    Persons(LinkedVariants study) {
      covariates = new double[study.people][];
      traits = new double[study.people];
      cases = new boolean[study.people];
      // The effect shrinks with the study, so that it stays about five standard errors.
      double effect = 0.5 * Math.sqrt(2000.0 / study.people);
      double[] risks = new double[study.people];
      for (int block = 0; block < CAUSAL_BLOCKS; block++) {
        int[] copies = study.block(block)[0];
        for (int person = 0; person < study.people; person++) {
          risks[person] += copies[person] > 0 ? effect / 2 : -effect / 2;
        }
      }
      SplittableRandom random = new SplittableRandom(-2);
      for (int person = 0; person < study.people; person++) {
        double[] own = {
          random.nextInt(2), random.nextGaussian(), random.nextGaussian(), random.nextGaussian()
        };
        double risk =
            risks[person] + 0.8 * (own[0] - 0.5) + 0.6 * own[1] + 0.4 * own[2] + 0.2 * own[3];
        covariates[person] = own;
        traits[person] = risk + 1.8 * random.nextGaussian();
        cases[person] = random.nextDouble() < 1 / (1 + Math.exp(-risk));
      }
    }

    String family(int person) {
      return "f p" + person + " 0 0 1 " + (cases[person] ? 2 : 1);
    }

    String trait(int person) {
      return String.format(Locale.ROOT, "f p%d %.4f", person, traits[person]);
    }

    String covariates(int person) {
      double[] own = covariates[person];
      String site = own[0] == 0 ? "north" : "south";
      return String.format(
          Locale.ROOT, "f p%d %s %.4f %.4f %.4f", person, site, own[1], own[2], own[3]);
    }
  }
}
