package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * How the cells of one column write a list: {@code a, b}, {@code a;b}, {@code ['a', 'b']}, {@code
 * {a,b}} or R's {@code c("a", "b")}. A mark within quotes or brackets is part of its entry.
 *
 * @param mark what stands between the entries; a space stands for any run of them
 * @param bracketed whether each list is in brackets
 */
public record ListNotation(char mark, boolean bracketed) {
  /** The comma is last, as it is the likeliest to be part of a name. */
  private static final String MARKS = ";|\t\n,";

  private static final String OPENING = "[{(";
  private static final String CLOSING = "]})";

  /** The notation of these cells. Spaces separate only if nothing else does. */
  public static ListNotation of(List<String> cells) {
    int lead = 0;
    // R writes a list of one entry without its brackets.
    boolean fromR = false;
    for (String cell : cells) {
      fromR |= cell.startsWith("c(\"");
      lead += CellText.isMissing(cell) ? 0 : isBracketed(cell) ? 1 : -1;
    }
    boolean bracketed = lead > 0 || fromR;
    int commas = new ListNotation(',', bracketed).lists(cells);
    for (int index = 0; index < MARKS.length(); index++) {
      ListNotation notation = new ListNotation(MARKS.charAt(index), bracketed);
      // A stray semicolon in a free answer must not outvote the commas.
      if (4 * notation.lists(cells) > commas) {
        return notation;
      }
    }
    return new ListNotation(' ', bracketed);
  }

  /** Whether the text is one pair of brackets with what they enclose. */
  public static boolean isBracketed(String text) {
    int open = openingOf(text);
    return open >= 0 && closingOf(text, open) == text.length() - 1;
  }

  /** Where the bracket is that starts the text, perhaps after a word such as set; else -1. */
  private static int openingOf(String text) {
    int open = text.startsWith("c(") ? 1 : text.startsWith("set(") ? 3 : 0;
    return open < text.length() && OPENING.indexOf(text.charAt(open)) >= 0 ? open : -1;
  }

  /** Where the bracket at this place closes; -1 if it never does. */
  private static int closingOf(String text, int open) {
    char opening = text.charAt(open);
    char closing = CLOSING.charAt(OPENING.indexOf(opening));
    int depth = 0;
    for (int at = open; at < text.length(); at++) {
      depth += text.charAt(at) == opening ? 1 : text.charAt(at) == closing ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** Whether the cell opens a bracket, as the others do, but was cut off before it closes. */
  public boolean isCutOff(String cell) {
    return bracketed && openingOf(cell) >= 0 && CLOSING.indexOf(cell.charAt(cell.length() - 1)) < 0;
  }

  /** How many of the cells have more than one entry. */
  public int lists(List<String> cells) {
    int lists = 0;
    for (String cell : cells) {
      lists += cell.indexOf(mark) >= 0 && entries(cell).size() > 1 ? 1 : 0;
    }
    return lists;
  }

  /** The entries of a cell, without quotes or padding. */
  public List<String> entries(String cell) {
    int open = bracketed ? openingOf(cell) : -1;
    boolean enclosed = open >= 0 && CLOSING.indexOf(cell.charAt(cell.length() - 1)) >= 0;
    String list = enclosed ? cell.substring(open + 1, cell.length() - 1) : cell;
    List<String> entries = new ArrayList<>();
    if (bracketed && cell.equals("character(0)")) {
      return entries;
    }
    // Once a quote or bracket is seen never to close, none is looked for again: that is quadratic.
    boolean quotesClose = true;
    boolean bracketsClose = true;
    int at = 0;
    while (at < list.length()) {
      char first = list.charAt(at);
      if (first == mark || CellText.isSpace(first)) {
        at++;
        continue;
      }
      if (quotesClose && (first == '\'' || first == '"')) {
        int quote = closingQuote(list, at);
        quotesClose = quote >= 0;
        if (quotesClose) {
          entries.add(unescaped(list.substring(at + 1, quote), first));
          at = quote + 1;
          continue;
        }
      }
      int start = at;
      for (; at < list.length() && list.charAt(at) != mark; at++) {
        if (bracketsClose && OPENING.indexOf(list.charAt(at)) >= 0) {
          int close = closingOf(list, at);
          bracketsClose = close >= 0;
          at = Math.max(at, close);
        }
      }
      String entry = CellText.clean(list.substring(start, at));
      if (!(enclosed && entry.equals("None"))) {
        entries.add(entry);
      }
    }
    return entries;
  }

  /** The like quote that ends an entry, and so is no apostrophe; -1 if there is none. */
  private int closingQuote(String list, int open) {
    for (int at = open + 1; at < list.length(); at++) {
      if (list.charAt(at) == '\\') {
        at++;
      } else if (list.charAt(at) == list.charAt(open) && endsEntry(list, at + 1)) {
        return at;
      }
    }
    return -1;
  }

  private boolean endsEntry(String list, int from) {
    int at = from;
    while (at < list.length() && list.charAt(at) != mark && CellText.isSpace(list.charAt(at))) {
      at++;
    }
    return at == list.length() || list.charAt(at) == mark;
  }

  private static String unescaped(String entry, char quote) {
    return CellText.clean(entry.replace("\\" + quote, String.valueOf(quote)).replace("\\\\", "\\"));
  }
}
