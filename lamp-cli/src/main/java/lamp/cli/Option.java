package lamp.cli;

import java.util.Locale;

/** LAMP's own options, in the order of the help. {@link Messages} has their descriptions. */
enum Option {
  FORMAT(Scope.DATA, "NAME"),
  ENCODING(Scope.DATA, "NAME"),
  SHEET(Scope.DATA, "SHEET"),
  NO_HEADER(Scope.DATA, ""),
  HEADER_ROWS(Scope.DATA, "N"),
  TRANSPOSE(Scope.DATA, ""),
  ID(Scope.DATA, "COLUMN"),
  ITEM(Scope.DATA, "COLUMN"),
  VALUE(Scope.DATA, "COLUMN"),
  SPLIT(Scope.DATA, "COLUMNS"),
  POOL(Scope.DATA, "COLUMNS"),
  PRESENCE(Scope.DATA, ""),
  IGNORE(Scope.DATA, "COLUMNS"),
  ABSENT(Scope.DATA, "VALUE"),
  NEGATIONS(Scope.DATA, ""),
  BINS(Scope.DATA, "K"),
  MODEL(Scope.DATA, "NAME"),
  MAX_MAF(Scope.DATA, "F"),
  LABEL(Scope.DATA, "COLUMN"),
  LABELS(Scope.OUTCOME, "FILE"),
  MATCHED_ONLY(Scope.OUTCOME, ""),
  POSITIVE(Scope.OUTCOME, "VALUE"),
  EACH_CLASS(Scope.CLASSES, ""),
  COVARIATE(Scope.OUTCOME, "COLUMN"),
  COVARIATE_FILE(Scope.OUTCOME, "FILE"),
  TEST(Scope.OUTCOME, "NAME"),
  RATIO(Scope.RATIO, "R"),
  ALPHA(Scope.STATISTICS, "A"),
  ALTERNATIVE(Scope.STATISTICS, "SIDE"),
  CORRECTION(Scope.STATISTICS, "NAME"),
  PERMUTATIONS(Scope.STATISTICS, "N"),
  SEED(Scope.STATISTICS, "S"),
  YATES(Scope.ITEMSET_TESTS, ""),
  GROUPS(Scope.ITEMSET_TESTS, "FILE"),
  MAX_LENGTH(Scope.REGIONS, "L"),
  FAMILY(Scope.ITEMSETS, "NAME"),
  MAX_ARITY(Scope.ITEMSETS, "K"),
  SUPPORT(Scope.MINING, "S"),
  COUNT(Scope.MINING, ""),
  LIST(Scope.LISTING, "WHICH"),
  TOP(Scope.PATTERNS, "K|all"),
  ROW_IDS(Scope.PATTERNS, ""),
  EXACT_TOTALS(Scope.TOTALS, ""),
  SEARCH(Scope.SEARCH, "NAME"),
  SUBSAMPLE(Scope.SAMPLING, "K"),
  REPEATS(Scope.SAMPLING, "R"),
  PRECISION(Scope.SAMPLING, "P"),
  MINER(Scope.MINER, "NAME"),
  THREADS(Scope.THREADS, "T"),
  CHECK_LIMIT(Scope.CHECKING, "TIME"),
  OUTPUT(Scope.FILE, "FILE"),
  TIME_LIMIT(Scope.WATCH, "TIME"),
  VERBOSE(Scope.WATCH, ""),
  JSON(Scope.GENERAL, ""),
  HELP(Scope.GENERAL, "");

  final Scope scope;
  final String flag = "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** What the help calls the option's value; empty if it takes none. */
  final String valueName;

  Option(Scope scope, String valueName) {
    this.scope = scope;
    this.valueName = valueName;
  }

  String[] spellings() {
    boolean hasShort = this == OUTPUT || this == HELP;
    return hasShort ? new String[] {flag.substring(1, 3), flag} : new String[] {flag};
  }

  boolean repeatsIn(Command command) {
    return switch (this) {
      case MINER, SEARCH -> command == Command.VERIFY;
      default -> valueName.equals("COLUMNS") || this == ABSENT || this == COVARIATE;
    };
  }
}
