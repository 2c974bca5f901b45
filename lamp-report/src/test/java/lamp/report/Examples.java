package lamp.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.stats.Lamp;
import lamp.stats.Result;
import lamp.testkit.SharedData;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Small data sets whose answers can be worked out by hand, and ways to render them. */
final class Examples {
  static final List<String> HOSTILE =
      List.of(
          "<img src=x onerror=\"window.hacked=1\">",
          "</script></svg><script>window.hacked=1</script>",
          "=1+1",
          "+a",
          "-b",
          "@c",
          "  =d",
          "'e",
          "say \"hi\", twice; ok",
          "tab\there",
          "two\r\nlines",
          "\033[31mred\033]0;title\007",
          "\u009b2J\u202edesrever",
          "back\\tslash\\",
          "this & that &",
          "R&D &amp; $1",
          "遺伝子の名前がとても長い場合でも表の幅に収まる😀");

  private Examples() {}

  /** 40 rows, of which the first 10 are positive. Each item is in the rows [from, to). */
  static Dataset ranges(List<String> names, int... bounds) {
    int[][] rows = new int[40][];
    boolean[] positive = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      int at = row;
      rows[row] =
          IntStream.range(0, names.size())
              .filter(item -> at >= bounds[2 * item] && at < bounds[2 * item + 1])
              .toArray();
      positive[row] = row < 10;
    }
    return Dataset.of(Transactions.of(rows), names)
        .withOutcome(Outcome.binary("status", "ill", positive));
  }

  /** One finding, a: 9 positive rows of 10. R's fisher.test gives it p = 3.550950e-7. */
  static Dataset simple() {
    return ranges(List.of("a", "b"), 1, 11, 20, 40);
  }

  /** Each name has 12 positive rows to itself, so each is a finding. */
  static Dataset oneFindingEach(List<String> names) {
    int[][] rows = new int[48 * names.size()][];
    boolean[] positive = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      positive[row] = row / 12 < names.size();
      rows[row] = positive[row] ? new int[] {row / 12} : new int[0];
    }
    return Dataset.of(Transactions.of(rows), names)
        .withOutcome(Outcome.binary(names.get(0), names.get(names.size() - 1), positive))
        .withRowIds(
            IntStream.range(0, rows.length)
                .mapToObj(row -> names.get(row % names.size()) + row)
                .toList());
  }

  /** 3000 random rows of 13 items, positive if they hold many: thousands of findings. */
  static Dataset many() {
    Random random = new Random(1);
    int[][] rows = new int[3000][];
    boolean[] positive = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = IntStream.range(0, 13).filter(item -> random.nextInt(10) < 6).toArray();
      positive[row] = rows[row].length > 9;
    }
    List<String> names = new ArrayList<>();
    IntStream.range(0, 13).forEach(item -> names.add("gene" + item));
    return Dataset.of(Transactions.of(rows), names)
        .withOutcome(Outcome.binary("status", "ill", positive));
  }

  /**
   * 400 rows, a hundred with each choice of a and b, of which 80 are positive with both, 30 with a
   * alone, 20 with b alone and 10 with neither. The third name has the rows of a, the fourth is in
   * every other row, and the fifth is in all.
   */
  static Dataset twoCauses(List<String> names) {
    int[][] items = {{0, 1, 2, 4}, {0, 2, 4}, {1, 4}, {4}};
    int[] positives = {80, 30, 20, 10};
    int[][] rows = new int[400][];
    boolean[] positive = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      IntStream noise = row % 2 == 0 ? IntStream.of(3) : IntStream.empty();
      rows[row] = IntStream.concat(IntStream.of(items[row / 100]), noise).sorted().toArray();
      positive[row] = row % 100 < positives[row / 100];
    }
    return Dataset.of(Transactions.of(rows), names)
        .withOutcome(Outcome.binary("status", "ill", positive));
  }

  static Dataset twoCauses() {
    return twoCauses(List.of("a", "b", "copy", "noise", "always"));
  }

  /** The same items. The four hundreds have the values from 300, 100, 50 and 0, less 500. */
  static Dataset twoCausesOfANumber() {
    int[] least = {-200, -400, -450, -500};
    double[] values = IntStream.range(0, 400).mapToDouble(r -> least[r / 100] + r % 100).toArray();
    return twoCauses().withOutcome(Outcome.numeric("level", values));
  }

  /** The same items, and three classes: the first hundred, and the rest in turns of two. */
  static List<Dataset> threeClasses(String first) {
    List<Dataset> classes = new ArrayList<>();
    for (String name : List.of(first, "y", "z")) {
      boolean[] positive = new boolean[400];
      for (int row = 0; row < positive.length; row++) {
        positive[row] = name.equals(row < 100 ? first : row % 4 < 2 ? "y" : "z");
      }
      classes.add(twoCauses().withOutcome(Outcome.binary("kind", name, positive)));
    }
    return classes;
  }

  /** 400 rows, positive if they hold the first item. Five more items are each in most rows. */
  static Dataset passengers() {
    int[][] rows = new int[400][];
    boolean[] positive = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      int at = row;
      rows[row] = IntStream.range(0, 6).filter(i -> i == 0 ? at < 100 : at % 10 != i).toArray();
      positive[row] = row < 100;
    }
    return Dataset.of(Transactions.of(rows), List.of("cause", "b", "c", "d", "e", "f"))
        .withOutcome(Outcome.binary("status", "ill", positive));
  }

  static Result run(Dataset dataset) {
    return Lamp.defaults().run(dataset);
  }

  /** The real object, but with other answers from the named methods. */
  static <T> T altered(Class<T> type, T real, Map<String, Supplier<Object>> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                answers.containsKey(method.getName())
                    ? answers.get(method.getName()).get()
                    : method.invoke(real, arguments)));
  }

  static String render(Report report, Report.Format format) {
    StringWriter out = new StringWriter();
    try {
      report.write(out, format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /** The terminal's text, with each run of spaces and line breaks made one space. */
  static String words(Report report) {
    return render(report, Report.Format.TEXT).replaceAll("\\s+", " ");
  }

  static JsonObject json(Report report) {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(render(report, Report.Format.JSON), JsonObject.class);
  }

  /** The rows of TSV or CSV, as another parser reads them. */
  static List<CSVRecord> table(Report report, Report.Format format) throws IOException {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(format == Report.Format.TSV ? '\t' : ',')
        .setHeader()
        .get()
        .parse(new StringReader(render(report, format)))
        .getRecords();
  }

  static List<String> cells(CSVRecord row, String... columns) {
    return Stream.of(columns).map(row::get).toList();
  }

  static void assertFits(Report report, int width) {
    for (String line : render(report.width(width), Report.Format.TEXT).split("\n", -1)) {
      if (line.length() > width) {
        throw new AssertionError("Wider than " + width + ": " + line);
      }
    }
  }

  static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      if (!text.contains(part)) {
        throw new AssertionError("No '" + part + "' in:\n" + text);
      }
    }
  }

  /** An ARFF file of categories whose last column is the class. A value may stand for no item. */
  static Dataset categories(String file, String positiveClass, String absent) throws IOException {
    List<String> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<int[]> rows = new ArrayList<>();
    List<String> classes = new ArrayList<>();
    for (String line : Files.readAllLines(SharedData.path(file))) {
      String[] cells = line.replace("'", "").strip().split("[,\\s]+", -1);
      if (cells[0].equalsIgnoreCase("@attribute")) {
        columns.add(cells[1]);
      } else if (cells[0].matches("\\w+")) {
        List<String> held =
            IntStream.range(0, cells.length - 1)
                .filter(at -> !cells[at].equals(absent))
                .mapToObj(at -> columns.get(at) + "=" + cells[at])
                .toList();
        held.stream().filter(name -> !names.contains(name)).forEach(names::add);
        rows.add(held.stream().mapToInt(names::indexOf).sorted().toArray());
        classes.add(cells[cells.length - 1]);
      }
    }
    boolean[] positive = new boolean[rows.size()];
    IntStream.range(0, rows.size())
        .forEach(row -> positive[row] = classes.get(row).equals(positiveClass));
    return Dataset.of(Transactions.of(rows.toArray(int[][]::new)), names)
        .withOutcome(Outcome.binary("class", positiveClass, positive));
  }
}
