package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.CellText;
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
    return 2 * words > names.size() && separator.agreement() == 1 && !areBaskets(text);
  }

  /**
   * Whether the lines are lists of names, perhaps padded by a spreadsheet: they vary much in
   * length, have no gaps, seldom repeat a name, and the first is no header.
   */
  static boolean areBaskets(Text text) {
    List<String> sample = text.sample();
    if (sample.size() < 3 || sample.get(0).length() > LONGEST_BASKET) {
      return false;
    }
    char mark = Separator.ofRagged(text);
    List<String> first = cells(sample.get(0), mark);
    Map<Integer, Integer> lengths = new HashMap<>();
    int commonest = 0;
    int odd = 0;
    int shared = 0;
    for (String line : sample.subList(1, sample.size())) {
      List<String> cells = cells(line, mark);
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
    return shared > 0 && commonest < EVEN * (sample.size() - 1) && 10 * odd < sample.size();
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
