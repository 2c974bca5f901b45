package lamp.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lamp.api.InputException;
import lamp.stats.Choice;

/** A parsed command line. Asking for a value checks it; ask only for an option that was given. */
record Arguments(
    Command command,
    Map<String, List<String>> options,
    Map<String, List<String>> pluginOptions,
    List<String> operands) {
  boolean has(Option option) {
    return options.containsKey(option.flag);
  }

  String[] all(Option option) {
    return options.getOrDefault(option.flag, List.of()).toArray(new String[0]);
  }

  String text(Option option) {
    return all(option)[0];
  }

  /** The option's values, split at commas, without repeats. */
  List<String> names(Option option) {
    String[] names = String.join(",", all(option)).split(",", -1);
    return has(option) ? Arrays.stream(names).distinct().toList() : List.of();
  }

  boolean is(Option option, String value) {
    return names(option).contains(value);
  }

  Path data() {
    return path(operands.get(operands.size() - 1), "DATA");
  }

  /** The patterns that {@code apply} takes. */
  Path result() {
    return path(operands.get(0), "RESULT");
  }

  /** The files that those of these options name which were given. */
  List<Path> paths(Option... fileOptions) {
    List<Path> paths = new ArrayList<>();
    for (Option option : fileOptions) {
      if (has(option)) {
        paths.add(path(option));
      }
    }
    return paths;
  }

  Path path(Option option) {
    return path(text(option), option.flag);
  }

  private static Path path(String name, String role) {
    if (name.isEmpty()) {
      throw new InputException("The file name for " + role + " is empty.");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' cannot be a file name: " + e.getReason() + ".", e);
    }
  }

  double number(Option option) {
    return decimal(option, text(option), "a number").doubleValue();
  }

  /** A whole number of at least 1, which may be written like 1e4. */
  int count(Option option) {
    String wanted = (option == Option.TOP ? "'all' or " : "") + "a whole number from 1 to ";
    long value = whole(option, wanted + Integer.MAX_VALUE);
    if (value < 1 || value > Integer.MAX_VALUE) {
      throw refusal(option, wanted + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  long whole(Option option, String wanted) {
    try {
      return decimal(option, text(option), wanted).longValueExact();
    } catch (ArithmeticException e) {
      throw refusal(option, wanted);
    }
  }

  Duration duration(Option option) {
    String wanted = "a time above 0, such as 90, 90s, 15m or 2h";
    String text = text(option);
    int unit = text.isEmpty() ? -1 : "smh".indexOf(text.charAt(text.length() - 1));
    double number = decimal(option, text.replaceFirst("[smh]$", ""), wanted).doubleValue();
    if (number <= 0) {
      throw refusal(option, wanted);
    }
    return Duration.ofNanos((long) Math.ceil(number * Math.pow(60, Math.max(0, unit)) * 1e9));
  }

  <C extends Choice> C choice(Option option, C[] choices) {
    for (C choice : choices) {
      if (choice.id().equals(text(option))) {
        return choice;
      }
    }
    String ids = String.join(", ", Arrays.stream(choices).map(Choice::id).toList());
    throw refusal(option, ids.replaceFirst(", (?!.*,)", " or "));
  }

  private BigDecimal decimal(Option option, String text, String wanted) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw refusal(option, wanted);
    }
  }

  InputException refusal(Option option, String wanted) {
    return new InputException(option.flag + " must be " + wanted + ", not '" + text(option) + "'.");
  }
}
