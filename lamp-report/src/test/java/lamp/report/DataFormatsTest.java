package lamp.report;

import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.json;
import static lamp.report.Examples.render;
import static lamp.report.Examples.run;
import static lamp.report.Examples.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Root;
import lamp.api.Transactions;
import lamp.report.Report.Format;
import lamp.report.internal.DelimitedCells;
import lamp.stats.Lamp;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Threshold;
import lamp.testkit.SharedData;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** JSON, TSV and CSV as other parsers read them, and what every format must show. */
class DataFormatsTest {
  private static final double FISHER_P = 3.550950e-7;

  @TempDir Path folder;

  @Test
  void jsonHoldsTheResult() {
    JsonObject json = json(Report.of(run(Examples.simple())).rowIds());
    Map.of(
            "formatVersion",
            1,
            "rows",
            40,
            "items",
            2,
            "positives",
            10,
            "rootSupport",
            3,
            "testable",
            2,
            "significant",
            1,
            "significantClosed",
            1)
        .forEach((key, value) -> assertEquals(value, json.get(key).getAsInt(), key));
    assertTrue(json.get("exact").getAsBoolean() && json.get("totalsComplete").getAsBoolean());
    assertEquals(Math.log10(0.025), json.get("log10Threshold").getAsDouble(), 1e-12);
    JsonObject pattern = json.getAsJsonArray("patterns").get(0).getAsJsonObject();
    assertEquals("[\"a\"]", pattern.get("items").toString());
    assertEquals(9, pattern.get("positives").getAsInt());
    assertEquals(Math.log10(FISHER_P), pattern.get("log10P").getAsDouble(), 1e-6);
    assertEquals(Math.log10(2 * FISHER_P), pattern.get("log10AdjustedP").getAsDouble(), 1e-6);
    assertEquals(261, pattern.getAsJsonObject("effect").get("estimate").getAsDouble());
    assertEquals(
        IntStream.rangeClosed(2, 11).mapToObj(Integer::toString).toList(),
        pattern.getAsJsonArray("rowIds").asList().stream().map(JsonElement::getAsString).toList());
  }

  @Test
  void thresholdOmitsTheFindingsAndASizeLimitTheClosedCount() {
    JsonObject root = json(Report.of(Lamp.defaults().root(Examples.simple())));
    for (String key : List.of("significant", "significantClosed", "totalsComplete", "patterns")) {
      assertFalse(root.has(key), key);
    }
    JsonObject limited = json(Report.of(Lamp.defaults().maxArity(1).run(Examples.simple())));
    assertTrue(limited.get("significantClosed").isJsonNull());
  }

  @Test
  void countsKeepAllTheirDigits() {
    BigInteger huge = BigInteger.TWO.pow(200).subtract(BigInteger.ONE);
    Threshold threshold =
        Examples.altered(
            Threshold.class,
            Lamp.defaults().root(Examples.simple()),
            Map.of("root", () -> Root.exact(3, huge)));
    assertHolds(render(Report.of(threshold), Format.JSON), "\"testable\": " + huge + ",");
    assertHolds(render(Report.of(threshold), Format.CSV), "," + huge + ",");
  }

  @Test
  void jsonAndHtmlRecordHowTheyWereMade() {
    String sha256 = Origin.SHA256;
    Origin reading = Origin.of(Examples.simple());
    Result result = Lamp.defaults().seed(4242).run(reading.dataset());
    Report report = Report.of(result).input(reading).options(List.of("--seed", "4242", "a b"));
    assertHolds(
        json(report).toString(),
        "\"version\":",
        "\"seed\":4242",
        "\"options\":[\"--seed\",\"4242\",\"a b\"]",
        "\"sha256\":\"" + sha256);
    assertHolds(render(report, Format.HTML), "Version", "--seed 4242 &#39;a b&#39;", sha256);
  }

  @Test
  void jsonGivesNamesBackExactlyAndIsPlainAscii() {
    Report report = Report.of(run(Examples.oneFindingEach(Examples.HOSTILE)));
    assertEquals(
        Set.copyOf(Examples.HOSTILE),
        json(report).getAsJsonArray("patterns").asList().stream()
            .map(pattern -> pattern.getAsJsonObject().get("items").getAsString())
            .collect(Collectors.toSet()));
    assertTrue(render(report, Format.JSON).chars().allMatch(c -> c == '\n' || (c > 31 && c < 127)));
  }

  @ParameterizedTest
  @EnumSource(names = {"TSV", "CSV"})
  void tableHoldsTheResult(Format format) throws IOException {
    List<CSVRecord> rows = table(Report.of(run(Examples.simple())), format);
    assertEquals(1, rows.size());
    assertEquals(
        List.of("a", "10", "9", "0.9", "261", "3.55095e-7", "7.10190e-7", "TRUE", ""),
        Stream.of(
                "items",
                "support",
                "positives",
                "rate_inside",
                "odds_ratio",
                "p",
                "adjusted_p",
                "exact",
                "warnings")
            .map(rows.get(0)::get)
            .toList());
    assertEquals(1 / 30.0, Double.parseDouble(rows.get(0).get("rate_outside")));
  }

  @ParameterizedTest
  @EnumSource(names = {"TSV", "CSV"})
  void tableHasNoFormulaAndItsNamesCanBeRecovered(Format format) throws IOException {
    Report report = Report.of(run(Examples.oneFindingEach(Examples.HOSTILE))).rowIds();
    List<CSVRecord> rows = table(report, format);
    assertEquals(rows.size() + 1, render(report, format).lines().count());
    for (CSVRecord row : rows) {
      assertTrue(row.isConsistent());
      for (String column : List.of("items", "core", "row_ids")) {
        assertFalse(row.get(column).matches("\\s*[-=+@].*|.*\\p{Cc}.*"), row.get(column));
      }
      assertEquals(12, names(row.get("row_ids")).size());
    }
    assertEquals(
        Set.copyOf(Examples.HOSTILE),
        rows.stream().flatMap(row -> names(row.get("items")).stream()).collect(Collectors.toSet()));
  }

  /** Plain names take a shorter way into a table than others, and must come out the same. */
  @Test
  void everyCharacterIsEscapedAlikeAtAnyPlaceOfACell() {
    List<List<String>> lists = new ArrayList<>();
    for (char unit = 0; unit < 160; unit++) {
      lists.add(List.of(unit + "a"));
      lists.add(List.of("a", unit + "", "b" + unit));
    }
    lists.add(List.of("", "=a"));
    lists.add(List.of("x".repeat(200_000), "y"));
    Result real = run(Examples.simple());
    Pattern first = real.patterns().iterator().next();
    List<Pattern> patterns =
        lists.stream()
            .map(names -> Examples.altered(Pattern.class, first, Map.of("items", () -> names)))
            .toList();
    Result result = Examples.altered(Result.class, real, Map.of("patterns", () -> patterns));
    assertEquals(
        lists.stream().map(DelimitedCells::list).toList(),
        render(Report.of(result), Format.TSV)
            .lines()
            .skip(1)
            .map(l -> l.split("\t", -1)[1])
            .toList());
  }

  @Test
  void rReadsBothTablesWithItsDefaults() throws Exception {
    Path rscript = SharedData.tool("Rscript");
    Report report = Report.of(run(Examples.oneFindingEach(Examples.HOSTILE))).rowIds();
    report.write(folder.resolve("r.tsv"));
    report.write(folder.resolve("r.csv"));
    Files.writeString(
        folder.resolve("read.R"),
        "t <- read.delim('r.tsv'); cat(identical(t, read.csv('r.csv')), nrow(t), sum(t$support),"
            + " is.numeric(t$p), all(t$exact))");
    Process r =
        new ProcessBuilder(rscript.toString(), "read.R")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertHolds(new String(r.getInputStream().readAllBytes(), "UTF-8"), "TRUE 17 204 TRUE TRUE");
  }

  @ParameterizedTest
  @EnumSource
  void approximateResultSaysSoWithOrWithoutFindings(Format format) {
    Lamp lamp = Lamp.defaults().search("subsampling").repeats(3);
    Result found = lamp.run(Examples.simple());
    Result none = lamp.run(Examples.ranges(List.of("a"), 20, 40));
    for (Report report : List.of(Report.of(found), Report.of(none), Report.of(found.threshold()))) {
      assertHolds(render(report, format).replaceAll("\\s+", " "), "not guarantee the error rate");
    }
  }

  @ParameterizedTest
  @EnumSource
  void incompleteTotalsSaySo(Format format) {
    Result result =
        Examples.altered(
            Result.class, run(Examples.simple()), Map.of("totalsComplete", () -> false));
    assertHolds(render(Report.of(result), format).replaceAll("\\s+", " "), "are lower bounds");
  }

  @ParameterizedTest
  @EnumSource
  void spreadAndIntervalOfARootAreShown(Format format) {
    Root root =
        Root.approximate(3, BigInteger.valueOf(7000))
            .withSpread(new Root.Spread(5, 3.25, 0.75, new BigDecimal(7001), new BigDecimal(4321)))
            .withInterval(
                new Root.Interval(0.95, 2, 4, BigInteger.valueOf(6789), BigInteger.valueOf(7654)));
    Threshold threshold =
        Examples.altered(
            Threshold.class, Lamp.defaults().root(Examples.simple()), Map.of("root", () -> root));
    assertHolds(
        render(Report.of(threshold), format), "3.25", "0.75", "7001", "4321", "6789", "7654");
  }

  @Test
  void jsonGivesALineToEachKeyAndEachPattern() {
    String text = render(Report.of(run(Examples.oneFindingEach(List.of("a", "b")))), Format.JSON);
    assertTrue(text.startsWith("{\n  \"formatVersion\": 1,\n  \"version\": "), text);
    assertHolds(
        text,
        "\n  \"options\": [],\n",
        "\n  \"patterns\": [\n    {\"items\": [\"a\"], \"core\": [\"a\"], \"support\": 12, ",
        "}]},\n    {\"items\": [\"b\"]");
    assertTrue(text.endsWith("}]}\n  ],\n  \"holdout\": null\n}\n"), text);
  }

  @ParameterizedTest
  @EnumSource
  void topShowsWhatARunWithThatTopWould(Format format) {
    Dataset data = Examples.oneFindingEach(List.of("a", "b", "c"));
    assertEquals(
        render(Report.of(Lamp.defaults().top(2).run(data)), format),
        render(Report.of(run(data)).top(2), format));
  }

  /** R: -lchoose(4000, 2000) / log(10) is -1202.2209, which is 6.01e-1203. */
  @ParameterizedTest
  @EnumSource(names = {"TEXT", "TSV", "HTML"})
  void tinyPValueIsNotZero(Format format) {
    int[][] rows = new int[4000][];
    boolean[] positive = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      positive[row] = row < 2000;
      rows[row] = positive[row] ? new int[] {0} : new int[0];
    }
    Dataset data =
        Dataset.of(Transactions.of(rows), List.of("a"))
            .withOutcome(Outcome.binary("y", "1", positive));
    assertTrue(render(Report.of(run(data)), format).matches("(?s).*6\\.01\\d*e-1203.*"));
  }

  @ParameterizedTest
  @EnumSource
  void localeChangesNothing(Format format) {
    Report report = Report.of(run(Examples.simple()));
    String expected = render(report, format);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, render(report, format));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "JSON", "TSV", "CSV"})
  void endlessListIsStreamed(Format format) {
    Result real = run(Examples.simple());
    Pattern pattern = real.patterns().iterator().next();
    Iterable<Pattern> endless = () -> Stream.generate(() -> pattern).iterator();
    Result result =
        Examples.altered(
            Result.class,
            real,
            Map.of("patterns", () -> endless, "patternCount", () -> Long.MAX_VALUE));
    Writer full =
        new Writer() {
          private int written;

          @Override
          public void write(char[] text, int offset, int length) {
            written += length;
            if (written > 200_000) {
              throw new IllegalStateException("full");
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    assertThrows(IllegalStateException.class, () -> Report.of(result).write(full, format));
  }

  /** Undoes the escaping as docs/output.md describes it. */
  private static List<String> names(String cell) {
    java.util.regex.Pattern escape = java.util.regex.Pattern.compile("\\\\(u....|.)");
    return Arrays.stream(cell.replaceFirst("^'", "").split(" & ", -1))
        .map(
            name ->
                escape
                    .matcher(name)
                    .replaceAll(code -> Matcher.quoteReplacement(meaning(code.group(1)))))
        .toList();
  }

  private static String meaning(String code) {
    return code.length() == 5
        ? Character.toString(Integer.parseInt(code.substring(1), 16))
        : Map.of("t", "\t", "n", "\n", "r", "\r").getOrDefault(code, code);
  }

  @Test
  void wordingRewritesSentencesAndLeavesNames() {
    Dataset data = Examples.oneFindingEach(List.of("`top(3)`"));
    Report report =
        Report.of(run(data))
            .input(Origin.of(data, "Try `top(3)`."))
            .wording(text -> text.replace("`top(3)`", "three"));
    assertHolds(
        json(report).toString(), "\"notices\":[\"Try three.\"]", "\"items\":[\"`top(3)`\"]");
    assertHolds(render(report, Format.HTML), "Try three.", "<bdi>`top(3)`</bdi>");
  }
}
