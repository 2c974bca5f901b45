package lamp.report;

import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.run;
import static lamp.report.Examples.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Result;
import org.junit.jupiter.api.Test;

class TextReportTest {
  private static final Dataset COPIES =
      Examples.ranges(List.of("a", "b", "c", "d"), 1, 11, 1, 11, 1, 11, 1, 11);

  /** The odds ratio is 9 * 29 / (1 * 1), and Woolf's interval 261 * exp(+-1.96 * 1.4648). */
  @Test
  void summaryAndTableHoldTheHandComputedNumbers() {
    assertHolds(
        words(Report.of(run(Examples.simple()))),
        "Data 40 rows, 2 items",
        "status = ill, in 10 rows (25.0%)",
        "Fisher's exact test, one-sided: more often positive",
        "2 combinations (the correction factor) at root support 3",
        "p <= 0.0250, for a family-wise error rate of 0.05",
        "Found 1 significant combination ",
        "1 a 10 90.0% 3.3% 261 (14.8, 4608) 3.55e-7 7.10e-7");
  }

  @Test
  void everyLineFitsEveryWidthAndNothingIsLost() {
    Result result = run(Examples.oneFindingEach(Examples.HOSTILE));
    for (int width = 20; width <= 130; width++) {
      for (Report report : List.of(Report.of(result), Report.of(result.threshold()))) {
        String text = Examples.render(report.rowIds().width(width), Report.Format.TEXT);
        for (String line : text.split("\n")) {
          assertTrue(columns(line) <= width, width + ": " + line);
        }
      }
      String text = Examples.render(Report.of(result).width(width), Report.Format.TEXT);
      String table = text.substring(text.indexOf("\n\n"));
      assertEquals("遺伝子の名前がとても長い場合でも表の幅に収まる😀", table.replaceAll("\\p{ASCII}", ""));
      assertEquals(Examples.HOSTILE.size(), table.split("100%", -1).length - 1);
    }
  }

  @Test
  void wideCharactersKeepTheColumnsAligned() {
    Report report = Report.of(run(Examples.oneFindingEach(List.of("abc", "日本語", "😀"))));
    List<Integer> widths =
        Examples.render(report, Report.Format.TEXT)
            .lines()
            .filter(line -> line.contains("100%") || line.startsWith("#"))
            .map(TextReportTest::columns)
            .toList();
    assertEquals(4, widths.size());
    assertEquals(1, widths.stream().distinct().count());
  }

  @Test
  void controlCharactersAreSpelledOut() {
    Report report = Report.of(run(Examples.oneFindingEach(Examples.HOSTILE))).rowIds().width(300);
    String text = Examples.render(report, Report.Format.TEXT);
    assertFalse(text.replace("\n", "").matches("(?s).*[\\p{Cc}\\p{Cf}].*"));
    assertHolds(text, "\\u001b[31mred", "tab\\there", "two\\r\\nlines", "this \\& that \\&");
  }

  @Test
  void thresholdShowsBonferronisCost() {
    List<String> names = IntStream.range(0, 100).mapToObj(item -> "i" + item).toList();
    Dataset data = Examples.oneFindingEach(names);
    assertHolds(
        words(Report.of(Lamp.defaults().root(data, 10))),
        "480 rows (10.0%), set by the class ratio",
        "3 166,750 3.00e-7",
        "5 79,375,495 6.30e-10",
        "unlimited about 1.27e30 3.94e-32");
  }

  /** R: phyper(4, 10, 30, 10, lower.tail = FALSE) is 0.04975; there are two tests. */
  @Test
  void noFindingGivesTheThresholdAndTheBestPValue() {
    Dataset data = Examples.ranges(List.of("a", "b"), 5, 15, 20, 40);
    assertHolds(
        words(Report.of(run(data))),
        "nothing significant: the best testable p-value, 0.0498, misses the threshold of 0.0250",
        "`family(closed)`");
  }

  @Test
  void aNarrowMissGetsTheDigitsThatShowIt() {
    Result none = run(Examples.ranges(List.of("a", "b"), 5, 15, 20, 40));
    Result near =
        Examples.altered(
            Result.class,
            none,
            Map.of("bestLog10P", () -> OptionalDouble.of(Math.log10(0.025001))));
    assertHolds(words(Report.of(near)), "0.025001, misses the threshold of 0.025000");
  }

  @Test
  void nothingTestableIsSaid() {
    assertHolds(
        words(Report.of(run(Examples.ranges(List.of("a"), 0, 1)))),
        "nothing is testable: no combination is in 2 rows or more");
  }

  @Test
  void closedFamilyIsSuggestedOnlyWhereItWouldHelp() {
    assertHolds(
        words(Report.of(run(COPIES))),
        "15 significant combinations, which pick 1 distinct set of rows",
        "`family(closed)`");
    for (Result result :
        List.of(
            run(Examples.simple()),
            run(Examples.ranges(List.of("a"), 20, 40)),
            Lamp.defaults().family(Family.CLOSED).run(COPIES),
            Lamp.defaults().maxArity(2).run(COPIES))) {
      assertFalse(words(Report.of(result)).contains("`family(closed)`"));
    }
  }

  @Test
  void longPatternShowsItsCore() {
    assertHolds(words(Report.of(run(COPIES))), "a & b & c & d 10 90.0%", "core: a ");
  }

  @Test
  void nearCopiesPointToDistinct() {
    Dataset data = Examples.ranges(List.of("a", "b", "c"), 0, 10, 0, 11, 0, 12);
    assertHolds(words(Report.of(run(data))), "`listing(distinct)`");
    String distinct = words(Report.of(Lamp.defaults().listing(Listing.DISTINCT).run(data)));
    assertHolds(distinct, "they share over half");
    assertFalse(distinct.contains("`listing(distinct)`"));
  }

  @Test
  void lowerBoundIsNeverRoundedUp() {
    Result result =
        Examples.altered(
            Result.class,
            run(COPIES),
            Map.of(
                "totalsComplete",
                () -> false,
                "significant",
                () -> new BigInteger("9".repeat(30))));
    assertHolds(words(Report.of(result)), "at least 9.99e29 significant", "The best closed");
  }

  /** Rows 1 to 10 have the values 39 down to 30; the rest have 40, and 29 down to 1. */
  @Test
  void numericOutcomeShowsMedians() {
    double[] values = IntStream.range(0, 40).mapToDouble(row -> 40 - row).toArray();
    String text =
        words(Report.of(run(Examples.simple().withOutcome(Outcome.numeric("y", values)))));
    assertHolds(text, "Mann-Whitney", "larger outcomes", "superiority", "1 a 10 34.5 15.5 0.967");
    assertFalse(text.contains("positive") || text.contains("odds"));
  }

  @Test
  void covariatesAndPermutationsAreNamed() {
    Dataset data = Examples.simple().withStrata(IntStream.range(0, 40).map(r -> r % 2).toArray());
    String text =
        words(
            Report.of(
                Lamp.defaults().correction(Correction.WESTFALL_YOUNG).permutations(199).run(data)));
    assertHolds(text, "within 2 strata", "MH odds", "199 permutations", "p < ", "below 1/200");
    assertFalse(text.contains("correction factor"));
  }

  @Test
  void longListRepeatsItsHeadingAndKeepsEveryPattern() {
    try (Result result = Lamp.defaults().topAll().run(Examples.many())) {
      String text = Examples.render(Report.of(result), Report.Format.TEXT);
      assertTrue(result.patternCount() > 2000);
      assertEquals(
          result.patternCount(), text.lines().filter(l -> l.matches(" *\\d+  gene.*")).count());
      assertEquals(
          (result.patternCount() + 999) / 1000,
          text.lines().filter(line -> line.contains("#  combination")).count());
    }
  }

  /** Every character in these examples that is not ASCII is a wide one. */
  private static int columns(String line) {
    return line.codePoints().map(point -> point < 128 ? 1 : 2).sum();
  }
}
