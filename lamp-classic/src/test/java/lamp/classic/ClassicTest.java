package lamp.classic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.api.InputException;
import lamp.api.Monitor;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are lamp.py's own output or, where it is wrong, R's. */
class ClassicTest {
  private static final Pattern HEADER_NUMBER = Pattern.compile("(?:: |>= )([0-9][0-9.e+-]*)");

  @TempDir Path folder;
  private StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(strings = {"eclat", "lcm", "fpgrowth"})
  void seededInputsGiveLampPysRowsAndNumbers(String miner) throws IOException {
    Map<Integer, String> original = recorded("lamp.py");
    Map<Integer, String> mended = recorded("right");
    int sameWithFindings = 0;
    for (int seed : original.keySet()) {
      List<String> words = new ArrayList<>(SeededInput.write(seed, folder));
      words.addAll(List.of("--miner", miner, "--threads", seed % 5 == 0 ? "2" : "1"));
      List<String> lines = run(words);
      assertEquals(mended.getOrDefault(seed, original.get(seed)), brief(lines), "seed " + seed);
      assertEquals(mended.containsKey(seed), err.toString().contains("wrong"), "seed " + seed);
      sameWithFindings += !mended.containsKey(seed) && !rows(lines).isEmpty() ? 1 : 0;
      double[] pValues =
          rows(lines).stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray();
      assertTrue(Arrays.equals(pValues, Arrays.stream(pValues).sorted().toArray()));
    }
    assertTrue(sameWithFindings >= 50);
  }

  @Test
  void sampleHasLampPysLayout() throws IOException {
    String items = SharedData.path("formats/lamp-py/sample_item.csv").toString();
    String values = SharedData.path("formats/lamp-py/sample_expression_over1.csv").toString();
    List<String> lines = run(List.of("-p", "fisher", items, values, "0.05"));
    assertTrue(lines.get(0).startsWith("# LAMP ver. 2.0.3"));
    assertEquals(
        List.of(
            "# item-file: " + items,
            "# value-file: " + values,
            "# significance-level: 0.05",
            "# P-value computing procedure: fisher (greater)",
            "# # of tested elements: 4, # of samples: 15, # of positive samples: 7",
            "# Adjusted significance level: 0.01, Correction factor: 5 (# of target rows >= 5)",
            "# # of significant combinations: 1",
            "Rank\tRaw p-value\tAdjusted p-value\tCombination\tArity\t# of target rows"
                + "\t# of positives in the targets",
            "1\t0.006993\t0.034965\tTF1,TF2,TF3\t3\t5\t5"),
        lines.subList(1, lines.size() - 1));
    assertEquals(
        "Time (sec.): Computing correction factor T, Enumerating significant combinations T, Total T",
        lines.get(lines.size() - 1).replaceAll("\\d+\\.\\d{3}", "T"));
  }

  /** lamp.py's normal tail is good to about eight digits. */
  @ParameterizedTest
  @CsvSource({
    "fisher, over1, 0.00699300699301",
    "chi, over1, 0.0086855750272",
    "u_test, value, 0.00602414187918"
  })
  void logHoldsTheSamplesLongPValues(String test, String file, double p) throws IOException {
    String items = SharedData.path("formats/lamp-py/sample_item.csv").toString();
    String values =
        SharedData.path("formats/lamp-py/sample_expression_" + file + ".csv").toString();
    Path log = folder.resolve("log.txt");
    run(List.of("-p", test, "-e", log.toString(), items, values, "0.05"));
    List<String> lines = Files.readAllLines(log);
    assertEquals("finish calculation of K: 5", lines.get(0));
    assertEquals(7, lines.size());
    String[] best = lines.get(2).split("p: ");
    assertEquals("--- testing 1 : set([1, 2, 3])", best[0]);
    assertEquals(p, Double.parseDouble(best[1]), 2e-8 * p);
  }

  /**
   * lamp.py misses the first, reports the second, a deficit, as an excess, and gives the third
   * 7.0671e-18. R: chisq.test(correct = FALSE) halved, and fisher.test.
   */
  @ParameterizedTest
  @CsvSource({
    "20, 30, 30, 420, chi, greater, 4.5427e-14",
    "30, 20, 420, 30, chi, greater, ''",
    "60, 2, 30, 108, fisher, two.sided, 1.124e-25"
  })
  void wrongPValueIsCorrectedAloud(int a, int b, int c, int d, String test, String side, String p)
      throws IOException {
    assertEquals(p, pValues(runOn(table(a, b, c, d), "-p", test, "--alternative", side)));
    assertTrue(err.toString().contains("lamp.py gives a wrong p-value for 1 combination"));
  }

  /** lamp.py gives 0.0022782. R: wilcox.test(16:20, 1:15, "greater", exact = F, correct = F). */
  @Test
  void rowsAboveAllOthersCountInFull() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 20)
            .mapToObj(value -> (value > 15 ? "1:" : "0:") + value)
            .collect(Collectors.joining(" "));
    assertTrue(runOn(rows, "-p", "u_test").contains("1\t0.00053156\t0.00053156\ta\t1\t5\t3.2733"));
  }

  /** R: -lchoose(4000, 2000) / log(10), and pnorm(-sqrt(4000), log.p = TRUE) / log(10). */
  @ParameterizedTest
  @CsvSource({"fisher, 6.0136e-1203", "chi, 1.6248e-871"})
  void tinyPValueIsNotZero(String test, String p) throws IOException {
    assertEquals(p, pValues(runOn(table(2000, 0, 0, 2000), "-p", test)));
  }

  @Test
  void pValueEqualToTheLevelIsNotSignificant() throws IOException {
    assertEquals("1 6 3 0.05 1 3 0", brief(runOn(table(3, 0, 0, 3), "-p", "fisher")));
  }

  @Test
  void nothingTestableIsAnAnswer() throws IOException {
    assertEquals("1 20 5 0.05 0 3 0", brief(runOn(table(1, 0, 4, 15), "-p", "fisher")));
    assertTrue(err.toString().contains("no combination is frequent enough"));
  }

  /** lamp.py's search counts combinations above the limit here, and tests 28 from support 6. */
  @Test
  void sizeLimitHoldsInTheSearchToo() throws IOException {
    String rows =
        "000010111 001000011 111101011 011100110 101011111 001011011 001001111 111101011 101011011"
            + " 101000111 101001110 010100110 011110011 111111111 111100111 111110111 000000010"
            + " 101011011 101010010 101000110 101011010 101000111 010101011 111111010";
    List<String> lines =
        runOn(rows.replaceAll("(\\d)\\b", ":$1"), "-p", "fisher", "--max_comb", "2");
    assertEquals("8 24 16 0.0015625 32 5 0", brief(lines));
  }

  @Test
  void searchPassesATinyClassAsLampPyDoes() throws IOException {
    String rows =
        "00000:0 ".repeat(21)
            + "10100:0 ".repeat(4)
            + "00100:0 ".repeat(3)
            + "00010:0 00010:0 01000:0 01001:0 00000:1 00001:1";
    List<String> lines = runOn(rows, "-p", "fisher", "--alternative", "less");
    assertEquals("5 34 32 0.01 5 2 0", brief(lines));
  }

  @Test
  void optionsAreSpelledAsPythonAllows() throws IOException {
    String rows = table(1, 9, 25, 5);
    String expected = brief(runOn(rows, "-p", "chi", "--alternative", "less", "--max_comb", "all"));
    assertTrue(expected.contains("\ta "));
    assertEquals(expected, brief(runOn(rows, "-pchi", "--alt=less", "--max", "ALL", "--lcm", "x")));
    assertEquals(expected, brief(runOn(rows, "--pvalue=chi", "--alternative=less", "--")));
    assertTrue(run(List.of("-h")).get(0).startsWith("Usage: lamp classic"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void filesFromASpreadsheetAreReadAndNamesStayText(String encoding) throws IOException {
    List<String> words = new ArrayList<>(List.of("-p", "fisher"));
    words.addAll(write(table(9, 1, 1, 29)));
    Path items = Path.of(words.get(2));
    String text =
        Files.readString(items).replace("#id,a", "#id,\"é\t\033[2J\"").replace("\n", "\r\n");
    String mark = encoding.equals("UTF-8") ? "\ufeff" : "";
    Files.writeString(items, mark + text + "\r\n", Charset.forName(encoding));
    assertEquals("é\\t\\u001b[2J", rows(run(words)).get(0)[3]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,a/x,1/y,2   | x,1/y,0     | -p fisher I V 0.05  | i.csv, line 3: a is '2', not 0 or 1
          id,a/x,1/y     | x,1/y,0     | -p fisher I V 0.05  | line 3: 1 cells, but the header has 2
          id,a/x,1/x,0   | x,1         | -p fisher I V 0.05  | line 3: a second row is named 'x'
          id;a/x;1       | x,1         | -p fisher I V 0.05  | Separate the columns by commas
          id,a           | x,1         | -p fisher I V 0.05  | i.csv has no rows
          id,a/x,"1      | x,1         | -p fisher I V 0.05  | as CSV text
          id,a/x,1/y,0   | x,1         | -p fisher I V 0.05  | 'y' is in
          id,a/x,1/y,0   | x,1/z,0     | -p fisher I V 0.05  | v.csv, line 2: 'z' is not in
          id,a/x,1/y,0   | x,1/x,0     | -p fisher I V 0.05  | line 2: a second row is named 'x'
          id,a/x,1/y,0   | id,v/x,1    | -p fisher I V 0.05  | Start a header with #
          id,a/x,1/y,0   | x,1/y,2.5   | -p chi I V 0.05     | use -p u_test
          id,a/x,1/y,0   | x,1/y,nan   | -p u_test I V 0.05  | not a finite number
          id,a/x,1/y,0   | x,1/y,1     | -p fisher I V 0.05  | are the same
          id,a/x,1/y,0   | x,1/y,0     | -p fisher I V 1     | strictly between 0 and 1
          id,a/x,1/y,0   | x,1/y,0     | -p fisher I V -0.1  | strictly between 0 and 1
          id,a/x,1/y,0   | x,1/y,0     | -p fisher I V       | and the significance level
          id,a/x,1/y,0   | x,1/y,0     | -p fisher I no 0.05 | There is no file no
          id,a/x,1/y,0   | x,1/y,0     | I V 0.05            | Choose the test
          id,a/x,1/y,0   | x,1/y,0     | I V 0.05 -p         | needs a value
          id,a/x,1/y,0   | x,1/y,0     | -x I V 0.05         | There is no option -x
          id,a/x,1/y,0   | x,1/y,0     | -pchi --max=0 I V .1 | --max_comb must be
          id,a/x,1/y,0   | x,1/y,0     | -pchi -e V I V 0.05 | it is an input of this run
          """)
  void badInputNamesItsCause(String items, String values, String words, String message)
      throws IOException {
    Map<String, String> files =
        Map.of(
            "I",
                Files.writeString(folder.resolve("i.csv"), items.replace('/', '\n') + "\n")
                    .toString(),
            "V",
                Files.writeString(folder.resolve("v.csv"), values.replace('/', '\n') + "\n")
                    .toString());
    List<String> typed =
        Arrays.stream(words.split(" ")).map(w -> files.getOrDefault(w, w)).toList();
    String actual = assertThrows(InputException.class, () -> run(typed)).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  /** Rows for one item: a positive and b negative with it, c positive and d negative without. */
  private static String table(int a, int b, int c, int d) {
    return "1:1 ".repeat(a) + "1:0 ".repeat(b) + "0:1 ".repeat(c) + "0:0 ".repeat(d);
  }

  /** Takes rows such as 010:1, and returns the arguments that name their files and alpha. */
  private List<String> write(String rows) throws IOException {
    StringBuilder items = new StringBuilder("#id");
    IntStream.range(0, rows.indexOf(':')).forEach(item -> items.append("," + (char) ('a' + item)));
    StringBuilder values = new StringBuilder();
    int number = 0;
    for (String row : rows.split(" ")) {
      String[] parts = row.split(":");
      items.append("\nr" + ++number + "," + String.join(",", parts[0].split("")));
      values.append("r" + number + "," + parts[1] + "\n");
    }
    return List.of(
        Files.writeString(folder.resolve("i.csv"), items + "\n").toString(),
        Files.writeString(folder.resolve("v.csv"), values).toString(),
        "0.05");
  }

  private List<String> runOn(String rows, String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(write(rows));
    return run(words);
  }

  private List<String> run(List<String> words) throws IOException {
    StringWriter out = new StringWriter();
    err = new StringWriter();
    assertEquals(0, Classic.run(words, out, err, Monitor.NONE));
    return out.toString().lines().toList();
  }

  private static List<String[]> rows(List<String> lines) {
    return lines.stream()
        .filter(line -> Character.isDigit(line.charAt(0)))
        .map(line -> line.split("\t"))
        .toList();
  }

  private static String pValues(List<String> lines) {
    return rows(lines).stream().map(row -> row[1]).collect(Collectors.joining(" "));
  }

  /** The output in the form of the recorded table. */
  private static String brief(List<String> lines) {
    String header =
        HEADER_NUMBER
            .matcher(String.join(" ", lines.subList(5, 8)))
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.joining(" "));
    String rows =
        rows(lines).stream()
            .map(row -> String.join(" ", row[3].replace(",", ""), row[1], row[2], row[5], row[6]))
            .sorted()
            .collect(Collectors.joining(";"));
    return (header + "\t" + rows).strip();
  }

  private static Map<Integer, String> recorded(String source) throws IOException {
    Map<Integer, String> results = new TreeMap<>();
    try (InputStream in = ClassicTest.class.getResourceAsStream("lamp-py.tsv")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        String[] cells = line.split("\t", 3);
        if (!line.startsWith("#") && cells[1].equals(source)) {
          results.put(Integer.parseInt(cells[0]), cells[2]);
        }
      }
    }
    return results;
  }
}
