package lamp.cli;

import lamp.io.report.Prose;

/** The help texts. */
final class Help {
  private static final int MAX_WIDTH = 100;
  private static final int USUAL_WIDTH = 80;
  private static final int OPTION_COLUMN = 26;
  private static final int COMMAND_COLUMN = 12;

  private final StringBuilder text = new StringBuilder();
  private final int width;

  private Help(int width) {
    this.width = width == Streams.NO_WIDTH ? USUAL_WIDTH : Math.min(width, MAX_WIDTH);
  }

  static String version(boolean json) {
    String version = Help.class.getPackage().getImplementationVersion();
    String known = version == null ? "unknown" : version;
    return json
        ? "{\"formatVersion\": 1, \"version\": \"" + known + "\"}\n"
        : "lamp " + known + "\n";
  }

  static String general(int width) {
    Help help = new Help(width);
    help.line(
        "LAMP finds the combinations of features that are associated with an outcome, while"
            + " holding the chance of even one false finding at alpha.");
    help.line("\nUsage: lamp COMMAND [DATA] [options]\n\nCommands:");
    for (Command command : Command.values()) {
      help.entry(command.word, command.summary, COMMAND_COLUMN);
    }
    help.line("\nExamples:");
    help.line("  lamp run examples/tic-tac-toe.csv");
    help.line("  lamp run patients.xlsx --label relapse --family closed -o report.html");
    help.line("  lamp root baskets.dat --ratio 10 --json");
    help.line("\n'lamp COMMAND --help' lists a command's options; 'lamp --version' the version.");
    help.line(
        "Exit status: 0 done, 1 a disagreement or an internal fault, 2 bad usage or input, 3 out"
            + " of time or memory.");
    return help.text.toString();
  }

  static String of(Command command, int width) {
    Help help = new Help(width);
    help.line(("Usage: lamp " + command.word + " " + command.operands).strip() + " [options]\n");
    help.line(
        command.summary + (command.operands.isEmpty() ? "" : " DATA may be - for standard input."));
    String heading = "";
    for (Option option : Option.values()) {
      if (option.scope.has(command)) {
        if (!option.scope.heading.equals(heading)) {
          heading = option.scope.heading;
          help.line("\n" + heading + ":");
        }
        String term = String.join(", ", option.spellings()) + " " + option.placeholder;
        help.entry(term.strip(), option.helpIn(command), OPTION_COLUMN);
      }
    }
    return help.text.toString();
  }

  private void line(String lines) {
    for (String line : lines.split("\n", -1)) {
      text.append(Prose.wrap(line, width));
    }
  }

  private void entry(String term, String meaning, int column) {
    text.append(Prose.hang("  " + term, column, meaning, width));
  }
}
