package lamp.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lamp.api.InputException;

/** What {@code lamp} can be asked to do, in the order of the help. */
enum Command {
  SUBGROUPS,
  FIND,
  INTERACTIONS,
  REGIONS,
  RUN,
  APPLY,
  ROOT,
  MINE,
  INSPECT,
  VERIFY,
  PLUGINS,
  CLASSIC;

  final String word = name().toLowerCase(Locale.ROOT);

  /** Whether it always goes size by size, under the layered correction. */
  boolean isLayered() {
    return this == SUBGROUPS || this == FIND || this == INTERACTIONS;
  }

  static Command named(String word) {
    for (Command command : values()) {
      if (command.word.equals(word)) {
        return command;
      }
    }
    List<String> words = Arrays.stream(values()).map(command -> command.word).toList();
    throw new InputException(
        Messages.of("no-command", word, Messages.suggest(word, words), String.join(", ", words)));
  }
}
