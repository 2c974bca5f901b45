package lamp.report.internal.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lamp.api.Item;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Places;
import lamp.stats.Cluster;
import lamp.stats.Pattern;
import lamp.stats.Region;
import lamp.stats.RegionResult;

/** The keys that place a region, and the lists of clusters and regions. */
final class RegionJson {
  private final Content content;
  private final Places places;
  private final JsonWriter json;

  RegionJson(Content content, JsonWriter json) {
    this.content = content;
    this.json = json;
    places = new Places(content);
  }

  /** Where a region lies and what it is called, in an object that is already open. */
  void place(Region region) throws IOException {
    span(region.first(), region.last(), region.length());
    json.name("name").value(region.group().orElse(null));
  }

  void lists() throws IOException {
    RegionResult result = content.regions();
    json.name("clusters").beginArray();
    if (result.listsRegions()) {
      for (Cluster cluster :
          result
              .clusters()
              .subList(0, (int) content.presentation().shown(result.clusters().size()))) {
        cluster(cluster);
      }
      json.endArray().name("regions").beginArray();
      for (Pattern pattern : content.patterns()) {
        region(pattern.region().orElseThrow());
      }
      json.endArray();
    } else {
      for (Pattern pattern : content.patterns()) {
        cluster(Objects.requireNonNull(places.clusterOf(pattern.region().orElseThrow())));
      }
      json.endArray().name("regions").nullValue();
    }
  }

  private void cluster(Cluster cluster) throws IOException {
    json.beginObject();
    span(cluster.first(), cluster.last(), cluster.length());
    json.name("regions").value(cluster.regions()).name("best");
    region(cluster.best());
    json.name("bestItem");
    region(cluster.bestItem());
    json.name("name").value(cluster.best().group().orElse(null)).endObject();
  }

  private void span(int first, int last, int length) throws IOException {
    Places.Place place = places.place(first, last);
    json.name("chromosome").value(place == null ? null : place.chromosome());
    json.name("firstPosition");
    json.value(place == null ? OptionalLong.empty() : OptionalLong.of(place.first()));
    json.name("lastPosition");
    json.value(place == null ? OptionalLong.empty() : OptionalLong.of(place.last()));
    json.name("firstItem").value(places.name(first)).name("lastItem").value(places.name(last));
    json.name("length").value(length);
  }

  private void region(Region region) throws IOException {
    json.beginObject();
    place(region);
    json.name("support").value(region.support()).name("positives");
    json.value(content.isNumeric() ? OptionalInt.empty() : OptionalInt.of(region.positives()));
    json.name("log10P").value(region.log10P());
    json.name("log10AdjustedP").value(region.log10AdjustedP().orElse(Double.NaN));
    JsonKeys.effect(json, "effect", region.effect());
    if (content.hasExpectedRates()) {
      json.name("expectedRate").value(region.expectedRate().orElse(Double.NaN));
    }
    if (content.rowIds()) {
      json.name("rowIds").strings(content.idsOf(region.rows()));
    }
    List<Item> items = new ArrayList<>();
    for (int item : region.items()) {
      items.add(content.dataset().item(item));
    }
    JsonKeys.conditions(json, items);
    json.endObject();
  }
}
