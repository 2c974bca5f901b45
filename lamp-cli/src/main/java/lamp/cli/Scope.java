package lamp.cli;

import java.util.List;

/** A set of options that the same commands take, and its heading in the help. */
enum Scope {
  DATA("Data", "find run root mine inspect verify"),
  OUTCOME("Outcome", "find run root inspect verify"),
  CLASSES("Outcome", "find run inspect"),
  RATIO("Outcome", "root verify"),
  STATISTICS("Statistics", "find run root verify"),
  ITEMSETS("Itemsets", "find run root mine verify"),
  MINING("Itemsets", "mine"),
  LISTING("Patterns", "find run verify"),
  PATTERNS("Patterns", "find run"),
  SEARCH("Computation", "find run root verify"),
  SAMPLING("Computation", "find run root"),
  ENGINE("Computation", "find run root mine verify"),
  CHECKING("Computation", "verify"),
  FILE("Output", "find run root mine"),
  WATCH("Output", "find run root mine inspect verify"),
  GENERAL("Output", "find run root mine inspect verify plugins");

  final String heading;
  final String commands;

  Scope(String heading, String commands) {
    this.heading = heading;
    this.commands = commands;
  }

  boolean has(Command command) {
    return List.of(commands.split(" ", -1)).contains(command.word);
  }
}
