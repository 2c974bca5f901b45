package lamp.cli;

import java.util.List;
import lamp.api.Plugin;
import lamp.api.PluginOption;
import lamp.io.DataReader;
import lamp.report.Prose;
import lamp.report.Report;
import lamp.stats.Alternative;
import lamp.stats.Choice;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Listing;
import lamp.stats.SignificanceTest;
import lamp.stats.Sort;

/** Lays out the help. The values of an option come from the libraries' lists. */
final class Help {
  private static final int OPTION_COLUMN = 26;
  private static final int COMMAND_COLUMN = 16;

  private final StringBuilder text = new StringBuilder();
  private final int width;

  Help(int width) {
    this.width = width == Prose.NO_WIDTH ? 80 : Math.min(width, 100);
  }

  static String usage(Command command) {
    return ("Usage: lamp " + command.word + " " + Messages.of(command.word + ".operands")).strip();
  }

  String general() {
    lines(Messages.of("introduction"));
    for (Command command : Command.values()) {
      text.append(
          Prose.hang("  " + command.word, COMMAND_COLUMN, Messages.of(command.word), width));
    }
    lines(Messages.of("examples"));
    return text.toString();
  }

  String of(Command command, List<PluginSelection<?>> plugins) {
    lines(usage(command) + " [options]\n\n" + Messages.of(command.word));
    lines(command == Command.PLUGINS ? "" : "DATA may be - for standard input.\n");
    String heading = "";
    for (Option option : Option.values()) {
      if (option.scope.has(command)) {
        if (!option.scope.heading.equals(heading)) {
          lines((heading.isEmpty() ? "" : "\n") + option.scope.heading + ":");
          heading = option.scope.heading;
        }
        String own = command.word + "." + option.flag;
        own = command.isLayered() && !Messages.has(own) ? "layered." + option.flag : own;
        String help = Messages.of(Messages.has(own) ? own : option.flag, Report.Format.endings());
        entry(String.join(", ", option.spellings()) + " " + option.valueName, help);
        if (!Messages.has(own)) {
          values(option);
        }
      }
    }
    plugins.forEach(selection -> pluginOptions(selection, command));
    return text.toString();
  }

  private void values(Option option) {
    switch (option) {
      case FORMAT -> DataReader.formats().forEach(f -> entry("    " + f.name(), f.description()));
      case TEST -> choices(SignificanceTest.values());
      case ALTERNATIVE -> choices(Alternative.values());
      case CORRECTION -> choices(Correction.values());
      case FAMILY -> choices(Family.values());
      case SORT -> choices(Sort.values());
      case LIST -> choices(Listing.values());
      default -> {}
    }
  }

  private void choices(Choice[] choices) {
    List.of(choices).forEach(choice -> entry("    " + choice.id(), choice.help()));
  }

  private <P extends Plugin> void pluginOptions(PluginSelection<P> selection, Command command) {
    for (P plugin : selection.installed().all()) {
      List<PluginOption> options = selection.options(plugin, command);
      if (!options.isEmpty()) {
        lines("\nWith " + selection.chooser().flag + " " + Prose.escape(plugin.name()) + ":");
        options.forEach(option -> entry(option.flag() + " " + option.valueName(), option.help()));
      }
    }
  }

  private void lines(String lines) {
    List.of(lines.split("\n", -1)).forEach(line -> text.append(Prose.wrap(line, width)));
  }

  private void entry(String term, String meaning) {
    String shown = Prose.escape("  " + term.stripTrailing());
    text.append(Prose.hang(shown, OPTION_COLUMN, Prose.escape(meaning), width));
  }
}
