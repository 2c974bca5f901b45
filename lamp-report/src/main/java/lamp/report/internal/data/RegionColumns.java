package lamp.report.internal.data;

import static lamp.report.internal.data.TableColumns.UNKNOWN;
import static lamp.report.internal.data.TableColumns.measuring;
import static lamp.report.internal.data.TableColumns.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Places;
import lamp.report.internal.content.Variants;
import lamp.stats.Cluster;
import lamp.stats.Pattern;
import lamp.stats.Region;
import org.jspecify.annotations.Nullable;

/**
 * The columns of TSV and CSV that place a cluster or region. The first four are those of a BED
 * file: the chromosome, a start from 0, an end that is not included, and a name.
 */
final class RegionColumns {
  private final Content content;
  private final Rows rows;
  private final MeasureColumns measures;
  private final Places places;
  private final boolean ofClusters;
  private final boolean twoClasses;

  RegionColumns(Content content, Rows rows, MeasureColumns measures) {
    this.content = content;
    this.rows = rows;
    this.measures = measures;
    places = new Places(content);
    ofClusters = !content.regions().listsRegions();
    twoClasses = content.outcome().isBinary();
  }

  /** Those before the warnings. */
  List<TableColumns> leading() {
    List<TableColumns> columns = new ArrayList<>();
    columns.add(naming("chrom start end name rank first_item last_item length", this::span));
    if (ofClusters) {
      columns.add(
          naming(
              "regions best_start best_end best_first_item best_last_item best_length",
              (rank, p) -> best(cluster(p))));
    }
    if (twoClasses) {
      columns.add(
          measuring(
              "support case_carriers control_carriers",
              (rank, pattern) -> {
                rows.cell(pattern.support());
                carriers(pattern.region().orElseThrow());
              }));
      if (content.hasExpectedRates()) {
        columns.add(measures.expectedRate());
      }
      columns.add(measures.evidence());
    } else {
      Collections.addAll(columns, measures.counts(), measures.sidesAndEvidence());
    }
    if (ofClusters) {
      String carriers =
          twoClasses ? "best_item_case_carriers best_item_control_carriers" : "best_item_carriers";
      columns.add(
          naming(
              "best_item " + carriers + " best_item_p best_item_log10_p",
              (rank, p) -> bestItem(cluster(p).bestItem())));
    }
    return columns;
  }

  /** Those at the end. */
  List<TableColumns> trailing() {
    List<TableColumns> columns = new ArrayList<>();
    if (content.threshold().groups().isPresent()) {
      columns.add(
          naming(
              "gene", (rank, p) -> rows.cell(p.region().orElseThrow().group().stream().toList())));
    }
    if (Variants.occurIn(content)) {
      columns.add(
          naming(
              "items alleles positions",
              (rank, pattern) -> {
                rows.cell(pattern.items());
                PatternRows.variants(pattern.definition(), rows);
              }));
    }
    return columns;
  }

  private Cluster cluster(Pattern pattern) {
    return Objects.requireNonNull(places.clusterOf(pattern.region().orElseThrow()));
  }

  private void span(long rank, Pattern pattern) {
    Region region = pattern.region().orElseThrow();
    Cluster cluster = places.clusterOf(region);
    int first = cluster == null ? region.first() : cluster.first();
    int last = cluster == null ? region.last() : cluster.last();
    bed(first, last);
    rows.cell(List.of(region.group().orElse(Places.noun(content.regions()) + rank)));
    rows.cell(rank);
    items(first, last, cluster == null ? region.length() : cluster.length());
  }

  /**
   * BED has no missing value, and one line with any spoils the file for bedtools. So a span that
   * lacks a position is the first base of a contig that no genome has. PLINK's XY is part of X.
   */
  private void bed(int first, int last) {
    String chromosome = places.chromosome(first);
    Places.Place place = places.place(first, last);
    if (chromosome != null && place == null) {
      rows.cell(List.of("unplaced_" + chromosome));
      rows.cell(0);
      rows.cell(1);
    } else {
      rows.cell(List.of(chromosome == null ? UNKNOWN : chromosome.equals("XY") ? "X" : chromosome));
      interval(place);
    }
  }

  private void best(Cluster cluster) {
    Region best = cluster.best();
    rows.cell(cluster.regions());
    interval(places.place(best.first(), best.last()));
    items(best.first(), best.last(), best.length());
  }

  private void bestItem(Region item) {
    rows.cell(List.of(places.name(item.first())));
    if (twoClasses) {
      carriers(item);
    } else {
      rows.cell(item.support());
    }
    rows.cell(Numbers.power(item.log10P(), DelimitedFormat.P_DIGITS));
    rows.cell(Numbers.full(item.log10P()));
  }

  private void interval(Places.@Nullable Place place) {
    rows.cell(place == null ? UNKNOWN : Long.toString(place.first() - 1));
    rows.cell(place == null ? UNKNOWN : Long.toString(place.last()));
  }

  private void items(int first, int last, int length) {
    rows.cell(List.of(places.name(first)));
    rows.cell(List.of(places.name(last)));
    rows.cell(length);
  }

  private void carriers(Region region) {
    rows.cell(region.positives());
    rows.cell(region.support() - region.positives());
  }
}
