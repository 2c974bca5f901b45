package lamp.classic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The random input behind each line of the table of lamp.py's results. Do not change it. */
final class SeededInput {
  private static final String[] TESTS = {"fisher", "chi", "u_test"};
  private static final String[] ALTERNATIVES = {"greater", "less", "two.sided"};
  private static final String[] LIMITS = {"all", "2", "all", "3", "1", "20"};
  private static final String[] ALPHAS = {"0.05", "0.05", "0.01", "0.2"};

  private SeededInput() {}

  /** Writes the two files, in which two items together shift the value. Returns the arguments. */
  static List<String> write(int seed, Path folder) throws IOException {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String test = TESTS[seed % 3];
    String alternative = ALTERNATIVES[seed / 3 % 3];
    int rows = 16 + random.nextInt(random.nextInt(4) == 0 ? 250 : 80);
    int items = 3 + random.nextInt(9);
    double density = 0.25 + 0.4 * random.nextDouble();
    boolean down = alternative.equals("less") || (seed / 3 % 3 == 2 && random.nextBoolean());
    double shift = (down ? -1 : 1) * (0.8 + 1.5 * random.nextDouble());
    double cut = shift / 4 + 0.5 * random.nextGaussian();
    int grain = random.nextBoolean() ? 1 : 100;
    StringBuilder matrix = new StringBuilder("#gene");
    for (int item = 0; item < items; item++) {
      matrix.append(',').append((char) ('a' + item));
    }
    List<String> values = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      matrix.append("\nr").append(row);
      int planted = 0;
      for (int item = 0; item < items; item++) {
        boolean held = random.nextDouble() < density;
        planted += held && item < 2 ? 1 : 0;
        matrix.append(held ? ",1" : ",0");
      }
      double value = random.nextGaussian() + (planted == 2 ? shift : 0);
      long cell = test.equals("u_test") ? Math.round(value * grain) : value > cut ? 1 : 0;
      values.add("r" + row + "," + cell);
    }
    Collections.reverse(values);
    Path itemFile = Files.writeString(folder.resolve(seed + "-items.csv"), matrix + "\n");
    Path valueFile =
        Files.writeString(
            folder.resolve(seed + "-values.csv"),
            "#gene,value\n" + String.join("\n", values) + "\n");
    return List.of(
        "-p",
        test,
        "--alternative",
        alternative,
        "--max_comb",
        LIMITS[seed / 9 % LIMITS.length],
        itemFile.toString(),
        valueFile.toString(),
        ALPHAS[random.nextInt(ALPHAS.length)]);
  }
}
