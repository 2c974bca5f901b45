package lamp.report.internal.data;

import static lamp.report.internal.data.TableColumns.UNKNOWN;
import static lamp.report.internal.data.TableColumns.measuring;
import static lamp.report.internal.data.TableColumns.naming;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lamp.api.Item;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Leads;
import lamp.report.internal.content.Measures;
import lamp.report.internal.content.Variants;
import lamp.stats.Layer;
import lamp.stats.Pattern;
import lamp.stats.Replication;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * A line of TSV or CSV for each pattern of a run, whatever the command. Columns are in the order in
 * which they were introduced, so that each keeps its place.
 */
final class PatternRows {
  private final Content content;
  private final Rows rows;
  private final List<TableColumns> columns = new ArrayList<>();

  /** Takes the name of a column that is to stay empty, or none. */
  PatternRows(Content content, List<String> emptyColumn, Rows rows) {
    this.content = content;
    this.rows = rows;
    MeasureColumns measures = new MeasureColumns(content, rows);
    RegionColumns regions = content.isRegions() ? new RegionColumns(content, rows, measures) : null;
    columns.addAll(regions != null ? regions.leading() : leading(measures));
    constant("warnings", Rows.sentences("", content.warnings()));
    if (content.rowIds()) {
      columns.add(measuring("row_ids", (rank, p) -> rows.cell(content.idsOf(p.rows()))));
    }
    if (!emptyColumn.isEmpty()) {
      columns.add(new TableColumns(emptyColumn, false, (rank, p) -> rows.cell("")));
    }
    if (regions == null) {
      ofTheSearch(measures);
    }
    if (content.isTested()) {
      constant("guaranteed", DelimitedCells.logical(content.threshold().guaranteed()));
    }
    if (regions != null) {
      columns.addAll(regions.trailing());
    } else {
      ofTheItems();
    }
    verdicts();
  }

  List<String> header() {
    List<String> names = new ArrayList<>();
    for (TableColumns some : columns) {
      names.addAll(some.names());
    }
    return names;
  }

  void lines() throws IOException {
    long rank = 0;
    boolean applied = content.isApplied();
    for (Pattern pattern : content.patterns()) {
      rank++;
      boolean fits = !applied || content.obstacle(pattern) == null;
      for (TableColumns some : columns) {
        if (fits || !some.measured()) {
          some.filler().fill(rank, pattern);
        } else {
          unknown(some.names().size());
        }
      }
      rows.endLine();
    }
  }

  private List<TableColumns> leading(MeasureColumns measures) {
    List<TableColumns> leading = new ArrayList<>();
    boolean cores = !content.isApplied() && !content.ofInteractions();
    leading.add(
        naming(
            cores ? "rank items core size" : "rank items size",
            (rank, pattern) -> {
              List<String> items = pattern.items();
              rows.cell(rank);
              rows.cell(items);
              if (cores) {
                rows.cell(pattern.core());
              }
              rows.cell(items.size());
            }));
    leading.add(measures.counts());
    if (content.ofInteractions()) {
      leading.addAll(measures.interaction());
    } else if (content.isTested()) {
      leading.add(measures.sidesAndEvidence());
    }
    if (cores) {
      String exact = DelimitedCells.logical(content.threshold().root().isExact());
      String both =
          rows.joined(List.of(exact, DelimitedCells.logical(content.found().totalsComplete())));
      leading.add(naming("exact totals_complete", (rank, p) -> rows.cell(both)));
    }
    return leading;
  }

  private void ofTheSearch(MeasureColumns measures) {
    if (content.hasExpectedRates()) {
      columns.add(measures.expectedRate());
    }
    if (content.hasContributions()) {
      columns.add(measures.contributions());
    }
    if (content.isLayered()) {
      columns.add(
          naming(
              "merged_items testable threshold depth depth_complete",
              (rank, p) -> layer(p.items())));
    }
    if (content.threshold().classes() > 1) {
      constant("class", DelimitedCells.list(List.of(content.positiveClass())));
    }
  }

  private void ofTheItems() {
    if (Variants.occurIn(content)) {
      columns.add(naming("alleles positions", (rank, p) -> variants(p.definition(), rows)));
    }
    if (content.isApplied() || content.threshold().leavesOutGaps()) {
      columns.add(measuring("unknown_rows", (rank, p) -> rows.cell(p.unknownRows().size())));
    }
  }

  /** Adds two cells with a value for each item: its counted allele, and its position. */
  static void variants(List<Item> items, Rows rows) {
    List<String> alleles = new ArrayList<>();
    List<String> positions = new ArrayList<>();
    for (Item item : items) {
      alleles.add(Variants.allele(item).isEmpty() ? UNKNOWN : Variants.allele(item));
      positions.add(Variants.position(item).isEmpty() ? UNKNOWN : Variants.position(item));
    }
    rows.cell(alleles);
    rows.cell(positions);
  }

  private void verdicts() {
    if (content.isApplied()) {
      columns.add(
          naming("kind name class direction replicated not_testable", (rank, p) -> replication(p)));
    }
    Content held = content.holdout();
    if (held != null) {
      Map<List<String>, Pattern> tested = new HashMap<>();
      for (Pattern pattern : held.found().patterns()) {
        if (held.obstacle(pattern) == null) {
          tested.put(pattern.items(), pattern);
        }
      }
      String names =
          ("holdout_support holdout_" + Measures.column(held.measure()))
              + " holdout_ci_low holdout_ci_high holdout_adjusted_p replicated";
      columns.add(naming(names, (rank, p) -> heldOut(tested.get(p.items()))));
    }
    if (content.hasLeads()) {
      columns.add(naming("is_lead lead_rank lead explains", (rank, p) -> lead(p)));
    }
  }

  private void layer(List<String> items) {
    Threshold threshold = content.threshold();
    List<String> merged = new ArrayList<>();
    for (String item : items) {
      List<String> others = threshold.mergedItems().get(item);
      if (others != null) {
        merged.add(item);
        merged.addAll(others);
      }
    }
    Layer layer = content.layer(items.size());
    rows.cell(merged);
    rows.cell(layer.testable().toString());
    rows.cell(Numbers.power(layer.log10Threshold(), DelimitedFormat.P_DIGITS));
    rows.cell(content.depth());
    rows.cell(DelimitedCells.logical(threshold.depthComplete()));
  }

  private void replication(Pattern pattern) {
    Replication replication = pattern.replication().orElseThrow();
    String obstacle = content.obstacle(pattern);
    rows.cell(JsonKeys.spelling(replication.hypothesis().kind()));
    rows.cell(replication.hypothesis().name().stream().toList());
    rows.cell(replication.hypothesis().positiveClass().stream().toList());
    rows.cell(replication.hypothesis().direction().id());
    rows.cell(content.isTested() ? DelimitedCells.logical(replication.replicated()) : UNKNOWN);
    rows.cell(Rows.sentences("", obstacle == null ? List.of() : List.of(obstacle)));
  }

  private void heldOut(@Nullable Pattern again) {
    if (again == null) {
      unknown(6);
      return;
    }
    rows.cell(again.support());
    rows.cell(rows.joined(MeasureColumns.cells(again.effect())));
    rows.cell(Numbers.power(again.log10AdjustedP(), DelimitedFormat.P_DIGITS));
    rows.cell(DelimitedCells.logical(again.replication().orElseThrow().replicated()));
  }

  private void lead(Pattern pattern) {
    boolean isLead = pattern.leadIndex().isPresent();
    OptionalInt rank = Leads.rankOfLead(pattern);
    rows.cell(DelimitedCells.logical(isLead));
    rows.cell(rank.isPresent() ? Integer.toString(rank.getAsInt()) : UNKNOWN);
    rows.cell(pattern.lead().isPresent() ? pattern.lead().get().items() : List.of());
    rows.cell(isLead ? Long.toString(pattern.explains()) : UNKNOWN);
  }

  private void constant(String name, String cell) {
    columns.add(naming(name, (rank, p) -> rows.cell(cell)));
  }

  private void unknown(int cells) {
    for (int cell = 0; cell < cells; cell++) {
      rows.cell(UNKNOWN);
    }
  }
}
