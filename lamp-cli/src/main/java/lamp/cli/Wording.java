package lamp.cli;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Words the settings in a library's sentence as options. A library names a setting by its method,
 * between backticks: {@code maxArity(3)} becomes {@code --max-arity 3}. Users' text, which the
 * libraries put in single quotes, stays as it is.
 */
enum Wording implements UnaryOperator<String> {
  AS_OPTIONS,
  AS_PYTHON,
  AS_R;

  /** Quoted text other than a command. An apostrophe in a word opens none. */
  static final String USERS_TEXT = "(?<!\\w)'(?!lamp )[^'\\n]*'(?!\\w)";

  /** The clients for Python and R ask for their own terms, by the property {@code lamp.caller}. */
  static final Wording CHOSEN =
      switch (System.getProperty("lamp.caller", "")) {
        case "python" -> AS_PYTHON;
        case "r" -> AS_R;
        default -> AS_OPTIONS;
      };

  /** Compiled on first use, which most runs never reach. */
  private static final class Syntax {
    static final Pattern QUOTE_OR_SETTING =
        Pattern.compile(USERS_TEXT + "|`([a-zA-Z]+)\\(([^`]*)\\)`");
  }

  @Override
  public String apply(String sentences) {
    return switch (this) {
      case AS_OPTIONS -> asOptions(sentences);
      case AS_PYTHON -> new Keywords("=", "True").word(asOptions(sentences));
      case AS_R -> new Keywords(" = ", "TRUE").word(asOptions(sentences));
    };
  }

  private static String asOptions(String sentences) {
    if (sentences.indexOf('`') < 0) {
      return sentences;
    }
    StringBuilder text = new StringBuilder();
    Matcher match = Syntax.QUOTE_OR_SETTING.matcher(sentences);
    while (match.find()) {
      String flag = match.group(1) == null ? null : flag(match.group(1));
      String words = flag == null ? match.group() : (flag + " " + match.group(2)).strip();
      match.appendReplacement(text, Matcher.quoteReplacement(words));
    }
    return match.appendTail(text).toString();
  }

  private static @Nullable String flag(String method) {
    return switch (method) {
      case "covariates" -> Option.COVARIATE.flag;
      case "listing" -> Option.LIST.flag;
      case "topAll" -> Option.TOP.flag + " all";
      case "write" -> Option.OUTPUT.flag;
      default -> {
        Option option =
            Option.withFlag("--" + method.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
        yield option == null ? null : option.flag;
      }
    };
  }
}
