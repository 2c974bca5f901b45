package lamp.io.internal.table;

import lamp.io.internal.source.Lines;

/** The words, quoted strings and punctuation of one ARFF line. A % starts a remark. */
final class ArffTokens {
  private final String line;
  private final Lines lines;
  private int at;

  ArffTokens(String line, Lines lines) {
    this.line = line;
    this.lines = lines;
  }

  boolean atEnd() {
    while (at < line.length() && CellText.isSpace(line.charAt(at))) {
      at++;
    }
    return at == line.length() || line.charAt(at) == '%';
  }

  boolean at(char mark) {
    return !atEnd() && line.charAt(at) == mark;
  }

  /** Steps over the mark if it comes next. */
  boolean take(char mark) {
    boolean found = at(mark);
    at += found ? 1 : 0;
    return found;
  }

  boolean atQuote() {
    return at('\'') || at('"');
  }

  /** The next word or quoted string, which must be there, without padding. */
  String value() {
    return CellText.clean(exactValue());
  }

  /** The next word or quoted string, which must be there. */
  String exactValue() {
    if (atQuote()) {
      return quoted();
    }
    int start = at;
    while (at < line.length()
        && !CellText.isSpace(line.charAt(at))
        && ",{}%".indexOf(line.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw lines.error(
          "A name, a value or a closing brace is missing at character " + (at + 1) + ". Add it.");
    }
    return line.substring(start, at);
  }

  private String quoted() {
    char quote = line.charAt(at++);
    StringBuilder text = new StringBuilder();
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == quote) {
        return text.toString();
      }
      if (c == '\\' && at < line.length()) {
        c = line.charAt(at++);
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : c;
      }
      text.append(c);
    }
    throw lines.error("A quote is not closed. Close it, and write a quote inside a value as \\'.");
  }
}
