package lamp.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * PLINK's files of 20,000 people, half of them cases, with unlinked variants whose frequencies run
 * from 1/16 to 6/16. One call in 64 is missing. Every thousandth variant is commoner in the cases.
 */
final class BiobankStudy {
  static final int PEOPLE = 20_000;
  static final int CAUSE_EVERY = 1000;

  private static final int WORDS = PEOPLE / 32;
  private static final int CASE_WORDS = WORDS / 2;
  private static final long EVEN = 0x5555555555555555L;

  private BiobankStudy() {}

  /** Writes the three files, and returns the .bed file. */
  static Path write(Bench bench, int variants) {
    String base = "common-" + variants;
    lines(
        bench,
        base + ".fam",
        PEOPLE,
        p -> "p" + p + " p" + p + " 0 0 0 " + (p < 32 * CASE_WORDS ? 2 : 1));
    lines(bench, base + ".bim", variants, v -> "1 v" + v + " 0 " + 100L * (v + 1) + " G A");
    return bench.scratch(base + ".bed", out -> writeBed(variants, out));
  }

  static void lines(Bench bench, String name, int count, IntFunction<String> line) {
    String text =
        IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    bench.scratch(name, out -> out.write(text.getBytes(US_ASCII)));
  }

  private static void writeBed(int variants, OutputStream out) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    out.write(new byte[] {0x6c, 0x1b, 1});
    ByteBuffer calls = ByteBuffer.allocate(Long.BYTES * WORDS).order(ByteOrder.LITTLE_ENDIAN);
    for (int variant = 0; variant < variants; variant++) {
      int sixteenths = 1 + random.nextInt(6);
      calls.clear();
      for (int word = 0; word < WORDS; word++) {
        boolean raised = variant % CAUSE_EVERY == 0 && word < CASE_WORDS;
        calls.putLong(codes(random, sixteenths + (raised ? 1 : 0)));
      }
      out.write(calls.array());
    }
  }

  /** The calls of 32 people. Each binary digit of the frequency takes one random word. */
  private static long codes(SplittableRandom random, int sixteenths) {
    long alleles = 0;
    for (int digit = 0; digit < 4; digit++) {
      long coins = random.nextLong();
      alleles = (sixteenths >> digit & 1) == 1 ? alleles | coins : alleles & coins;
    }
    long eighth = -1;
    for (int halving = 0; halving < 3; halving++) {
      eighth &= random.nextLong();
    }
    long missing = eighth & eighth >>> 1;
    long low = (~(alleles | alleles >>> 1) | missing) & EVEN;
    long high = ~(alleles & alleles >>> 1) & ~missing & EVEN;
    return low | high << 1;
  }
}
