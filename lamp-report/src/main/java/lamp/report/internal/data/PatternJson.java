package lamp.report.internal.data;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Contrast;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.FourGroups;
import lamp.report.internal.content.Leads;
import lamp.report.internal.content.Statistic;
import lamp.stats.Alternative;
import lamp.stats.Contribution;
import lamp.stats.Interaction;
import lamp.stats.Pattern;
import lamp.stats.Replication;
import lamp.stats.RowSummary;
import org.jspecify.annotations.Nullable;

/**
 * The object of a pattern, whatever the command. A key that does not apply to the run is absent.
 */
final class PatternJson {
  private final Content content;
  private final JsonWriter json;
  private final Contrast contrast;
  private final Statistic statistic;
  private final boolean tested;
  private final boolean interactions;
  private final boolean contributions;
  private final @Nullable RegionJson regions;

  PatternJson(Content content, JsonWriter json) {
    this.content = content;
    this.json = json;
    contrast = new Contrast(content);
    statistic = content.statistic();
    tested = content.isTested();
    interactions = content.ofInteractions();
    contributions = content.hasContributions();
    regions = content.isRegions() ? new RegionJson(content, json) : null;
  }

  /** Writes an array of these patterns. */
  void list(Iterable<Pattern> patterns) throws IOException {
    json.beginArray();
    for (Pattern pattern : patterns) {
      json.beginObject().name("items").strings(pattern.items());
      if (content.obstacle(pattern) == null) {
        measures(pattern);
      } else {
        boolean fits = pattern.itemNumbers().length > 0;
        json.name("support").value(fits ? OptionalInt.of(pattern.support()) : OptionalInt.empty());
        for (String key : List.of("positives", "log10P", "log10AdjustedP", "effect")) {
          json.name(key).nullValue();
        }
      }
      if (regions != null) {
        regions.place(pattern.region().orElseThrow());
      }
      verdict(pattern);
      JsonKeys.conditions(json, pattern.definition());
      json.endObject();
    }
    json.endArray();
  }

  private void measures(Pattern pattern) throws IOException {
    if (regions == null && !interactions && !content.isApplied()) {
      json.name("core").strings(pattern.core());
    }
    json.name("support").value(pattern.support());
    if (tested) {
      positives(content.isSurvival() ? pattern.inside().positives() : pattern.positives());
      if (!interactions) {
        sides(pattern);
      }
      json.name("log10P").value(pattern.log10P());
      json.name("log10AdjustedP").value(pattern.log10AdjustedP());
      JsonKeys.effect(json, "effect", pattern.effect());
    }
    if (content.hasExpectedRates()) {
      json.name("expectedRate").value(pattern.expectedRate().orElse(Double.NaN));
    }
    if (contributions) {
      contributions(pattern);
    }
    if (interactions) {
      interaction(pattern);
    }
    if (content.isApplied() || content.threshold().leavesOutGaps()) {
      json.name("unknownRows").value(pattern.unknownRows().size());
    }
    if (content.rowIds()) {
      json.name("rowIds").strings(content.idsOf(pattern.rows()));
    }
  }

  private void sides(Pattern pattern) throws IOException {
    Contrast.Sides sides = contrast.of(pattern);
    String key = content.isSurvival() ? "median" : statistic.key();
    json.name(key + "Inside").value(sides.inside()).name(key + "Outside").value(sides.outside());
    RowSummary outside = pattern.outside();
    json.name("rowsOutside").value(outside.rows());
    if (content.isSurvival()) {
      json.name("events").value(pattern.inside().positives());
      json.name("eventsOutside").value(outside.positives());
    }
  }

  private void contributions(Pattern pattern) throws IOException {
    json.name("log10EssentialP").value(pattern.log10EssentialP().orElse(Double.NaN));
    json.name("log10AdjustedEssentialP")
        .value(pattern.log10AdjustedEssentialP().orElse(Double.NaN));
    json.name("contributions").beginArray();
    Iterator<Entry.Addition> additions = contrast.additions(pattern).iterator();
    for (Contribution each : pattern.contributions()) {
      json.beginObject().name("item").value(each.item()).name("support").value(each.support());
      positives(each.positives());
      json.name(statistic.key() + "Without").value(additions.next().sides().outside());
      json.name("log10P").value(each.log10P()).endObject();
    }
    json.endArray();
  }

  private void interaction(Pattern pattern) throws IOException {
    Interaction interaction = pattern.interaction().orElseThrow();
    boolean arms = interaction.treatment().isPresent();
    List<Statistic.Level> cells = new FourGroups(content, pattern).cells();
    json.name("cells").beginArray();
    for (int cell = 0; cell < cells.size(); cell++) {
      json.beginObject().name(arms ? "inside" : "first").value(cell >= 2);
      json.name(arms ? "treated" : "second").value(cell % 2 == 1);
      json.name("rows").value(cells.get(cell).rows());
      positives(cells.get(cell).positives());
      json.name(statistic.key()).value(cells.get(cell).value()).endObject();
    }
    json.endArray();
    JsonKeys.effect(
        json, arms ? "effectInside" : "effectWithFirst", interaction.effectOfSecond(true));
    JsonKeys.effect(
        json, arms ? "effectOutside" : "effectWithoutFirst", interaction.effectOfSecond(false));
    json.name("linked").value(interaction.linked());
  }

  /** The direction; and how an earlier finding fared, or the lead of a new one. */
  private void verdict(Pattern pattern) throws IOException {
    Replication replication = pattern.replication().orElse(null);
    Alternative direction =
        replication == null ? pattern.direction() : replication.hypothesis().direction();
    json.name("direction").value(direction.id());
    if (replication != null) {
      json.name("name").value(replication.hypothesis().name().orElse(null));
      json.name("class").value(replication.hypothesis().positiveClass().orElse(null));
      json.name("testable").value(replication.obstacle().isEmpty());
      json.name("obstacle").value(content.obstacle(pattern)).name("replicated");
      if (tested) {
        json.value(replication.replicated());
      } else {
        json.nullValue();
      }
    }
    if (content.hasLeads()) {
      json.name("leadRank").value(Leads.rankOfLead(pattern)).name("explains");
      json.value(
          pattern.leadIndex().isPresent()
              ? OptionalLong.of(pattern.explains())
              : OptionalLong.empty());
    }
  }

  private void positives(int count) throws IOException {
    json.name("positives").value(content.isNumeric() ? OptionalInt.empty() : OptionalInt.of(count));
  }
}
