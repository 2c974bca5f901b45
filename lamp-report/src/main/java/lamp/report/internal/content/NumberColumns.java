package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import lamp.report.internal.Numbers;
import lamp.stats.Effect;
import lamp.stats.Hypothesis;
import lamp.stats.Pattern;

/** The columns of numbers in a table for people: the outcome, the effect and the evidence. */
final class NumberColumns {
  /** The columns that show the outcome. */
  private enum Layout {
    /** The rows alone, for lack of an outcome. */
    ROWS,
    /** The rows, and the outcome inside and outside. */
    SIDES,
    /** A region's carriers among the cases and among the controls. */
    CARRIERS,
    /** The outcome in the four groups of an interaction. */
    FOUR_GROUPS
  }

  private final Content content;
  private final Contrast contrast;
  private final Layout layout;
  private final boolean expected;
  private final boolean essential;
  private final List<NumberHeading> headings = new ArrayList<>();

  /** Essential patterns show the p-value by which they were chosen, and are ordered. */
  NumberColumns(Content content, Contrast contrast) {
    this.content = content;
    this.contrast = contrast;
    expected = content.hasExpectedRates();
    essential = content.listsEssential();
    if (!content.isTested()) {
      layout = Layout.ROWS;
    } else if (content.ofInteractions()) {
      layout = Layout.FOUR_GROUPS;
    } else {
      layout = content.isRegions() && content.outcome().isBinary() ? Layout.CARRIERS : Layout.SIDES;
    }
    nameOutcome();
    if (layout != Layout.ROWS) {
      String p = essential ? "p*" : "p";
      Collections.addAll(headings, Measures.heading(content.measure()), NumberHeading.INTERVAL);
      Collections.addAll(headings, NumberHeading.of("", p), NumberHeading.of("adjusted", p));
      if (content.isApplied()) {
        name("", "replicated");
      } else if (content.hasLeads()) {
        name("", "lead");
      }
    }
  }

  List<NumberHeading> headings() {
    return headings;
  }

  /** One cell for each heading. */
  List<Entry.Cell> cells(Pattern pattern) {
    if (content.obstacle(pattern) != null) {
      return Collections.nCopies(headings.size(), Entry.Cell.NONE);
    }
    List<Entry.Cell> cells = new ArrayList<>();
    switch (layout) {
      case ROWS ->
          Collections.addAll(
              cells,
              Entry.Cell.count(pattern.support()),
              Entry.Cell.count(pattern.unknownRows().size()));
      case SIDES -> sides(pattern, cells);
      case CARRIERS -> carriers(pattern, cells);
      case FOUR_GROUPS -> {
        for (Statistic.Level level : new FourGroups(content, pattern).cells()) {
          cells.add(Entry.Cell.of(level.value(), level.text()));
        }
      }
    }
    if (layout != Layout.ROWS) {
      evidence(pattern, cells);
    }
    return cells;
  }

  private void nameOutcome() {
    switch (layout) {
      case ROWS -> {
        name("", "rows");
        name("rows", "unknown");
      }
      case SIDES -> {
        String side = content.isSurvival() ? "median" : content.statistic().heading();
        name("", "rows");
        if (content.isSurvival()) {
          name("", "events");
        }
        name(side, "inside");
        if (expected) {
          name("expected", "inside");
        }
        name(side, "outside");
      }
      case CARRIERS -> {
        name("case", "carriers");
        if (expected) {
          name("expected", "cases");
        }
        name("control", "carriers");
      }
      case FOUR_GROUPS -> {
        boolean arms = content.kind() == Hypothesis.Kind.TREATMENT;
        name(arms ? "outside" : "with", arms ? "control" : "neither");
        name(arms ? "outside" : "second", arms ? "treated" : "alone");
        name(arms ? "inside" : "first", arms ? "control" : "alone");
        name(arms ? "inside" : "with", arms ? "treated" : "both");
      }
    }
  }

  private void name(String upper, String lower) {
    headings.add(NumberHeading.of(upper, lower));
  }

  private void sides(Pattern pattern, List<Entry.Cell> cells) {
    Contrast.Sides sides = contrast.of(pattern);
    cells.add(Entry.Cell.count(pattern.support()));
    if (content.isSurvival()) {
      cells.add(Entry.Cell.count(pattern.inside().positives()));
    }
    cells.add(Entry.Cell.of(sides.inside(), sides.insideText()));
    if (expected) {
      double rate = pattern.expectedRate().orElse(Double.NaN);
      cells.add(Entry.Cell.of(rate, Numbers.percent(rate)));
    }
    cells.add(Entry.Cell.of(sides.outside(), sides.outsideText()));
  }

  private void carriers(Pattern pattern, List<Entry.Cell> cells) {
    cells.add(Entry.Cell.count(pattern.positives()));
    if (expected) {
      double cases = pattern.expectedRate().orElse(Double.NaN) * pattern.support();
      cells.add(Entry.Cell.of(cases, Numbers.significant(cases, 3)));
    }
    cells.add(Entry.Cell.count(pattern.support() - pattern.positives()));
  }

  private void evidence(Pattern pattern, List<Entry.Cell> cells) {
    Effect effect = pattern.effect();
    Collections.addAll(cells, Entry.Cell.estimate(effect), Entry.Cell.interval(effect));
    if (essential) {
      cells.add(Entry.Cell.probability(pattern.log10EssentialP().orElseThrow()));
      cells.add(Entry.Cell.probability(pattern.log10AdjustedEssentialP().orElseThrow()));
    } else {
      cells.add(Entry.Cell.probability(pattern.log10P()));
      cells.add(Entry.Cell.probability(pattern.log10AdjustedP()));
    }
    if (content.isApplied()) {
      boolean replicated = pattern.replication().orElseThrow().replicated();
      cells.add(Entry.Cell.of(replicated ? 0 : 1, replicated ? "yes" : "no"));
    } else if (content.hasLeads()) {
      OptionalInt lead = Leads.rankOfLead(pattern);
      cells.add(lead.isPresent() ? Entry.Cell.count(lead.getAsInt()) : Entry.Cell.NONE);
    }
  }
}
