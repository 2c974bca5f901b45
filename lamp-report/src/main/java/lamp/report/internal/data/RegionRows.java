package lamp.report.internal.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.RegionContent;
import lamp.stats.Cluster;
import lamp.stats.Region;
import org.jspecify.annotations.Nullable;

/**
 * A line of TSV or CSV for each cluster or region. The first four columns are those of a BED file:
 * the chromosome, a start from 0, an end that is not included, and a name.
 */
final class RegionRows {
  private static final String UNKNOWN = "NA";

  private final RegionContent content;
  private final Rows rows;
  private final boolean ofClusters;
  private final String warnings;

  RegionRows(RegionContent content, Rows rows) {
    this.content = content;
    this.rows = rows;
    ofClusters = !content.result().listsRegions();
    warnings = Rows.sentences("", content.warnings());
  }

  void write() throws IOException {
    rows.line(header());
    long rank = 0;
    if (ofClusters) {
      for (Cluster cluster : content.clusters()) {
        cluster(++rank, cluster);
      }
      return;
    }
    long shown = content.shown();
    for (Iterator<Region> regions = content.result().regions().iterator(); rank < shown; ) {
      Region region = regions.next();
      start(++rank, region.first(), region.last(), region.length());
      statistics(region);
      end(region);
    }
  }

  private List<String> header() {
    List<String> names = new ArrayList<>(List.of("chrom", "start", "end", "name", "rank"));
    Collections.addAll(names, "first_item", "last_item", "length");
    if (ofClusters) {
      Collections.addAll(names, "regions", "best_start", "best_end");
      Collections.addAll(names, "best_first_item", "best_last_item", "best_length");
    }
    Collections.addAll(names, "support", "case_carriers", "control_carriers");
    if (content.hasStrata()) {
      names.add("expected_rate");
    }
    names.add(Content.spelling(content.measure()).replace('-', '_'));
    Collections.addAll(
        names, "ci_low", "ci_high", "p", "adjusted_p", "log10_p", "log10_adjusted_p");
    if (ofClusters) {
      Collections.addAll(names, "best_item", "best_item_case_carriers");
      Collections.addAll(names, "best_item_control_carriers", "best_item_p", "best_item_log10_p");
    }
    names.add("warnings");
    if (content.presentation().rowIds()) {
      names.add("row_ids");
    }
    if (content.shown() == 0 && !warnings.isEmpty()) {
      names.add(Rows.sentences("Warning: ", content.warnings())); // there is no row to carry them
    }
    names.add("guaranteed");
    return names;
  }

  private void cluster(long rank, Cluster cluster) throws IOException {
    Region best = cluster.best();
    Region item = cluster.bestItem();
    start(rank, cluster.first(), cluster.last(), cluster.length());
    rows.cell(cluster.regions());
    interval(content.place(best.first(), best.last()));
    items(best.first(), best.last(), best.length());
    statistics(best);
    rows.cell(List.of(content.name(item.first())));
    carriers(item);
    rows.cell(Numbers.power(item.log10P(), DelimitedFormat.P_DIGITS));
    rows.cell(Numbers.full(item.log10P()));
    end(best);
  }

  private void start(long rank, int first, int last, int length) {
    RegionContent.Place place = content.place(first, last);
    rows.cell(List.of(place == null ? UNKNOWN : place.chromosome()));
    interval(place);
    rows.cell(content.kind() + rank);
    rows.cell(rank);
    items(first, last, length);
  }

  private void interval(RegionContent.@Nullable Place place) {
    rows.cell(place == null ? UNKNOWN : Long.toString(place.first() - 1));
    rows.cell(place == null ? UNKNOWN : Long.toString(place.last()));
  }

  private void items(int first, int last, int length) {
    rows.cell(List.of(content.name(first)));
    rows.cell(List.of(content.name(last)));
    rows.cell(length);
  }

  private void statistics(Region region) {
    rows.cell(region.support());
    carriers(region);
    if (content.hasStrata()) {
      rows.cell(Numbers.full(region.expectedRate().orElse(Double.NaN)));
    }
    double log10Adjusted = region.log10AdjustedP().orElse(Double.NaN);
    rows.cell(
        rows.joined(DelimitedFormat.evidence(region.effect(), region.log10P(), log10Adjusted)));
  }

  private void carriers(Region region) {
    rows.cell(region.positives());
    rows.cell(region.support() - region.positives());
  }

  private void end(Region region) throws IOException {
    rows.cell(warnings);
    if (content.presentation().rowIds()) {
      rows.cell(content.rowIdsOf(region));
    }
    rows.cell(DelimitedCells.logical(content.threshold().guaranteed()));
    rows.endLine();
  }
}
