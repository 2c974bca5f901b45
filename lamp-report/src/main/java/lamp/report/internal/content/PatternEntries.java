package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import lamp.report.internal.Numbers;
import lamp.stats.Hypothesis;
import lamp.stats.Interaction;
import lamp.stats.Pattern;
import lamp.stats.Region;
import org.jspecify.annotations.Nullable;

/** The patterns of a run as entries of a table, ranked from 1, with the legend that they need. */
public final class PatternEntries implements Iterator<Entry> {
  /** Shorter combinations are read at a glance, and need no core. */
  private static final int LEAST_SIZE_FOR_CORE = 3;

  private static final int MOST_MERGED_NAMES = 8;

  private final Content content;
  private final Contrast contrast;
  private final NumberColumns numbers;
  private final Hypothesis.Kind kind;
  private final boolean variants;
  private final @Nullable Places places;
  private final Iterator<Pattern> patterns;
  private long rank;
  private boolean showedCore;
  private boolean showedAdditions;

  /** The entries of these patterns of the run. */
  public PatternEntries(Content content, Iterable<Pattern> patterns) {
    this.content = content;
    this.patterns = patterns.iterator();
    contrast = new Contrast(content);
    numbers = new NumberColumns(content, contrast);
    kind = content.kind();
    variants = Variants.occurIn(content);
    places = content.isRegions() ? new Places(content) : null;
  }

  /** What a pattern goes by: its items, which stand side by side, or one name for a region. */
  public static List<String> names(Pattern pattern, Hypothesis.Kind kind) {
    List<String> items = pattern.items();
    if (kind != Hypothesis.Kind.ANY_OF) {
      return items;
    }
    String span = items.get(0) + (items.size() == 1 ? "" : " to " + items.get(items.size() - 1));
    Optional<String> name =
        pattern.region().isPresent()
            ? pattern.region().get().group()
            : pattern.replication().orElseThrow().hypothesis().name();
    return List.of(name.isPresent() ? name.get() + " (" + span + ")" : span);
  }

  /** The heading of the entries' names. */
  public String subject() {
    if (places != null) {
      return content.regions().listsRegions() ? "region" : "span";
    }
    return switch (kind) {
      case ALL_OF -> "combination";
      case ANY_OF -> "region";
      case INTERACTION -> "pair";
      case TREATMENT -> "subgroup";
    };
  }

  public List<NumberHeading> columns() {
    return numbers.headings();
  }

  @Override
  public boolean hasNext() {
    return patterns.hasNext();
  }

  @Override
  public Entry next() {
    Pattern pattern = patterns.next();
    List<String> ids = content.rowIds() ? content.idsOf(pattern.rows()) : List.of();
    List<Entry.Cell> cells = numbers.cells(pattern);
    if (places != null) {
      Region region = pattern.region().orElseThrow();
      List<Line> remarks = places.remarks(region, content.outcome().isBinary());
      return new Entry(
          ++rank, List.of(places.title(region)), cells, List.of(), remarks, List.of(), ids);
    }
    List<Entry.Addition> additions = contrast.additions(pattern);
    return new Entry(
        ++rank,
        names(pattern, kind),
        cells,
        notes(pattern),
        remarks(pattern, additions),
        additions,
        ids);
  }

  /** Passes over so many patterns, which keep their ranks. */
  public void skip(long count) {
    for (long skipped = 0; skipped < count; skipped++, rank++) {
      patterns.next();
    }
  }

  /** How to read the entries that have been taken so far, in whole sentences. */
  public List<String> legend() {
    List<String> legend = Legend.ofTable(content, showedAdditions);
    if (showedCore) {
      legend.add("A core is a minimal subset of the items that picks the same rows.");
    }
    return legend;
  }

  private List<Line> remarks(Pattern pattern, List<Entry.Addition> additions) {
    List<Line> remarks = new ArrayList<>();
    if (additions.size() > 1) { // what a lone item adds is the entry's own line
      showedAdditions = true;
      for (Entry.Addition addition : additions) {
        remarks.add(new Line(addition.item(), addition.text()));
      }
    }
    if (variants) {
      remarks.addAll(
          kind == Hypothesis.Kind.ANY_OF
              ? Variants.ofRegion(content.dataset(), pattern.itemNumbers())
              : Variants.remarks(pattern.definition()));
    }
    if (pattern.replication().isPresent() && content.parts() == 1) {
      Optional<String> positive = pattern.replication().get().hypothesis().positiveClass();
      if (positive.isPresent()) {
        remarks.add(new Line("class", positive.get()));
      }
    }
    String obstacle = content.obstacle(pattern);
    if (obstacle != null) {
      remarks.add(new Line(content.isTested() ? "not testable" : "does not fit", obstacle));
    } else if (pattern.interaction().isPresent()) {
      remarks.add(groupSizes(pattern.interaction().get()));
      remarks.addAll(interactionRemarks(pattern.interaction().get()));
    }
    return remarks;
  }

  private static Line groupSizes(Interaction interaction) {
    StringBuilder rows = new StringBuilder();
    for (int cell = 0; cell < 4; cell++) {
      rows.append(cell == 0 ? "" : " / ")
          .append(Numbers.count(interaction.cell(cell >= 2, cell % 2 == 1).rows()));
    }
    return new Line("rows", rows.toString());
  }

  /** A treatment's effect on each side, or the caveat on linked variants. */
  static List<Line> interactionRemarks(Interaction interaction) {
    List<Line> remarks = new ArrayList<>();
    if (interaction.treatment().isPresent()) {
      remarks.add(new Line("effect inside", Measures.phrase(interaction.effectOfSecond(true))));
      remarks.add(new Line("effect outside", Measures.phrase(interaction.effectOfSecond(false))));
    }
    if (interaction.linked()) {
      remarks.add(new Line("linked", "these variants may only tag a third"));
    }
    return remarks;
  }

  private List<Entry.Note> notes(Pattern pattern) {
    List<String> items = pattern.items();
    List<Entry.Note> notes = new ArrayList<>();
    boolean hasCore =
        items.size() >= LEAST_SIZE_FOR_CORE
            && kind == Hypothesis.Kind.ALL_OF
            && !content.isApplied();
    List<String> core = hasCore ? pattern.core() : items;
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
