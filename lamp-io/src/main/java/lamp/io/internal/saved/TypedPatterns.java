package lamp.io.internal.saved;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.InputException;
import lamp.api.Item;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.stats.Alternative;
import lamp.stats.Hypothesis;

/**
 * Reads a pattern from each line, such as {@code age>=50 & bmi>=30}. An item is a name by itself,
 * {@code not NAME}, {@code NAME missing}, {@code NAME has VALUE}, a comparison, or a range such as
 * {@code 40<=age<50}. A name or value in quotes may hold any character. Nothing nests.
 */
final class TypedPatterns {
  static final int PATTERNS = 100_000;
  static final int ITEMS = 100;
  static final int LINE = 10_000;

  /** Each operator stands before those that begin it. */
  private static final List<String> OPERATORS =
      List.of(">=", "<=", "!=", "==", ">", "<", "=", "≥", "≤", "≠", " has ");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  private final Lines lines;
  private final String line;
  private int at;

  /** A name or a value, and where it starts. */
  private record Word(String text, int start, boolean quoted) {}

  private TypedPatterns(Lines lines, String line) {
    this.lines = lines;
    this.line = line;
  }

  static List<SavedPattern> read(Text text) {
    List<SavedPattern> patterns = new ArrayList<>();
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.length() > LINE) {
          throw lines.error(
              "The line has more than " + LINE + " characters, the limit. Shorten it.");
        } else if (line.isBlank() || line.stripLeading().startsWith("#")) {
          continue;
        } else if (patterns.size() == PATTERNS) {
          throw lines.error(
              "There are more than " + PATTERNS + " patterns, the limit. Give fewer.");
        }
        patterns.add(new TypedPatterns(lines, line.stripTrailing()).pattern());
      }
    }
    if (patterns.isEmpty()) {
      throw text.source()
          .error("The file has no pattern. Give one on each line, such as age>=50 & smoker.");
    }
    return patterns;
  }

  private SavedPattern pattern() {
    List<Item> items = new ArrayList<>();
    List<String> places = new ArrayList<>();
    do {
      skipSpaces();
      int start = at;
      if (items.size() == ITEMS) {
        throw mistake(
            start, "The pattern has more than " + ITEMS + " items, the limit. Give fewer.");
      } else if (line.startsWith("(", at)) {
        throw mistake(
            start, "A pattern has no brackets. Leave them out, or put this name in quotes.");
      }
      Item item = item();
      if (at < line.length() && line.charAt(at) != '&') {
        throw mistake(
            at, "An & must stand between two items. For 'or', write each on its own line.");
      }
      if (!items.contains(item)) {
        items.add(item);
        places.add(place(start));
      }
    } while (take("&&") || take("&"));
    return new SavedPattern(
        Hypothesis.of(Hypothesis.Kind.ALL_OF, items, Alternative.TWO_SIDED), places, 0);
  }

  private Item item() {
    int start = at;
    boolean negated = take("not ");
    Word first = word(true, "a column's name");
    int operatorAt = at;
    String operator = operator();
    List<Condition> conditions;
    if (operator.isEmpty()) {
      conditions = bare(first, negated);
      if (conditions.isEmpty()) {
        return new Item(first.text(), conditions);
      }
    } else if (negated) {
      throw mistake(operatorAt, "'not' goes with a name alone. Turn the comparison round instead.");
    } else if (operator.startsWith("<") || operator.startsWith(">")) {
      conditions = thresholds(first, operator);
    } else {
      Operator kind =
          operator.equals("has")
              ? Operator.HAS
              : operator.equals("!=") ? Operator.NOT_EQUALS : Operator.EQUALS;
      conditions = List.of(Condition.of(first.text(), kind, word(false, "a value").text()));
    }
    return new Item(line.substring(start, at).strip(), conditions);
  }

  private List<Condition> bare(Word name, boolean negated) {
    for (String ending : List.of("is missing", "missing")) {
      if (name.quoted() ? take(ending) : name.text().endsWith(" " + ending)) {
        if (negated) {
          throw mistake(
              name.start(), "'not' cannot go with 'missing'. Compare the column instead.");
        }
        int end = name.text().length() - (name.quoted() ? 0 : ending.length());
        return List.of(Condition.missing(name.text().substring(0, end).strip()));
      }
    }
    return negated ? List.of(Condition.of(name.text(), Operator.EQUALS, "no")) : List.of();
  }

  /** One comparison, or the two of a range. */
  private List<Condition> thresholds(Word first, String operator) {
    Word second = word(true, "a value");
    int operatorAt = at;
    String next = operator();
    String reversed = (operator.startsWith("<") ? ">" : "<") + operator.substring(1);
    if (next.isEmpty()) {
      boolean valueFirst = isNumber(first) && !isNumber(second);
      return List.of(
          valueFirst ? threshold(second, reversed, first) : threshold(first, operator, second));
    } else if (next.charAt(0) != operator.charAt(0)
        || (!isNumber(first) && startsWithNumber(second))) {
      throw mistake(
          operatorAt,
          "This is a second comparison in one item. Put & between items, and write a range as 40<=age<50.");
    }
    return List.of(
        threshold(second, reversed, first), threshold(second, next, word(true, "a value")));
  }

  /** Conditions know only >= and <, so > and <= move on to the next number or day. */
  private Condition threshold(Word column, String operator, Word value) {
    Operator kind = operator.startsWith(">") ? Operator.AT_LEAST : Operator.BELOW;
    boolean next = operator.equals(">") || operator.equals("<=");
    if (isNumber(value)) {
      double number = Double.parseDouble(value.text());
      number = next ? Math.nextUp(number) : number;
      if (!Double.isFinite(number)) {
        throw mistake(value.start(), "The number is too large. Give a smaller one.");
      }
      return Condition.of(column.text(), kind, number);
    }
    return Condition.of(column.text(), kind, next ? dayAfter(value, operator) : value.text());
  }

  private String dayAfter(Word value, String operator) {
    try {
      LocalDate day = LocalDate.parse(value.text());
      return (day.equals(LocalDate.MAX) ? day : day.plusDays(1)).toString();
    } catch (DateTimeParseException e) {
      throw mistake(
          value.start(),
          (Words.quote(value.text()) + " is no number or date, as " + operator + " needs.")
              + " Correct it or, for an ordered category, compare with >= or <.");
    }
  }

  private static boolean isNumber(Word word) {
    return !word.quoted() && NUMBER.matcher(word.text()).matches();
  }

  private static boolean startsWithNumber(Word word) {
    return !word.quoted() && NUMBER.matcher(word.text()).lookingAt();
  }

  /** Reads up to an &, and if asked no further than an operator. */
  private Word word(boolean toOperator, String wanted) {
    skipSpaces();
    int start = at;
    if (at < line.length() && "\"'`".indexOf(line.charAt(at)) >= 0) {
      return quoted();
    }
    while (at < line.length()
        && line.charAt(at) != '&'
        && (!toOperator || operatorAhead().isEmpty())) {
      at++;
    }
    String text = line.substring(start, at).strip();
    if (text.isEmpty()) {
      throw mistake(start, "Here " + wanted + " must follow, as in age>=50 & sex=male.");
    } else if (text.indexOf('\t') >= 0) {
      throw mistake(start, "This is a line of a table. Give typed patterns, or a result as JSON.");
    }
    return new Word(text, start, false);
  }

  /** A quote within quotes is written twice. */
  private Word quoted() {
    int start = at;
    String quote = line.substring(at, ++at);
    StringBuilder text = new StringBuilder();
    while (true) {
      int end = line.indexOf(quote, at);
      if (end < 0) {
        throw mistake(start, "This quote is never closed. Add the closing one.");
      }
      text.append(line, at, end);
      at = end + 1;
      if (!take(quote)) {
        break;
      }
      text.append(quote);
    }
    while (line.startsWith(" ", at) && operatorAhead().isEmpty()) {
      at++;
    }
    return new Word(text.toString(), start, true);
  }

  private String operatorAhead() {
    for (String operator : OPERATORS) {
      if (line.startsWith(operator, at)) {
        return operator;
      }
    }
    return "";
  }

  /** Takes the operator that stands here, and gives its plain spelling; empty if there is none. */
  private String operator() {
    String operator = operatorAhead();
    at += operator.length();
    return operator.replace("≥", ">=").replace("≤", "<=").replace("≠", "!=").strip();
  }

  private boolean take(String text) {
    boolean found = line.startsWith(text, at);
    at += found ? text.length() : 0;
    if (found && text.length() > 1) {
      skipSpaces();
    }
    return found;
  }

  private void skipSpaces() {
    while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
  }

  private String place(int index) {
    return lines.source().name() + ", line " + lines.number() + ", character " + (index + 1) + ": ";
  }

  private InputException mistake(int index, String message) {
    return new InputException(place(index) + message);
  }
}
