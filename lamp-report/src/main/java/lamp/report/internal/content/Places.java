package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.report.internal.Numbers;
import lamp.stats.Cluster;
import lamp.stats.Region;
import lamp.stats.RegionResult;
import org.jspecify.annotations.Nullable;

/**
 * Where the regions of a search lie, what they are called, and the clusters that they stand for.
 */
public final class Places {

  private final Dataset dataset;
  private final RegionResult regions;

  /** By the first item of their best regions; clusters share no item. */
  private final Map<Integer, Cluster> clusters = new HashMap<>();

  /** Where a run of items lies: from one base pair to another, both counted from 1. */
  public record Place(String chromosome, long first, long last) {}

  public Places(Content content) {
    dataset = content.dataset();
    regions = content.regions();
    for (Cluster cluster : regions.clusters()) {
      clusters.put(cluster.best().first(), cluster);
    }
  }

  /** What the list holds, in the singular. */
  public static String noun(RegionResult regions) {
    return regions.listsRegions() ? "region" : "cluster";
  }

  /** The cluster that a listed region stands for; null if regions are listed for themselves. */
  public @Nullable Cluster clusterOf(Region region) {
    return regions.listsRegions() ? null : clusters.get(region.first());
  }

  public String name(int item) {
    return dataset.itemNames().get(item);
  }

  /** The item's chromosome; null if the data has none. */
  public @Nullable String chromosome(int item) {
    return regions.loci().isEmpty() ? null : regions.loci().get(item).chromosome();
  }

  /** Where these items and those between them lie; null unless the data places them all. */
  public @Nullable Place place(int firstItem, int lastItem) {
    List<Locus> loci = regions.loci();
    if (loci.isEmpty() || loci.get(firstItem).position() == 0) {
      return null;
    }
    Locus first = loci.get(firstItem);
    return new Place(first.chromosome(), first.position(), loci.get(lastItem).position());
  }

  /** The gene if there is one, and the span of the region or of its cluster. */
  String title(Region region) {
    Cluster cluster = clusterOf(region);
    String where =
        cluster == null
            ? where(region.first(), region.last())
            : where(cluster.first(), cluster.last());
    return region.group().isPresent() ? region.group().get() + " (" + where + ")" : where;
  }

  /** What a table tells of a region besides its numbers. */
  List<Line> remarks(Region region, boolean twoClasses) {
    Cluster cluster = clusterOf(region);
    String length = Phrases.counted(region.length(), "item");
    String ends = ends(region.first(), region.last());
    if (cluster == null) {
      boolean placed = place(region.first(), region.last()) != null;
      List<Line> remarks =
          new ArrayList<>(List.of(placed ? new Line(length, ends) : new Line("length", length)));
      remarks.addAll(Variants.ofRegion(dataset, region.items()));
      return remarks;
    }
    Region item = cluster.bestItem();
    String carriers =
        twoClasses
            ? Phrases.counted(item.positives(), "case")
                + ", "
                + Phrases.counted(item.support() - item.positives(), "control")
            : Phrases.counted(item.support(), "carrier");
    String variant = Variants.describe(dataset.item(item.first()));
    List<Line> remarks = new ArrayList<>();
    Collections.addAll(
        remarks,
        new Line("best region", ends + " (" + length + ")"),
        new Line(
            "best item",
            (name(item.first()) + (variant.isEmpty() ? "" : ", " + variant))
                + (" (" + carriers + "), p " + Numbers.power(item.log10P()))),
        new Line(
            "cluster",
            Phrases.counted(cluster.regions(), "significant region")
                + (" over " + Phrases.counted(cluster.length(), "item"))));
    remarks.addAll(Variants.ofRegion(dataset, region.items()));
    return remarks;
  }

  /** As a genome browser takes it, or else by the items' names. */
  private String where(int first, int last) {
    Place place = place(first, last);
    if (place == null) {
      return ends(first, last);
    }
    return (place.chromosome() + ":" + place.first())
        + (place.last() == place.first() ? "" : "-" + place.last());
  }

  private String ends(int first, int last) {
    return name(first) + (first == last ? "" : " to " + name(last));
  }
}
