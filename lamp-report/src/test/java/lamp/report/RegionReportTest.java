package lamp.report;

import static lamp.report.Examples.assertFits;
import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.cells;
import static lamp.report.Examples.json;
import static lamp.report.Examples.render;
import static lamp.report.Examples.table;
import static lamp.report.Examples.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.report.Report.Format;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.SignificanceTest;
import lamp.testkit.SharedData;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The reports of regions. By R's phyper, 20 cases and no control have p = 3.321687e-7, and 4 have
 * 0.06062036. Of the 58 regions, 49 are testable: all but those of one or two of v3 to v7.
 */
class RegionReportTest {
  private static final Lamp ALL = Lamp.defaults().listing(Listing.ALL);

  private final Genomes study = Genomes.twoClusters();
  private final Report clusters = study.report(Lamp.defaults());

  @TempDir Path folder;

  @Test
  void textGivesEachClustersBestRegionAndBestItem() {
    assertHolds(
        words(clusters),
        "200 rows, 13 items Left out 1 item in no row",
        "Tarone, over all regions of any length Testable 49 regions",
        "Found 7 significant regions, in 2 clusters All 2 clusters",
        "1 1:400-800 20 0 51.2 (3.05, 859) 3.32e-7 ",
        "best region: v3 to v7 (5 items) best item: v3 (4 cases, 0 controls), p 0.0606"
            + " cluster: 6 significant regions over 5 items 2 X:50 15 0 ",
        "the 100 cases (the positive rows) and the 100 controls");
    assertHolds(
        words(study.report(ALL)), "All 7 regions:", "2 1:400-700 16 0 ", "4 items: v3 to v6");
    for (int width = 20; width <= 110; width += 3) {
      assertFits(clusters.rowIds(), width);
    }
  }

  @Test
  void jsonHasTheKeysOfARunAndPositionsFromOne() {
    JsonObject json = json(clusters.rowIds());
    JsonObject run = json(Report.of(Examples.run(study.dataset())));
    for (String key :
        List.of(
            "formatVersion",
            "rows",
            "items",
            "positives",
            "strata",
            "outcome",
            "alpha",
            "test",
            "alternative",
            "correction",
            "permutations",
            "guaranteed",
            "warnings")) {
      assertEquals(run.get(key), json.get(key), key);
    }
    assertHolds(
        json.toString(),
        "\"testable\":49,",
        "\"significant\":7,\"clusterCount\":2,",
        "{\"chromosome\":\"1\",\"firstPosition\":400,\"lastPosition\":800,\"firstItem\":\"v3\","
            + "\"lastItem\":\"v7\",\"length\":5,\"regions\":6,\"best\":{",
        "\"rowIds\":[\"1\",\"2\",\"3\",\"4\"]",
        "\"regions\":null");
    JsonObject first = json.getAsJsonArray("clusters").get(0).getAsJsonObject();
    assertEquals(
        Math.log10(3.321687e-7), first.getAsJsonObject("best").get("log10P").getAsDouble(), 1e-6);
    assertTrue(first.getAsJsonObject("bestItem").get("log10AdjustedP").isJsonNull());
    assertEquals(7, json(study.report(ALL)).getAsJsonArray("regions").size());
  }

  @ParameterizedTest
  @EnumSource(names = {"TSV", "CSV"})
  void tableStartsWithTheColumnsOfABedFile(Format format) throws IOException {
    List<CSVRecord> rows = table(clusters, format);
    assertEquals(List.of("1", "399", "800", "cluster1"), rows.get(0).toList().subList(0, 4));
    assertEquals(List.of("X", "49", "50", "cluster2"), rows.get(1).toList().subList(0, 4));
    assertEquals(
        List.of("6", "20", "0", "3.32169e-7", "v3", "0.0606204"),
        cells(
            rows.get(0),
            "regions",
            "case_carriers",
            "control_carriers",
            "p",
            "best_item",
            "best_item_p"));
    Dataset strata = study.dataset().withStrata(IntStream.range(0, 200).map(r -> r % 2).toArray());
    for (Lamp lamp : List.of(Lamp.defaults(), ALL)) {
      rows = table(Report.of(lamp.regions(strata, study.loci())).rowIds(), format);
      assertTrue(rows.stream().allMatch(CSVRecord::isConsistent));
      assertEquals(
          List.of("20", "0.5", "TRUE"),
          cells(rows.get(0), "support", "expected_rate", "guaranteed"));
    }
  }

  /** A BED interval from 399 to 400 is base pair 400 alone. */
  @Test
  void bedtoolsFindsTheFirstAndLastBasePairAndNoneBeyond() throws Exception {
    Path bedtools = SharedData.tool("bedtools");
    Files.writeString(
        folder.resolve("genes.bed"),
        "1\t398\t399\tbefore\n1\t399\t400\tfirst\n1\t799\t800\tlast\n1\t800\t801\tafter\n");
    List<Locus> partly = new ArrayList<>(study.loci());
    partly.replaceAll(at -> at.chromosome().equals("X") ? new Locus("X", 0) : at);
    Report unplaced = new Genomes(study.dataset(), partly).report(Lamp.defaults());
    for (Report report : List.of(clusters, study.report(ALL), unplaced)) {
      report.write(folder.resolve("r.tsv"));
      Process process =
          new ProcessBuilder(
                  bedtools.toString(), "intersect", "-u", "-a", "genes.bed", "-b", "r.tsv")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      assertEquals(
          "1\t399\t400\tfirst\n1\t799\t800\tlast\n",
          new String(process.getInputStream().readAllBytes(), "UTF-8"));
    }
  }

  @Test
  void itemsWithNoPositionGoByTheirNames() throws IOException {
    List<Locus> unknown = study.loci().stream().map(at -> new Locus(at.chromosome(), 0)).toList();
    for (List<Locus> loci : List.of(List.<Locus>of(), unknown)) {
      Report report = Report.of(Lamp.defaults().regions(study.dataset(), loci));
      assertHolds(words(report), "1 v3 to v7 20 0 ");
      assertHolds(json(report).toString(), "\"firstPosition\":null,\"lastPosition\":null");
      assertEquals(
          loci.isEmpty() ? List.of("NA", "NA", "NA", "v3") : List.of("unplaced_1", "0", "1", "v3"),
          cells(table(report, Format.TSV).get(0), "chrom", "start", "end", "first_item"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void topShowsWhatASearchWithThatTopWould(Format format) {
    for (Lamp lamp : List.of(Lamp.defaults(), ALL)) {
      assertEquals(
          render(study.report(lamp.top(1)), format), render(study.report(lamp).top(1), format));
    }
  }

  @ParameterizedTest
  @EnumSource
  void warningIsShownWithOrWithoutFindings(Format format) {
    List<Locus> loci = new ArrayList<>(study.loci());
    Collections.swap(loci, 0, 1);
    for (double alpha : List.of(0.05, 1e-9, 1e-300)) {
      Report report = Report.of(Lamp.defaults().alpha(alpha).regions(study.dataset(), loci));
      assertHolds(render(report, format).replaceAll("\\s+", " "), "were sorted");
    }
  }

  @Test
  void emptyAnswerSaysHowNearItCame() {
    assertHolds(words(study.report(Lamp.defaults().alpha(1e-300))), "nothing is testable");
    assertHolds(words(study.report(Lamp.defaults().alpha(1e-9))), "misses the threshold of");
  }

  @Test
  void numbersAndTimesHaveTheColumnsOfAPattern() throws IOException {
    Dataset data = new Cohort().variant("v1", new Locus("1", 5), Cohort::atRisk).dataset();
    List<Locus> loci = List.of(new Locus("1", 5));
    Report level =
        Report.of(
            Lamp.defaults()
                .test(SignificanceTest.SCORE)
                .regions(data.withOutcome(Cohort.level()), loci));
    assertHolds(words(level), "1 1:5 300 12 2 10.0 ", "(300 carriers)", "alleles: v1 T");
    assertEquals(
        List.of("4", "12", "2", "300"),
        cells(
            table(level, Format.TSV).get(0),
            "start",
            "mean_inside",
            "mean_outside",
            "best_item_carriers"));
    Report timed = Report.of(Lamp.defaults().regions(data.withOutcome(Cohort.survival()), loci));
    assertEquals(
        List.of("300", "3", "9"),
        cells(table(timed, Format.CSV).get(0), "events", "median_inside", "median_outside"));
    assertHolds(render(timed, Format.HTML), "Manhattan plot", "Kaplan-Meier");
  }

  @Test
  void regionsWithinGenesGoByTheirNames() throws IOException {
    Report report =
        study.report(
            Lamp.defaults()
                .groups(
                    Map.of("BRCA1", List.of("v3", "v4", "v5", "v6", "v7"), "=F8", List.of("v10"))));
    assertHolds(
        words(report), "within 2 groups", "1 BRCA1 (1:400-800) 20 0 ", "2 =F8 (X:50) 15 0 ");
    assertHolds(json(report).get("patterns").toString(), "\"name\":\"BRCA1\"");
    assertEquals(
        List.of("X", "'=F8", "'=F8"),
        cells(table(report, Format.TSV).get(1), "chrom", "name", "gene"));
  }
}
