package lamp.cli;

/** A set of options that the same commands take, and its heading in the help. */
enum Scope {
  FILE_LAYOUT("Data", "subgroups find interactions regions run apply root mine inspect verify"),
  ITEMS("Items", "subgroups find interactions regions run apply root mine inspect verify"),
  CUTS("Items", "subgroups find interactions run root mine inspect verify"),
  LABEL("Outcome", "subgroups find interactions regions run apply root mine inspect verify"),
  OUTCOME("Outcome", "subgroups find interactions regions run apply root inspect verify"),
  CLASSES("Outcome", "subgroups find run inspect"),
  TREATMENT("Outcome", "interactions apply inspect"),
  RATIO("Outcome", "root verify"),
  TEST("Statistics", "subgroups find regions run apply root inspect verify"),
  ALPHA("Statistics", "subgroups find interactions regions run apply root verify"),
  CORRECTION("Statistics", "subgroups find regions run root verify"),
  SEARCH_SPACE("Statistics", "subgroups find interactions regions run root verify"),
  HOLDOUT("Statistics", "subgroups find interactions regions run"),
  ITEMSET_TESTS("Statistics", "subgroups find run root verify"),
  REGIONS("Statistics", "regions"),
  FAMILY("Itemsets", "subgroups find run root mine verify"),
  ITEMSETS("Itemsets", "subgroups find interactions run root mine verify"),
  MINING("Itemsets", "mine"),
  LISTING("Patterns", "subgroups find interactions regions run apply verify"),
  TOP("Patterns", "subgroups find interactions regions run"),
  THINNING("Patterns", "subgroups find interactions run"),
  MEMBERS("Patterns", "subgroups find interactions regions run apply"),
  TOTALS("Patterns", "subgroups find run"),
  SEARCH("Computation", "subgroups find run root verify"),
  SAMPLING("Computation", "find run root"),
  MINER("Computation", "subgroups find interactions run root mine verify"),
  THREADS("Computation", "subgroups find interactions regions run apply root mine verify"),
  CHECKING("Computation", "verify"),
  FILE("Output", "subgroups find interactions regions run apply root mine"),
  WATCH("Output", "subgroups find interactions regions run apply root mine inspect verify"),
  GENERAL(
      "Output", "subgroups find interactions regions run apply root mine inspect verify plugins");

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
