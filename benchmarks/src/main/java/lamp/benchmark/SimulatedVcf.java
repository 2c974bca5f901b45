package lamp.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.SplittableRandom;

/**
 * Phased genotypes of 2,000 people, with frequencies of the ALT allele spread evenly from 0.01 to
 * 0.45. To be quick to write, the lines repeat the calls of 1,000 variants.
 */
final class SimulatedVcf {
  static final int PEOPLE = 2000;
  private static final int DISTINCT = 1000;

  private final byte[][] calls = new byte[DISTINCT][];
  private final int[] carriers = new int[DISTINCT];

  SimulatedVcf() {
    SplittableRandom random = new SplittableRandom(1);
    for (int variant = 0; variant < DISTINCT; variant++) {
      double frequency = random.nextDouble(0.01, 0.45);
      StringBuilder line = new StringBuilder();
      for (int person = 0; person < PEOPLE; person++) {
        int one = random.nextDouble() < frequency ? 1 : 0;
        int other = random.nextDouble() < frequency ? 1 : 0;
        line.append('\t').append(one).append('|').append(other);
        carriers[variant] += one | other;
      }
      calls[variant] = line.append('\n').toString().getBytes(US_ASCII);
    }
  }

  /** How many of the first variants have at least this many carriers. */
  int frequent(int variants, int support) {
    int count = 0;
    for (int variant = 0; variant < variants; variant++) {
      count += carriers[variant % DISTINCT] >= support ? 1 : 0;
    }
    return count;
  }

  void write(int variants, OutputStream file) throws IOException {
    StringBuilder header = new StringBuilder("##fileformat=VCFv4.2\n##contig=<ID=1>\n");
    header.append("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n");
    header.append("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT");
    for (int person = 0; person < PEOPLE; person++) {
      header.append("\tp").append(person);
    }
    OutputStream out = new BufferedOutputStream(file, 1 << 20);
    out.write(header.append('\n').toString().getBytes(US_ASCII));
    for (int variant = 0; variant < variants; variant++) {
      String site = "1\t" + 100 * (variant + 1) + "\trs" + variant + "\tA\tG\t.\tPASS\t.\tGT";
      out.write(site.getBytes(US_ASCII));
      out.write(calls[variant % DISTINCT]);
    }
    out.flush();
  }
}
