package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.stats.Cluster;
import lamp.stats.Effect;
import lamp.stats.Region;
import lamp.stats.RegionResult;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/** All that the report of a search for regions tells. */
public final class RegionContent {
  private final RegionResult result;
  private final Presentation presentation;

  RegionContent(RegionResult result, Presentation presentation) {
    this.result = result;
    this.presentation = presentation;
  }

  /** Where a run of items lies: from one base pair to another, both counted from 1. */
  public record Place(String chromosome, long first, long last) {}

  public RegionResult result() {
    return result;
  }

  public Presentation presentation() {
    return presentation;
  }

  public Threshold threshold() {
    return result.threshold();
  }

  public Dataset dataset() {
    return threshold().dataset();
  }

  public boolean hasStrata() {
    return dataset().stratumCount() > 0;
  }

  public Effect.Measure measure() {
    return hasStrata() ? Effect.Measure.COMMON_ODDS_RATIO : Effect.Measure.ODDS_RATIO;
  }

  /** What the table lists: {@code cluster} or {@code region}. */
  public String kind() {
    return result.listsRegions() ? "region" : "cluster";
  }

  /** How many of them are to be shown. */
  public long shown() {
    return result.listsRegions() ? presentation.shown(result.regionCount()) : clusters().size();
  }

  /** The clusters to show. */
  public List<Cluster> clusters() {
    List<Cluster> all = result.clusters();
    return all.subList(0, (int) presentation.shown(all.size()));
  }

  public String name(int item) {
    return dataset().itemNames().get(item);
  }

  /** Where these items and those between them lie; null if the data does not say. */
  public @Nullable Place place(int firstItem, int lastItem) {
    List<Locus> loci = result.loci();
    if (loci.isEmpty() || loci.get(firstItem).position() == 0) {
      return null;
    }
    Locus first = loci.get(firstItem);
    return new Place(first.chromosome(), first.position(), loci.get(lastItem).position());
  }

  /** The ids of a region's rows, if they were asked for. */
  public List<String> rowIdsOf(Region region) {
    return presentation.rowIds() ? Content.rowIds(dataset(), region.rows()) : List.of();
  }

  /** What every format must show. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(threshold().warnings());
    warnings.addAll(presentation.warnings());
    return presentation.worded(warnings);
  }
}
