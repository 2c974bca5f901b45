package lamp.report.internal.data;

import java.io.IOException;
import java.util.Iterator;
import java.util.OptionalLong;
import lamp.api.Dataset;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.RegionContent;
import lamp.stats.Cluster;
import lamp.stats.Listing;
import lamp.stats.Region;
import lamp.stats.RegionResult;
import lamp.stats.Threshold;

/** The keys of a search for regions, in an object that is already open. */
final class RegionJson {
  private final RegionContent content;
  private final RegionResult result;
  private final JsonWriter json;

  RegionJson(RegionContent content, JsonWriter json) {
    this.content = content;
    this.json = json;
    result = content.result();
  }

  void write() throws IOException {
    Threshold threshold = content.threshold();
    Dataset dataset = content.dataset();
    JsonKeys.data(json, dataset, dataset.outcome().orElseThrow());
    json.name("positives").value(threshold.positives());
    JsonKeys.strata(json, dataset, content.presentation());
    JsonKeys.test(json, threshold);
    json.name("maxLength").value(result.maxLength());
    json.name("itemsUsed").value(result.itemsUsed());
    json.name("exact").value(threshold.root().isExact());
    json.name("testable").value(threshold.root().testable());
    json.name("log10Threshold").value(threshold.log10Threshold());
    json.name("guaranteed").value(threshold.guaranteed());
    json.name("warnings").strings(content.warnings());
    json.name("list").value(result.listsRegions() ? Listing.ALL.id() : "clusters");
    json.name("bestLog10P").value(result.bestLog10P().orElse(Double.NaN));
    json.name("significant").value(result.significant());
    json.name("clusterCount").value(result.clusterCount());
    json.name("clusters").beginArray();
    for (Cluster cluster : content.clusters()) {
      span(cluster.first(), cluster.last(), cluster.length());
      json.name("regions").value(cluster.regions()).name("best");
      region(cluster.best());
      json.name("bestItem");
      region(cluster.bestItem());
      json.endObject();
    }
    json.endArray().name("regions");
    if (!result.listsRegions()) {
      json.nullValue();
      return;
    }
    json.beginArray();
    Iterator<Region> regions = result.regions().iterator();
    for (long left = content.shown(); left > 0; left--) {
      region(regions.next());
    }
    json.endArray();
  }

  /** Opens an object. */
  private void span(int first, int last, int length) throws IOException {
    RegionContent.Place place = content.place(first, last);
    json.beginObject().name("chromosome").value(place == null ? null : place.chromosome());
    json.name("firstPosition");
    json.value(place == null ? OptionalLong.empty() : OptionalLong.of(place.first()));
    json.name("lastPosition");
    json.value(place == null ? OptionalLong.empty() : OptionalLong.of(place.last()));
    json.name("firstItem").value(content.name(first)).name("lastItem").value(content.name(last));
    json.name("length").value(length);
  }

  private void region(Region region) throws IOException {
    span(region.first(), region.last(), region.length());
    json.name("support").value(region.support()).name("positives").value(region.positives());
    json.name("log10P").value(region.log10P());
    json.name("log10AdjustedP").value(region.log10AdjustedP().orElse(Double.NaN));
    JsonKeys.effect(json, region.effect());
    if (content.hasStrata()) {
      json.name("expectedRate").value(region.expectedRate().orElse(Double.NaN));
    }
    if (content.presentation().rowIds()) {
      json.name("rowIds").strings(content.rowIdsOf(region));
    }
    json.endObject();
  }
}
