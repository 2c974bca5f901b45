package lamp.cli;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words options as the keyword arguments of a client: {@code --max-arity 3} as {@code max_arity=3},
 * and {@code 'lamp find'} as {@code find()}.
 *
 * @param equalsSign what stands between a keyword and its value
 * @param yes the value that turns an option on
 */
record Keywords(String equalsSign, String yes) {
  private static final String VALUE = "'[^'\\n]*'|[\\w<](?:[^\\s()']*[\\w>])?";
  private static final Pattern PART =
      Pattern.compile(
          (Wording.USERS_TEXT + "|See 'lamp \\w+ --help'\\.")
              + "|'lamp (?<command>\\w+) ?(?<rest>[^'\\n]*)'"
              + "|(?<![\\w-])lamp (?<bare>subgroups|find|interactions|regions|run|apply)\\b"
              + ("|(?<![\\w-])(?<flag>--[a-z][a-z-]*)(?: (?!--)(?<value>" + VALUE + "))?"));

  /** Words that go on with the sentence, where a value could stand. */
  private static final Set<String> PROSE =
      Set.of(
          ("a also and applies are as at but by can cannot does for from gives has have if in is"
                  + " it keeps limits makes may means must names needs on only or picks sets so"
                  + " takes than that the then to was when where which with without would")
              .split(" "));

  String word(String sentences) {
    Matcher part = PART.matcher(sentences.replace("standard input", "the data frame"));
    return part.replaceAll((MatchResult unused) -> Matcher.quoteReplacement(reworded(part)))
        .stripTrailing();
  }

  private String reworded(Matcher part) {
    String flag = part.group("flag");
    if (flag != null) {
      return keyword(flag, part.group("value") == null ? "" : part.group("value"));
    } else if (part.group("command") != null) {
      return part.group("command") + "(" + word(part.group("rest")) + ")";
    } else if (part.group("bare") != null) {
      return part.group("bare") + "()";
    }
    return part.group().startsWith("See") ? "" : part.group();
  }

  private String keyword(String flag, String next) {
    String name = flag.substring(2).replace('-', '_');
    Option option = Option.withFlag(flag);
    String rest = next.isEmpty() ? "" : " " + next;
    if (option != null && option.valueName.isEmpty()) {
      return name + equalsSign + yes + rest;
    } else if (option == null || next.isEmpty() || PROSE.contains(next)) {
      return "`" + name + "`" + rest;
    }
    boolean asItIs =
        next.startsWith("'") || next.matches("[\\d.]+") || next.equals(option.valueName);
    return name + equalsSign + (asItIs ? next : '"' + next + '"');
  }
}
