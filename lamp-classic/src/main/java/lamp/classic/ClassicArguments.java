package lamp.classic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.InputException;
import lamp.api.Query;
import lamp.stats.Alternative;

/**
 * lamp.py's arguments, in every spelling that Python's parser takes: {@code -pchi}, {@code
 * --pvalue=chi}, a shortened name such as {@code --max}, and options after the files.
 */
final class ClassicArguments {
  static final String HELP =
      """
      Usage: lamp classic -p TEST [options] ITEMS.csv VALUES.csv ALPHA

      Takes lamp.py's arguments and files, and prints its layout and numbers.

        -p, --pvalue TEST   fisher, chi or u_test
        --max_comb N|all    the most items in a combination (default: all)
        --alternative SIDE  greater (default), less or two.sided
        -e LOG              write every tested combination's p-value to this file
        --lcm PATH          ignored: the miners are built in
        --miner NAME        the miner to use
        --threads T         the number of threads (default: all cores)
      """;

  /** lamp.py's come first, so that a shortened name means what it does there. */
  private static final List<String> LONG_NAMES =
      List.of(
          "--pvalue",
          "--max_comb",
          "--alternative",
          "--lcm",
          "--help",
          "--version",
          "--miner",
          "--threads");

  private static final Map<String, String> SHORT_NAMES =
      Map.of("-p", "--pvalue", "-e", "-e", "-h", "--help");

  private final Map<String, String> options = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  ClassicArguments(List<String> words) {
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (word.equals("--")) {
        operands.addAll(words.subList(at + 1, words.size()));
        break;
      }
      if (!word.matches("(?s)-[^0-9.].*")) {
        operands.add(word);
        continue;
      }
      boolean isLong = word.startsWith("--");
      int end = !isLong ? 2 : word.contains("=") ? word.indexOf('=') : word.length();
      String name = fullName(word.substring(0, end));
      if (name.equals("--help") || name.equals("--version")) {
        options.put(name, "");
      } else if (end < word.length()) {
        options.put(name, word.substring(isLong ? end + 1 : end));
      } else if (++at < words.size()) {
        options.put(name, words.get(at));
      } else {
        throw usage("The option " + word + " needs a value.");
      }
    }
  }

  Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  /** The item file and the value file, as far as they are given. */
  List<Path> files() {
    return operands.stream().limit(2).map(ClassicArguments::path).toList();
  }

  String itemFile() {
    return operand(0);
  }

  String valueFile() {
    return operand(1);
  }

  double alpha() {
    String text = operand(2);
    String rule = "The significance level must be a number strictly between 0 and 1";
    double alpha;
    try {
      alpha = new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(rule + ", but is '" + text + "'.", e);
    }
    if (alpha < Double.MIN_NORMAL || alpha >= 1) {
      throw new InputException(rule + ", but is " + text + ".");
    }
    return alpha;
  }

  Procedure procedure() {
    return switch (options.getOrDefault("--pvalue", "")) {
      case "fisher" -> Procedure.FISHER;
      case "chi" -> Procedure.CHI;
      case "u_test" -> Procedure.U_TEST;
      default -> throw usage("Choose the test with -p fisher, -p chi or -p u_test.");
    };
  }

  String alternativeName() {
    return options.getOrDefault("--alternative", "greater");
  }

  Alternative alternative() {
    return switch (alternativeName()) {
      case "greater" -> Alternative.GREATER;
      case "less" -> Alternative.LESS;
      case "two.sided" -> Alternative.TWO_SIDED;
      default -> throw usage("--alternative must be greater, less or two.sided.");
    };
  }

  int maxSize() {
    String text = options.getOrDefault("--max_comb", "all");
    return text.equalsIgnoreCase("all")
        ? Query.ANY_SIZE
        : positive(text, "--max_comb must be all or a whole number from 1");
  }

  int threads() {
    return option("--threads")
        .map(text -> positive(text, "--threads must be a whole number from 1"))
        .orElse(Runtime.getRuntime().availableProcessors());
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' is not a valid path: " + e.getReason() + ".", e);
    }
  }

  private String operand(int index) {
    if (operands.size() != 3) {
      throw usage("Give the item file, the value file and the significance level.");
    }
    return operands.get(index);
  }

  private static int positive(String text, String rule) {
    if (!text.matches("0*[1-9][0-9]*")) {
      throw new InputException(rule + ", but is '" + text + "'.");
    }
    return new BigInteger(text).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  private static String fullName(String typed) {
    String name = SHORT_NAMES.get(typed);
    if (name != null) {
      return name;
    }
    return LONG_NAMES.stream()
        .filter(known -> typed.length() > 2 && known.startsWith(typed))
        .findFirst()
        .orElseThrow(() -> usage("There is no option " + typed + "."));
  }

  private static InputException usage(String problem) {
    return new InputException(problem + " See 'lamp classic --help'.");
  }
}
