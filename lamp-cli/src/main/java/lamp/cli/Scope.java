package lamp.cli;

/** A set of options that the same commands take, and its heading in the help. */
enum Scope {
  DATA("Data", "find run regions root mine inspect verify"),
  OUTCOME("Outcome", "find run regions root inspect verify"),
  CLASSES("Outcome", "find run inspect"),
  RATIO("Outcome", "root verify"),
  STATISTICS("Statistics", "find run regions root verify"),
  ITEMSET_TESTS("Statistics", "find run root verify"),
  REGIONS("Statistics", "regions"),
  ITEMSETS("Itemsets", "find run root mine verify"),
  MINING("Itemsets", "mine"),
  LISTING("Patterns", "find run regions verify"),
  PATTERNS("Patterns", "find run regions"),
  TOTALS("Patterns", "find run"),
  SEARCH("Computation", "find run root verify"),
  SAMPLING("Computation", "find run root"),
  MINER("Computation", "find run root mine verify"),
  THREADS("Computation", "find run regions root mine verify"),
  CHECKING("Computation", "verify"),
  FILE("Output", "find run regions root mine"),
  WATCH("Output", "find run regions root mine inspect verify"),
  GENERAL("Output", "find run regions root mine inspect verify plugins");

  final String heading;
  final String commands;

  Scope(String heading, String commands) {
    this.heading = heading;
    this.commands = commands;
  }

  boolean has(Command command) {
    return (" " + commands + " ").contains(" " + command.word + " ");
  }
}
