package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.stats.Effect;
import lamp.stats.Pattern;

/** The patterns of a run as entries of a table, ranked from 1, with the legend that they need. */
public final class PatternEntries implements Iterator<Entry> {
  /** Shorter combinations are read at a glance, and need no core. */
  private static final int LEAST_SIZE_FOR_CORE = 3;

  private static final int MOST_MERGED_NAMES = 8;

  private final Content content;
  private final Contrast contrast;
  private final Iterator<Pattern> patterns;
  private long rank;
  private boolean showedCore;
  private boolean showedAdditions;

  /** The entries of these patterns of the run. */
  public PatternEntries(Content content, Iterable<Pattern> patterns) {
    this.content = content;
    this.patterns = patterns.iterator();
    contrast = new Contrast(content);
  }

  /** Essential patterns show the p-value by which they were chosen, and are ordered. */
  public List<Heading> columns() {
    String side = content.isNumeric() ? "median" : "positive";
    String p = content.listsEssential() ? "p*" : "p";
    List<Heading> columns = new ArrayList<>();
    Collections.addAll(columns, Heading.of("", "rows"), Heading.of(side, "inside"));
    if (content.hasExpectedRates()) {
      columns.add(Heading.of("expected", "inside"));
    }
    Collections.addAll(columns, Heading.of(side, "outside"), Heading.of(content.measure()));
    Collections.addAll(columns, Heading.INTERVAL, Heading.of("", p), Heading.of("adjusted", p));
    return columns;
  }

  @Override
  public boolean hasNext() {
    return patterns.hasNext();
  }

  @Override
  public Entry next() {
    Pattern pattern = patterns.next();
    List<String> items = pattern.items();
    List<Entry.Addition> additions = contrast.additions(pattern);
    List<Line> remarks = new ArrayList<>();
    if (additions.size() > 1) { // what a lone item adds is the entry's own line
      showedAdditions = true;
      for (Entry.Addition addition : additions) {
        remarks.add(new Line(addition.item(), addition.text()));
      }
    }
    return new Entry(
        ++rank,
        items,
        cells(pattern),
        notes(pattern, items),
        remarks,
        additions,
        content.rowIds() ? content.rowIdsOf(pattern) : List.of());
  }

  /** Passes over so many patterns, which keep their ranks. */
  public void skip(long count) {
    for (long skipped = 0; skipped < count; skipped++, rank++) {
      patterns.next();
    }
  }

  /** How to read the entries that have been taken so far, in whole sentences. */
  public List<String> legend() {
    List<String> legend = new ArrayList<>();
    if (content.listsEssential()) {
      legend.add(
          "A pattern is essential if each of its items adds evidence beyond the rest: p*, the"
              + " largest of its own p-value and its items', passes the threshold. That is not a"
              + " test of interaction.");
    }
    if (showedAdditions) {
      legend.add(
          ("Under a pattern, each item has the "
                  + (content.isNumeric() ? "median" : "share of positive rows"))
              + " with it and without it, among the rows that hold the other items; then the number"
              + " of those rows that lack it, and its p-value there.");
    }
    legend.addAll(Legend.ofEffects(content.measure(), content.threshold().permutations()));
    if (content.hasExpectedRates()) {
      legend.add(
          "The rates pool the strata. The expected rate is what the rows inside would have from"
              + " their strata alone, so compare the rate inside with that.");
    }
    if (showedCore) {
      legend.add("A core is a minimal subset of the items that picks the same rows.");
    }
    return legend;
  }

  private List<Entry.Cell> cells(Pattern pattern) {
    Contrast.Sides sides = contrast.of(pattern);
    Effect effect = pattern.effect();
    List<Entry.Cell> cells = new ArrayList<>();
    cells.add(Entry.Cell.count(pattern.support()));
    cells.add(Entry.Cell.of(sides.inside(), sides.insideText()));
    if (content.hasExpectedRates()) {
      double expected = pattern.expectedRate().orElse(Double.NaN);
      cells.add(Entry.Cell.of(expected, Numbers.percent(expected)));
    }
    cells.add(Entry.Cell.of(sides.outside(), sides.outsideText()));
    Collections.addAll(cells, Entry.Cell.estimate(effect), Entry.Cell.interval(effect));
    if (content.listsEssential()) {
      cells.add(Entry.Cell.probability(pattern.log10EssentialP().orElseThrow()));
      cells.add(Entry.Cell.probability(pattern.log10AdjustedEssentialP().orElseThrow()));
    } else {
      cells.add(Entry.Cell.probability(pattern.log10P()));
      cells.add(Entry.Cell.probability(pattern.log10AdjustedP()));
    }
    return cells;
  }

  private List<Entry.Note> notes(Pattern pattern, List<String> items) {
    List<Entry.Note> notes = new ArrayList<>();
    List<String> core = items.size() < LEAST_SIZE_FOR_CORE ? items : pattern.core();
    if (core.size() < items.size()) {
      notes.add(new Entry.Note("core:", core, true, 0));
      showedCore = true;
    }
    for (String item : items) {
      List<String> others = content.threshold().mergedItems().getOrDefault(item, List.of());
      int shown = Math.min(others.size(), MOST_MERGED_NAMES);
      if (shown > 0) {
        String label = items.size() == 1 ? "same rows:" : "same rows as " + item + ":";
        notes.add(new Entry.Note(label, others.subList(0, shown), false, others.size() - shown));
      }
    }
    return notes;
  }
}
