package lamp.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/**
 * Seeded generators shaped like data sets that are not at hand. Each draws its structure first and
 * then independent rows, so that a file of more rows has the same distribution.
 */
enum StandIn {
  /** Baskets of about 40 of 1,000 items, made of damaged patterns, after IBM's Quest generator. */
  T40I10D100K(100_000, 500),
  /** Short baskets over 1,657 products, a few of which are in most baskets. */
  BMS_POS(515_597, 500),
  /** Documents of about 75 of 44,504 words, some common and some from the document's topic. */
  RCV1(20_242, 60),
  /** Carriers of 100,000 rare variants, which are inherited in short blocks. */
  GENETIC(2_000, 25);

  final int rows;

  /** The support at which scaling is measured, for the usual number of rows. */
  final int support;

  StandIn(int rows, int support) {
    this.rows = rows;
    this.support = support;
  }

  String label() {
    return (this == GENETIC ? name().toLowerCase(Locale.ROOT) : name().replace('_', '-')) + "-like";
  }

  static StandIn labelled(String label) {
    return Arrays.stream(values())
        .filter(each -> each.label().equals(label))
        .findAny()
        .orElseThrow();
  }

  /** Writes this many rows in the FIMI format. */
  void write(int count, OutputStream out) throws IOException {
    Random random = new Random(name().hashCode());
    Consumer<BitSet> source =
        switch (this) {
          case T40I10D100K -> quest(random);
          case BMS_POS -> topics(random, 1657, 1.5, 1.15, 4.6, 0.9, 164);
          case RCV1 -> topics(random, 44_504, 40, 1.1, 62, 0.6, 1000);
          case GENETIC -> variants(random);
        };
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    BitSet row = new BitSet();
    StringBuilder line = new StringBuilder();
    for (int written = 0; written < count; written++) {
      row.clear();
      source.accept(row);
      line.setLength(0);
      row.stream().forEach(item -> line.append(line.isEmpty() ? "" : " ").append(item));
      text.append(line).append('\n');
    }
    text.flush();
  }

  private static Consumer<BitSet> quest(Random random) {
    int[][] patterns = new int[2000][];
    double[] damage = new double[patterns.length];
    for (int index = 0; index < patterns.length; index++) {
      int[] items = random.ints(Math.max(1, poisson(random, 10)), 0, 1000).toArray();
      int[] previous = index == 0 ? items : patterns[index - 1];
      int shared = (int) (Math.min(1, 0.5 * exponential(random)) * items.length);
      for (int place = 0; place < shared; place++) {
        items[place] = previous[random.nextInt(previous.length)];
      }
      patterns[index] = items;
      damage[index] = Math.min(0.9, 0.5 + 0.3 * random.nextGaussian());
    }
    double[] weights = cumulative(patterns.length, index -> exponential(random));
    return row -> {
      // The last pattern overshoots by about four items.
      for (int length = poisson(random, 36); row.cardinality() < length; ) {
        int index = pick(random, weights);
        int[] items = patterns[index].clone();
        int kept = items.length;
        while (kept > 0 && random.nextDouble() < damage[index]) {
          int lost = random.nextInt(kept);
          items[lost] = items[--kept];
        }
        Arrays.stream(items, 0, kept).forEach(row::set);
      }
    };
  }

  /**
   * Rows of log-normal length, whose items have weight (rank + offset)^-exponent. A third of the
   * draws are moved to the nearest rank that belongs to the row's topic.
   */
  private static Consumer<BitSet> topics(
      Random random,
      int items,
      double offset,
      double exponent,
      double median,
      double spread,
      int longest) {
    int topics = 20;
    double[] weights = cumulative(items, rank -> Math.pow(rank + offset, -exponent));
    return row -> {
      int topic = random.nextInt(topics);
      long length = Math.round(median * Math.exp(spread * random.nextGaussian()));
      for (long left = Math.max(1, Math.min(longest, length)); left > 0; ) {
        int rank = pick(random, weights);
        int item = random.nextInt(3) == 0 ? rank - rank % topics + topic : rank;
        if (item < items && !row.get(item)) {
          row.set(item);
          left--;
        }
      }
    };
  }

  /** Blocks of four variants, carried by 0.05% to 3% of people, who have most of a block. */
  private static Consumer<BitSet> variants(Random random) {
    double[] weights = cumulative(25_000, block -> 0.0005 * Math.pow(60, random.nextDouble()));
    return row -> {
      for (int left = poisson(random, weights[weights.length - 1]); left > 0; left--) {
        int block = pick(random, weights);
        for (int variant = 4 * block; variant < 4 * block + 4; variant++) {
          if (random.nextInt(10) < 7) {
            row.set(variant);
          }
        }
      }
    };
  }

  private static double[] cumulative(int size, IntToDoubleFunction weight) {
    double[] sums = new double[size];
    for (int index = 0; index < size; index++) {
      sums[index] = (index == 0 ? 0 : sums[index - 1]) + weight.applyAsDouble(index);
    }
    return sums;
  }

  private static int pick(Random random, double[] sums) {
    int place = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
    return place >= 0 ? place : -place - 1;
  }

  private static double exponential(Random random) {
    return -StrictMath.log(1 - random.nextDouble());
  }

  private static int poisson(Random random, double mean) {
    int count = 0;
    for (double time = exponential(random); time < mean; time += exponential(random)) {
      count++;
    }
    return count;
  }
}
