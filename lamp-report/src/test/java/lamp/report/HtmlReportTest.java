package lamp.report;

import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.RegionResult;
import lamp.stats.Result;
import org.junit.jupiter.api.Test;

/** The page in a real browser. */
class HtmlReportTest extends BrowserChecks {
  private static final String RANKS = "tbody td:first-child";

  @Test
  void ticTacToeShowsItsSummaryTableAndThreeFigures() throws Exception {
    Dataset games = Examples.categories("paper/tic-tac-toe.arff", "negative", "b");
    open("tic-tac-toe", Report.of(run(games)).input(Origin.of(games)));
    assertEquals(List.of("287 significant combinations"), browser.texts("h1"));
    assertHolds(browser.texts("#summary").get(0), "958 rows, 18 items", "3462", "root support 11");
    assertEquals(20, browser.texts(RANKS).size());
    assertEquals("1.39e-25", browser.texts("tbody td:nth-child(8)").get(0));
    assertEquals(browser.texts("td > bdi").size(), browser.texts("#items circle[r='6']").size());
    assertEquals(20, browser.texts("#effects rect[width='8']").size());
    assertHolds(browser.texts("#factor").get(0), "This run: 3462", "262,143");
  }

  @Test
  void mushroomShowsCores() throws Exception {
    open("mushroom", Report.of(run(Examples.categories("formats/arff/mushroom.arff", "p", "?"))));
    assertTrue(browser.texts(".core").contains("core: odor=f "));
    assertHolds(browser.texts(".hint").toString(), "`family(closed)`", "`listing(distinct)`");
  }

  @Test
  void noFindingSaysWhy() throws Exception {
    open("no-finding", Report.of(run(Examples.ranges(List.of("a", "b"), 5, 15, 20, 40))));
    assertEquals(List.of("No significant combination"), browser.texts("h1"));
    assertHolds(browser.texts("#summary").get(0), "0.0498, misses the threshold of 0.0250");
    assertEquals(List.of(), browser.texts("table"));
    assertEquals(1, browser.texts("svg").size());
  }

  @Test
  void sortsByValueAndSearchesByItem() throws Exception {
    // Supports of 1500, 900 and 20 sort otherwise as text, and two p-values are 0 as doubles.
    int[][] rows = new int[9000][];
    boolean[] positive = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      positive[row] = row < 2420;
      rows[row] = positive[row] ? new int[] {row < 1500 ? 0 : row < 2400 ? 1 : 2} : new int[0];
    }
    Dataset data =
        Dataset.of(Transactions.of(rows), List.of("gene10", "Age (old)", "gene9"))
            .withOutcome(Outcome.binary("y", "1", positive));
    open("sorting", Report.of(run(data)));
    assertEquals(List.of("3", "2", "1"), sortedBy(3));
    assertEquals(List.of("1", "2", "3"), sortedBy(3));
    assertEquals(List.of("1", "2", "3"), sortedBy(8));
    assertEquals(List.of("3", "2", "1"), sortedBy(8));
    assertEquals(List.of("2", "3", "1"), sortedBy(2));
    browser.search("GENE");
    assertEquals(List.of("3", "1"), browser.texts(RANKS));
    assertEquals(List.of("2 of 3 match"), browser.texts("#matches"));
    assertEquals(List.of("1", "3"), sortedBy(1));
    browser.search("(old age");
    assertEquals(List.of("2"), browser.texts(RANKS));
    browser.search(" ");
    assertEquals(3, browser.texts(RANKS).size());
  }

  @Test
  void hostileNamesStayText() throws Exception {
    Result result = run(Examples.oneFindingEach(Examples.HOSTILE));
    open("hostile", Report.of(result).rowIds().options(Examples.HOSTILE));
    List<String> shown = browser.texts("bdi");
    assertEquals(Examples.HOSTILE.size(), shown.size());
    for (String name : Examples.HOSTILE) {
      assertEquals(!name.matches("(?s).*\\p{Cc}.*"), shown.contains(name), name);
    }
    browser.search("<img");
    assertEquals(List.of(Examples.HOSTILE.get(0)), browser.texts("bdi"));
    assertEquals(
        "undefined 0 1",
        browser
            .evaluate("`${window.hacked} ${document.images.length} ${document.scripts.length}`")
            .getAsString());
  }

  @Test
  void figureIsSavedAsAnSvgFileThatParses() throws Exception {
    open("saving", Report.of(run(Examples.oneFindingEach(Examples.HOSTILE))));
    browser.evaluate(
        "URL.createObjectURL = blob => { window.saved = blob; return '#' };"
            + " HTMLAnchorElement.prototype.click = function() { window.named = this.download }");
    browser.click("#effects .save");
    assertEquals(
        "lamp-effects.svg true",
        browser
            .evaluate(
                "saved.text().then(text => new DOMParser().parseFromString(text, 'image/svg+xml'))"
                    + ".then(file => `${named} ${file.documentElement instanceof SVGSVGElement"
                    + " && !file.querySelector('parsererror')}`)")
            .getAsString());
  }

  @Test
  void numericOutcomeHasItsOwnColumns() throws Exception {
    double[] values = IntStream.range(0, 40).mapToDouble(row -> 40 - row).toArray();
    Dataset data = Examples.simple().withOutcome(Outcome.numeric("y", values));
    open("numeric", Report.of(Lamp.defaults().alternative(Alternative.TWO_SIDED).run(data)));
    assertHolds(browser.texts("th").toString(), "Median inside", "Superiority");
    assertFalse(browser.texts("body").get(0).contains("Odds"));
  }

  @Test
  void findShowsItsLayersAndDrawsWhatEachItemAdds() throws Exception {
    open("find", Report.of(Lamp.defaults().find(Examples.twoCauses())));
    assertEquals(List.of("2 leads in 3 essential patterns"), browser.texts("h1"));
    assertEquals(List.of("2", "1", "0"), browser.texts("#layers td:last-child"));
    assertEquals(
        List.of("Single items, all 2 essential patterns", "Pairs, the only essential pattern"),
        browser.texts("h3"));
    assertHolds(browser.texts(".remark").get(1), "b: 80.0% with, 30.0% without (100 rows)");
    // Each mark's place on the screen, read off the axis as a reader would.
    String percentages =
        """
        { const middle = e => { const r = e.getBoundingClientRect(); return r.x + r.width / 2 };
          const tick = text => middle(
              [...document.querySelectorAll('#contributions text')].find(e => e.textContent == text));
          [...document.querySelectorAll('#contributions circle')].slice(2).map(
              e => Math.round(80 * (middle(e) - tick('0%')) / (tick('80%') - tick('0%')))).join(' ') }
        """;
    assertEquals("15 55 20 50 20 80 30 80", browser.evaluate(percentages).getAsString());
    browser.search("b");
    assertEquals(List.of("2", "3"), browser.texts(".findings " + RANKS));
    browser.click("#merged summary");
    assertEquals(List.of("a, copy"), browser.texts("#merged p"));
  }

  @Test
  void contributionsFitWithNegativeMediansHostileNamesAndItemsThatAddNothing() throws Exception {
    open("find-numeric", Report.of(Lamp.defaults().find(Examples.twoCausesOfANumber())));
    assertHolds(browser.texts("#contributions").get(0), "Median of level", "-400", "-150.5");
    Dataset hostile = Examples.twoCauses(Examples.HOSTILE.subList(0, 5));
    open("find-hostile", Report.of(Lamp.defaults().find(hostile)));
    assertEquals(0, browser.evaluate("document.images.length").getAsInt());
    Dataset nested = Examples.ranges(List.of("a", "b"), 1, 11, 0, 12);
    Lamp all = Lamp.defaults().correction(Correction.LAYERED).listing(Listing.ALL);
    open("find-all", Report.of(all.run(nested)));
    assertHolds(browser.texts(".remark").toString(), "b: adds nothing");
  }

  @Test
  void ticTacToeShowsItsThirteenEssentialPatterns() throws Exception {
    Dataset games = Examples.categories("paper/tic-tac-toe.arff", "negative", "b");
    open("games", Report.of(Lamp.defaults().maxArity(3).find(games)));
    assertEquals(13, browser.texts(".findings " + RANKS).size());
    assertEquals(List.of("18", "144", "664"), browser.texts("#layers td:nth-child(4)"));
  }

  @Test
  void eachClassHasItsOwnPartAndNoIdIsUsedTwice() throws Exception {
    List<Dataset> classes = Examples.threeClasses(Examples.HOSTILE.get(0));
    Lamp find = Lamp.defaults().correction(Correction.LAYERED).listing(Listing.ESSENTIAL);
    for (Lamp lamp : List.of(Lamp.defaults(), find)) {
      open("classes", Report.ofClasses(lamp.alternative(Alternative.TWO_SIDED).runEach(classes)));
      assertEquals(List.of(Examples.HOSTILE.get(0), "y", "z"), browser.texts("#classes a"));
      assertTrue(
          browser
              .evaluate(
                  "{ const ids = [...document.querySelectorAll('[id]')].map(e => e.id); new Set(ids).size == ids.length }")
              .getAsBoolean());
      browser.click("#classes tr:last-child a");
      assertEquals(List.of("Class z"), browser.texts(":target > h2"));
      browser.search("nowhere");
      assertEquals(List.of(), browser.texts("#part-1 .findings " + RANKS));
      assertFalse(browser.texts("#part-2 .findings " + RANKS).isEmpty());
    }
  }

  @Test
  void manhattanPlotPutsClustersAboveTheThresholdOnTheirChromosomes() throws Exception {
    RegionResult result = Genomes.twoClusters().search(Lamp.defaults());
    open("regions", Report.of(result));
    assertEquals(List.of("7 significant regions, in 2 clusters"), browser.texts("h1"));
    // The threshold and the points, read off the axes as a reader would.
    String script =
        """
        { const all = kind => [...document.querySelectorAll('#manhattan ' + kind)];
          const box = e => e.getBoundingClientRect(), y = e => box(e).y + box(e).height / 2;
          const grid = all('line[stroke-width="1"]');
          const top = Number(all('text[text-anchor=end]').at(-1).textContent);
          const height = e => top * (y(grid[0]) - y(e)) / (y(grid[0]) - y(grid.at(-1)));
          const first = all('line[stroke-width="2"]')[0];
          const points = all('circle[r="3.5"]');
          const highest = onFirst => Math.max(
              ...points.filter(e => box(e).x < box(first).right - 8 == onFirst).map(height));
          [height(all('line[stroke-dasharray]')[0]), highest(true), highest(false),
              Math.min(...points.map(height)), Math.max(...all('circle[r="2"]').map(height))] }
        """;
    JsonArray heights = browser.evaluate(script).getAsJsonArray();
    double threshold = heights.get(0).getAsDouble();
    assertEquals(-result.threshold().log10Threshold(), threshold, 0.02);
    assertEquals(-Math.log10(3.321687e-7), heights.get(1).getAsDouble(), 0.02); // by R's phyper
    assertEquals(-Math.log10(1.731706e-5), heights.get(2).getAsDouble(), 0.02);
    assertTrue(
        heights.get(3).getAsDouble() > threshold && heights.get(4).getAsDouble() < threshold);
    browser.search("v10");
    assertEquals(List.of("X:50"), browser.texts("bdi"));
  }

  @Test
  void clustersInOnePixelColumnEachKeepTheirPoint() {
    Genomes study = Genomes.clusters(20, 1);
    List<Locus> loci = new ArrayList<>(study.loci());
    loci.set(39, new Locus("contig0", 1_000_000_000));
    Report report = new Genomes(study.dataset(), loci).report(Lamp.defaults().maxLength(1));
    long heights =
        Examples.render(report, Report.Format.HTML)
            .lines()
            .filter(line -> line.contains(" r=\"3.5\""))
            .distinct()
            .count();
    assertEquals(20, heights); // 20 clusters, with 20 different numbers of carriers
  }

  @Test
  void manhattanPlotTakesATableAndHostileNames() throws Exception {
    Dataset data = Genomes.twoClusters(Examples.HOSTILE).dataset();
    open("regions-table", Report.of(Lamp.defaults().listing(Listing.ALL).regions(data, List.of())));
    assertHolds(browser.texts("#manhattan").get(0), "Item, by its place");
    List<Locus> loci =
        IntStream.range(0, 13)
            .mapToObj(at -> new Locus(Examples.HOSTILE.get(at / 10), 1 + at))
            .toList();
    open("regions-hostile", Report.of(Lamp.defaults().regions(data, loci)));
    assertEquals(0, browser.evaluate("document.images.length").getAsInt());
  }

  @Test
  void pageOfRegionsStaysSmallHoweverManyThereAre() throws Exception {
    RegionResult result =
        Genomes.clusters(12_000, 300).search(Lamp.defaults().maxLength(1).topAll());
    assertEquals(12_000, result.clusterCount());
    open("regions-many", Report.of(result));
    assertTrue(Files.size(folder.resolve("regions-many.html")) < 600_000);
    assertHolds(browser.texts(".warning").get(0), "best 500 of the 12,000 listed clusters");
  }

  @Test
  void cappedTableSaysSo() {
    try (Result result = Lamp.defaults().topAll().run(Examples.many())) {
      String page = Examples.render(Report.of(result), Report.Format.HTML);
      assertHolds(page, "holds only the best 2000 of the " + result.patternCount());
      assertEquals(2000, page.lines().filter(line -> line.startsWith("<tr>")).count());
    }
  }

  private static List<String> sortedBy(int column) throws Exception {
    browser.click("th:nth-child(" + column + ") button");
    return browser.texts(RANKS);
  }
}
