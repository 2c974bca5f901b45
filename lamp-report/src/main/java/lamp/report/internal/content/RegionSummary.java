package lamp.report.internal.content;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lamp.api.Dataset;
import lamp.report.internal.Numbers;
import lamp.stats.RegionResult;
import lamp.stats.Threshold;

/** A search for regions in plain words, which are not yet escaped. */
public final class RegionSummary {
  private final RegionContent content;
  private final RegionResult result;
  private final Threshold threshold;

  public RegionSummary(RegionContent content) {
    this.content = content;
    result = content.result();
    threshold = content.threshold();
  }

  /** The outcome of the search in a few words. */
  public String headline() {
    return result.significant() == 0 ? "No significant region" : found();
  }

  public List<Line> lines() {
    Dataset dataset = content.dataset();
    List<Line> lines = new ArrayList<>();
    lines.add(
        DesignLines.data(
            dataset, Phrases.counted(dataset.itemNames().size(), "item"), content.presentation()));
    int unused = dataset.itemNames().size() - result.itemsUsed();
    if (unused > 0) {
      lines.add(new Line("Left out", Phrases.counted(unused, "item") + " in no row"));
    }
    lines.add(DesignLines.outcome(dataset.outcome().orElseThrow()));
    lines.addAll(
        DesignLines.test(
            dataset, threshold.test(), threshold.alternative(), content.presentation()));
    lines.add(new Line("Correction", correction()));
    BigInteger testable = threshold.root().testable();
    boolean factor = threshold.correction().dividesAlpha() && testable.signum() > 0;
    lines.add(
        new Line(
            "Testable",
            Phrases.counted(testable, "region") + (factor ? " (the correction factor)" : "")));
    lines.add(
        new Line(
            "Threshold",
            (DesignLines.rule(threshold.correction()) + Numbers.power(threshold.log10Threshold()))
                + (", for " + DesignLines.errorRate(threshold.alpha(), threshold.guaranteed()))));
    lines.add(new Line("Found", result.significant() > 0 ? found() : nothing()));
    return lines;
  }

  /** What a table of so many entries holds. */
  public String listed(long shown) {
    long total = result.listsRegions() ? result.significant() : result.clusterCount();
    return Phrases.capitalised(Phrases.bestOf(shown, BigInteger.valueOf(total), content.kind()))
        + (result.listsRegions()
            ? ""
            : shown == 1 ? ", by its best region" : ", each by its best region");
  }

  /** How to read the table, in whole sentences. */
  public List<String> legend() {
    int cases = threshold.positives();
    int controls = content.dataset().transactions().rowCount() - cases;
    List<String> legend = new ArrayList<>();
    legend.add(
        "Carriers are the rows with any item of the region, among the "
            + (Phrases.counted(cases, "case") + " (the positive rows) and the ")
            + (Phrases.counted(controls, "control") + "."));
    if (content.hasStrata()) {
      legend.add("Expected cases are as many as the carriers' strata alone would give.");
    }
    if (!result.listsRegions()) {
      legend.add(
          "A cluster joins significant regions that overlap. Its span need not itself be significant.");
    }
    legend.addAll(Legend.ofEffects(content.measure(), threshold.permutations()));
    return legend;
  }

  private String correction() {
    OptionalInt most = result.maxLength();
    return DesignLines.correction(threshold.correction(), threshold.permutations())
        + ", over all regions of "
        + (most.isPresent() ? "at most " + Phrases.counted(most.getAsInt(), "item") : "any length");
  }

  private String found() {
    return Phrases.counted(result.significant(), "significant region")
        + (", in " + Phrases.counted(result.clusterCount(), "cluster"));
  }

  private String nothing() {
    return result.bestLog10P().isEmpty()
        ? "nothing significant, as nothing is testable: no region could pass the correction"
            + " whatever the outcomes of its rows"
        : DesignLines.miss(result.bestLog10P().getAsDouble(), threshold.log10Threshold());
  }
}
