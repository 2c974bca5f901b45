package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Notation;

/** Makes one item of a column, held where the cell is neither zero nor a word for absence. */
public final class Presence {
  private static final Set<String> ABSENT =
      Set.of(
          "false",
          "no",
          "unchecked",
          "not checked",
          "unticked",
          "unselected",
          "not selected",
          "absent",
          "not present",
          "none",
          "negative",
          "neg",
          "not detected",
          "off",
          "wt",
          "wildtype",
          "wild type",
          "wild-type",
          "-",
          "\u2013",
          "\u2212");
  private static final Set<String> PRESENT =
      Set.of("checked", "ticked", "selected", "present", "detected", "positive", "pos", "on", "+");

  /** How many of the words that count as held are remembered for the notice. */
  private static final int SHOWN = 8;

  private final Source source;
  private final ReadContext context;
  private final Set<String> absentWords = new LinkedHashSet<>();
  private final Set<String> otherWords = new LinkedHashSet<>();
  private final List<String> alwaysHeld = new ArrayList<>();

  Presence(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
  }

  /** Whether the values are a pair such as Checked and Unchecked, which would make two items. */
  static boolean areTicks(Cells cells) {
    if (cells.valueCount() != 2) {
      return false;
    }
    String first = CellText.key(cells.value(0).text());
    String second = CellText.key(cells.value(1).text());
    return (ABSENT.contains(first) && PRESENT.contains(second))
        || (ABSENT.contains(second) && PRESENT.contains(first));
  }

  /** Whether a cell, as written, makes no item. */
  public static boolean isAbsent(String text, Options options) {
    return text.equals(".") || saysNo(text, options);
  }

  /** Whether a cell, as written, says that something is absent. */
  static boolean saysNo(String text, Options options) {
    return ABSENT.contains(CellText.key(text))
        || Boolean.FALSE.equals(CellText.truth(text))
        || "0".equals(Notation.POINT.prefer(text))
        || options.absent.contains(text);
  }

  /** Whether some value says that something is absent. */
  static boolean hasAbsence(Cells cells, Options options) {
    for (String text : cells.texts()) {
      if (saysNo(text, options)) {
        return true;
      }
    }
    return false;
  }

  /** For each value, whether it says that something is present. */
  boolean[] held(Cells cells) {
    boolean[] held = new boolean[cells.valueCount()];
    int holders = 0;
    for (int code = 0; code < held.length; code++) {
      Cells.Value value = cells.value(code);
      held[code] = value.isNumber() ? value.number() != 0 : isHeld(value.text(), cells.name());
      holders += held[code] ? cells.count(code) : 0;
    }
    if (holders == cells.rowCount() && held.length > 1) {
      alwaysHeld.add(cells.name());
    }
    return held;
  }

  private boolean isHeld(String word, String column) {
    String key = CellText.key(word);
    if (ABSENT.contains(key)) {
      absentWords.add(word);
      return false;
    }
    boolean plain =
        PRESENT.contains(key) || Boolean.TRUE.equals(CellText.truth(word)) || word.equals(column);
    if (!plain && otherWords.size() < SHOWN) {
      otherWords.add(word);
    }
    return true;
  }

  /** Tells how words were understood, and which columns say nothing when read so. */
  void report() {
    if (!absentWords.isEmpty()) {
      context.notice(
          source, "These values count as absent: " + Words.list(List.copyOf(absentWords)) + ".");
    }
    if (!otherWords.isEmpty()) {
      context.notice(
          source,
          "Values such as "
              + Words.list(List.copyOf(otherWords))
              + " count as present. Name any that should not with `absent()`.");
    }
    if (!alwaysHeld.isEmpty()) {
      context.notice(
          source,
          "No cell is zero or absent in "
              + Words.list(alwaysHeld)
              + ", so every row holds that item.");
    }
  }
}
