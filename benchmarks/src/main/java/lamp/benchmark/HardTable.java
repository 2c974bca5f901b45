package lamp.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Seeded tables in which much is significant. The columns are x0, x1 and so on, site and y. */
enum HardTable implements Bench.Content {
  /** Yes-or-no columns that each follow one hidden number, which with noise is the outcome. */
  HIDDEN_NUMBER(2000, 30, "find", "--test", "rank-sum"),
  /** The same with two classes, in many rows and 2,000 strata. */
  MANY_SITES(300_000, 30, "find", "--covariate", "site"),
  /** Copies of one column, each wrong in one row of twenty. */
  NEAR_COPIES(500, 60, "find"),
  /** Classes that each favour some of the columns. */
  MANY_CLASSES(6000, 90, "find", "--each-class"),
  /** Numbers, of which two act together and every third has a small effect of its own. */
  MILLION_ROWS(1_000_000, 30, "subgroups");

  private static final int CLASSES = 30;
  private static final int SITES = 2000;

  private final int rows;
  private final int columns;
  private final String arguments;

  HardTable(int rows, int columns, String... arguments) {
    this.rows = rows;
    this.columns = columns;
    this.arguments = String.join(" ", arguments);
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The command, and its options. */
  List<String> arguments() {
    return List.of((arguments + " --label y").split(" "));
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // any seed will do, as long as each table has its own
  public void writeTo(OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
    for (int column = 0; column < columns; column++) {
      text.write("x" + column + ",");
    }
    text.write(this == MANY_SITES ? "site,y\n" : "y\n");
    SplittableRandom random = new SplittableRandom(ordinal() + 1);
    for (int row = 0; row < rows; row++) {
      text.write(this == MILLION_ROWS ? numbers(random) : flags(random));
    }
    text.flush();
  }

  private String flags(SplittableRandom random) {
    double hidden = random.nextGaussian();
    int kind = random.nextInt(CLASSES);
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < columns; column++) {
      boolean holds =
          switch (this) {
            case NEAR_COPIES -> (hidden > 0) != (random.nextDouble() < 0.05);
            case MANY_CLASSES -> random.nextDouble() < (column % CLASSES == kind ? 0.8 : 0.3);
            default -> hidden + random.nextGaussian() > 0;
          };
      line.append(holds ? "1," : "0,");
    }
    double trait = hidden + random.nextGaussian();
    return line
        + switch (this) {
          case HIDDEN_NUMBER -> Math.round(1e4 * trait) / 1e3 + "\n";
          case MANY_SITES -> "s" + random.nextInt(SITES) + (trait > 0 ? ",1\n" : ",0\n");
          case MANY_CLASSES -> "c" + kind + "\n";
          default -> trait > 0 ? "1\n" : "0\n";
        };
  }

  private String numbers(SplittableRandom random) {
    StringBuilder line = new StringBuilder();
    int[] values = random.ints(columns, 0, 1000).toArray();
    double risk = values[0] >= 500 && values[1] < 300 ? 0.45 : 0.1;
    for (int column = 0; column < columns; column++) {
      risk += column % 3 == 2 ? 3e-5 * values[column] : 0;
      line.append(values[column] / 10).append('.').append(values[column] % 10).append(',');
    }
    return line + (random.nextDouble() < risk ? "1\n" : "0\n");
  }
}
