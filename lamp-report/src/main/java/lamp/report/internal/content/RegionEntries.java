package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.stats.Cluster;
import lamp.stats.Effect;
import lamp.stats.Region;

/** The listed clusters or regions as entries of a table, ranked from 1. */
public final class RegionEntries implements Iterator<Entry> {
  private final RegionContent content;
  private final Iterator<Cluster> clusters;
  private final Iterator<Region> regions;
  private long rank;

  public RegionEntries(RegionContent content) {
    this.content = content;
    clusters = content.clusters().iterator();
    regions =
        content.result().listsRegions()
            ? content.result().regions().iterator()
            : Collections.emptyIterator();
  }

  /** The heading of the entries' names. */
  public String subject() {
    return content.result().listsRegions() ? "region" : "span";
  }

  public List<Heading> columns() {
    List<Heading> columns = new ArrayList<>();
    columns.add(Heading.of("case", "carriers"));
    if (content.hasStrata()) {
      columns.add(Heading.of("expected", "cases"));
    }
    Collections.addAll(columns, Heading.of("control", "carriers"), Heading.of(content.measure()));
    Collections.addAll(columns, Heading.INTERVAL, Heading.of("", "p"), Heading.of("adjusted", "p"));
    return columns;
  }

  @Override
  public boolean hasNext() {
    return rank < content.shown();
  }

  @Override
  public Entry next() {
    if (content.result().listsRegions()) {
      Region region = regions.next();
      boolean placed = content.place(region.first(), region.last()) != null;
      String length = Phrases.counted(region.length(), "item");
      Line remark =
          placed
              ? new Line(length, ends(region.first(), region.last()))
              : new Line("length", length);
      return entry(where(region.first(), region.last()), region, List.of(remark));
    }
    Cluster cluster = clusters.next();
    Region best = cluster.best();
    Region item = cluster.bestItem();
    List<Line> remarks =
        List.of(
            new Line(
                "best region",
                ends(best.first(), best.last())
                    + " ("
                    + Phrases.counted(best.length(), "item")
                    + ")"),
            new Line(
                "best item",
                (content.name(item.first())
                        + " ("
                        + Phrases.counted(item.positives(), "case")
                        + ", ")
                    + Phrases.counted(item.support() - item.positives(), "control")
                    + ("), p " + Numbers.power(item.log10P()))),
            new Line(
                "cluster",
                Phrases.counted(cluster.regions(), "significant region")
                    + (" over " + Phrases.counted(cluster.length(), "item"))));
    return entry(where(cluster.first(), cluster.last()), best, remarks);
  }

  private Entry entry(String name, Region region, List<Line> remarks) {
    List<Entry.Cell> cells = new ArrayList<>();
    cells.add(Entry.Cell.count(region.positives()));
    if (content.hasStrata()) {
      double expected = region.expectedRate().orElse(Double.NaN) * region.support();
      cells.add(Entry.Cell.of(expected, Numbers.significant(expected, 3)));
    }
    cells.add(Entry.Cell.count(region.support() - region.positives()));
    Effect effect = region.effect();
    Collections.addAll(cells, Entry.Cell.estimate(effect), Entry.Cell.interval(effect));
    cells.add(Entry.Cell.probability(region.log10P()));
    cells.add(Entry.Cell.probability(region.log10AdjustedP().orElse(Double.NaN)));
    return new Entry(
        ++rank, List.of(name), cells, List.of(), remarks, List.of(), content.rowIdsOf(region));
  }

  /** As a genome browser takes it, or else by the items' names. */
  private String where(int first, int last) {
    RegionContent.Place place = content.place(first, last);
    if (place == null) {
      return ends(first, last);
    }
    return (place.chromosome() + ":" + place.first())
        + (place.last() == place.first() ? "" : "-" + place.last());
  }

  private String ends(int first, int last) {
    return content.name(first) + (first == last ? "" : " to " + content.name(last));
  }
}
