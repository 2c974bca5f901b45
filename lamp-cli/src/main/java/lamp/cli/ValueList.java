package lamp.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lamp.api.InputException;

/**
 * An option's value such as {@code bmi=25,30}. The column ends at the first {@code =}. A backslash
 * before a comma, an equals sign or a backslash makes that part of a name.
 */
record ValueList(Option option, String column, List<String> values) {
  private static final String ESCAPED = ",=\\";

  static ValueList ofColumn(Option option, String text) {
    int end = find('=', text, 0);
    if (end == 0 || end >= text.length() - 1) {
      String example = option == Option.CUT ? "bmi=25,30" : "grade=low,mid,high";
      throw new InputException(Messages.of("column-and-values", option.flag, example, text));
    }
    return new ValueList(option, plain(text.substring(0, end)), split(text.substring(end + 1)));
  }

  static List<String> split(String text) {
    List<String> values = new ArrayList<>();
    for (int start = 0; start <= text.length(); ) {
      int end = find(',', text, start);
      values.add(plain(text.substring(start, end)));
      start = end + 1;
    }
    return values;
  }

  double[] numbers() {
    double[] numbers = new double[values.size()];
    for (int index = 0; index < numbers.length; index++) {
      try {
        numbers[index] = new BigDecimal(values.get(index).strip()).doubleValue();
      } catch (NumberFormatException e) {
        throw new InputException(
            Messages.of("not-a-cut", option.flag, values.get(index), column), e);
      }
    }
    return numbers;
  }

  private static int find(char separator, String text, int start) {
    int index = start;
    while (index < text.length() && text.charAt(index) != separator) {
      index += escapes(text, index) ? 2 : 1;
    }
    return index;
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    int index = 0;
    while (index < text.length()) {
      index += escapes(text, index) ? 1 : 0;
      plain.append(text.charAt(index++));
    }
    return plain.toString();
  }

  private static boolean escapes(String text, int index) {
    return text.charAt(index) == '\\'
        && index + 1 < text.length()
        && ESCAPED.indexOf(text.charAt(index + 1)) >= 0;
  }
}
