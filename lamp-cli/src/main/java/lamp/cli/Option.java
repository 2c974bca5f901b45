package lamp.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** LAMP's own options, in the order of the help. {@link Messages} has their descriptions. */
enum Option {
  FORMAT(Scope.FILE_LAYOUT, "NAME"),
  ENCODING(Scope.FILE_LAYOUT, "NAME"),
  SHEET(Scope.FILE_LAYOUT, "SHEET"),
  NO_HEADER(Scope.FILE_LAYOUT, ""),
  HEADER_ROWS(Scope.FILE_LAYOUT, "N"),
  TRANSPOSE(Scope.FILE_LAYOUT, ""),
  ID(Scope.FILE_LAYOUT, "COLUMN"),
  ITEM(Scope.FILE_LAYOUT, "COLUMN"),
  VALUE(Scope.FILE_LAYOUT, "COLUMN"),
  SPLIT(Scope.FILE_LAYOUT, "COLUMNS"),
  POOL(Scope.FILE_LAYOUT, "COLUMNS"),
  PRESENCE(Scope.ITEMS, ""),
  IGNORE(Scope.ITEMS, "COLUMNS"),
  EXTRACT(Scope.ITEMS, "FILE"),
  ABSENT(Scope.ITEMS, "VALUE"),
  NEGATIONS(Scope.ITEMS, ""),
  BINS(Scope.ITEMS, "K"),
  CUTS(Scope.CUTS, ""),
  CUT(Scope.CUTS, "COLUMN=C,..."),
  ORDER(Scope.ITEMS, "COLUMN=V,..."),
  MODEL(Scope.ITEMS, "NAME"),
  MAX_MAF(Scope.ITEMS, "F"),
  HETEROPLASMY(Scope.ITEMS, ""),
  LABEL(Scope.LABEL, "COLUMN"),
  LABELS(Scope.OUTCOME, "FILE"),
  LABELS_SHEET(Scope.OUTCOME, "SHEET"),
  MATCHED_ONLY(Scope.OUTCOME, ""),
  POSITIVE(Scope.OUTCOME, "VALUE"),
  TIME(Scope.OUTCOME, "COLUMN"),
  EACH_CLASS(Scope.CLASSES, ""),
  TREATMENT(Scope.TREATMENT, "COLUMN"),
  ARMS(Scope.TREATMENT, "CONTROL,TREATED"),
  COVARIATE(Scope.OUTCOME, "COLUMN"),
  COVARIATE_FILE(Scope.OUTCOME, "FILE"),
  COVARIATE_BINS(Scope.OUTCOME, "K"),
  RATIO(Scope.RATIO, "R"),
  TEST(Scope.TEST, "NAME"),
  ALPHA(Scope.ALPHA, "A"),
  ALTERNATIVE(Scope.CORRECTION, "SIDE"),
  CORRECTION(Scope.CORRECTION, "NAME"),
  PERMUTATIONS(Scope.CORRECTION, "N"),
  HOLDOUT(Scope.HOLDOUT, "F"),
  SEED(Scope.SEARCH_SPACE, "S"),
  YATES(Scope.ITEMSET_TESTS, ""),
  GROUPS(Scope.SEARCH_SPACE, "FILE"),
  MAX_LENGTH(Scope.REGIONS, "L"),
  FAMILY(Scope.FAMILY, "NAME"),
  MAX_ARITY(Scope.ITEMSETS, "K"),
  SUPPORT(Scope.MINING, "S"),
  COUNT(Scope.MINING, ""),
  LIST(Scope.LISTING, "WHICH"),
  TOP(Scope.TOP, "K|all"),
  MIN_EFFECT(Scope.THINNING, "X"),
  MIN_SUPPORT(Scope.THINNING, "S"),
  SORT(Scope.THINNING, "BY"),
  ROW_IDS(Scope.MEMBERS, ""),
  MEMBERS(Scope.MEMBERS, "FILE"),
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

  static @Nullable Option withFlag(String flag) {
    for (Option option : values()) {
      if (option.flag.equals(flag)) {
        return option;
      }
    }
    return null;
  }

  String[] spellings() {
    boolean hasShort = this == OUTPUT || this == HELP;
    return hasShort ? new String[] {flag.substring(1, 3), flag} : new String[] {flag};
  }

  boolean repeatsIn(Command command) {
    return switch (this) {
      case MINER, SEARCH -> command == Command.VERIFY;
      case ABSENT, COVARIATE, CUT, ORDER -> true;
      default -> valueName.equals("COLUMNS");
    };
  }

  /** Whether a plugin may have had this flag before LAMP did, and so keeps it. */
  boolean yieldsToPlugins() {
    return switch (this) {
      case EXTRACT, CUTS, CUT, ORDER, HETEROPLASMY, LABELS_SHEET, TIME, TREATMENT, ARMS -> true;
      case COVARIATE_BINS, HOLDOUT, MIN_EFFECT, MIN_SUPPORT, SORT, MEMBERS -> true;
      default -> false;
    };
  }
}
