package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Notation;
import lamp.io.internal.table.Separator;

/** Tells a table from lists of items by the first lines. */
final class LineLayout {
  /** The share of lines that must be equally long for a nameless file to be a table. */
  private static final double EVEN = 0.8;

  /** A longer first line is taken for the header of a wide table, without splitting it. */
  private static final int LONGEST_BASKET = 100_000;

  private LineLayout() {}

  /** Whether nearly all lines have equally many cells. */
  static boolean isEven(Separator separator) {
    return separator.agreement() >= EVEN;
  }

  /** Whether the first line names a label, or stands in words over as many columns. */
  static boolean hasHeader(Text text, Separator separator) {
    if (text.sample().isEmpty()) {
      return false;
    }
    String first = text.sample().get(0);
    int words = 0;
    List<String> names = cells(first, separator.mark());
    for (String name : names) {
      words += FimiFormat.itemNumber(name) == null ? 1 : 0;
      if (CellText.namesLabel(name) && !first.startsWith("# ")) {
        return true;
      }
    }
    return 2 * words > names.size() && separator.agreement() == 1 && !areBaskets(text, false);
  }

  /**
   * Whether the lines are lists of names, perhaps padded by a spreadsheet: they have no gaps,
   * seldom repeat a name, and the first is no header. They vary much in length, or else their names
   * keep to no column.
   *
   * @param idFirst whether each line starts with an id, which is not looked at
   */
  static boolean areBaskets(Text text, boolean idFirst) {
    List<List<String>> lines = sampleCells(text, idFirst);
    if (lines.size() < 3) {
      return false;
    }
    List<String> first = lines.get(0);
    Map<Integer, Integer> lengths = new HashMap<>();
    int commonest = 0;
    int odd = 0;
    int shared = 0;
    for (List<String> cells : lines.subList(1, lines.size())) {
      Set<String> names = new HashSet<>(cells);
      odd += names.size() < cells.size() || names.contains("") ? 1 : 0;
      int count = lengths.getOrDefault(cells.size(), 0) + 1;
      lengths.put(cells.size(), count);
      commonest = Math.max(commonest, count);
      for (String name : first) {
        if (CellText.namesLabel(name)) {
          return false;
        }
        shared += names.contains(name) && !name.isEmpty() ? 1 : 0;
      }
    }
    return shared > 0
        && 10 * odd < lines.size()
        && (commonest < EVEN * (lines.size() - 1) || namesMove(lines));
  }

  /** Whether words that come again often do so in another place. Numbers may, in any matrix. */
  private static boolean namesMove(List<List<String>> lines) {
    Map<String, Integer> places = new HashMap<>();
    int again = 0;
    int moved = 0;
    for (List<String> cells : lines) {
      for (int place = 0; place < cells.size(); place++) {
        String name = cells.get(place);
        Integer earlier = places.put(name, place);
        again += earlier == null ? 0 : 1;
        moved +=
            earlier != null
                    && earlier != place
                    && Notation.POINT.prefer(name) == null
                    && !CellText.isMissing(name)
                ? 1
                : 0;
      }
    }
    return moved > 2 && 6 * moved > again;
  }

  private static List<List<String>> sampleCells(Text text, boolean idFirst) {
    List<List<String>> lines = new ArrayList<>();
    if (text.sample().size() < 3 || text.sample().get(0).length() > LONGEST_BASKET) {
      return lines;
    }
    char mark = Separator.ofRagged(text);
    for (String line : text.sample()) {
      if (!Separator.isDeclaration(line)) {
        List<String> cells = cells(line, mark);
        List<String> names = idFirst && !cells.isEmpty() ? cells.subList(1, cells.size()) : cells;
        // A first line with only an id could not show that it is no header.
        if (!idFirst || !names.isEmpty() || !lines.isEmpty()) {
          lines.add(names);
        }
      }
    }
    return lines;
  }

  /** A rough split that ignores quoting, without the empty cells at the end. */
  private static List<String> cells(String line, char mark) {
    String bare = line.replace("\"", "");
    if (mark == ' ') {
      return CellText.words(bare);
    }
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= bare.length(); ) {
      int end = bare.indexOf(mark, start) < 0 ? bare.length() : bare.indexOf(mark, start);
      cells.add(CellText.clean(bare.substring(start, end)));
      start = end + 1;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
