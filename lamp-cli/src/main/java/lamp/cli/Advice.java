package lamp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamp.stats.Correction;

/** What would make a run feasible, given where it stopped. It offers no option already in use. */
record Advice(Arguments given, Optional<String> ofMiner) {
  static final String READING = "Reading the data";
  static final String PREPARING = "Preparing the search";
  static final String WRITING = "Writing the results";

  /** What would let a run end sooner, given the phase in which it was stopped. */
  String time(String phase) {
    List<String> ways = lessWork(phase);
    offer(ways, true, given.has(Option.TIME_LIMIT) ? "longer-limit" : "wait");
    return list(ways);
  }

  /** What would let it do with less memory. */
  String memory(String phase) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    List<String> ways = new ArrayList<>();
    ways.add(Messages.of("advice.memory", megabytes, (2 * megabytes + 1023) / 1024));
    offer(ways, !phase.equals(READING) && !given.is(Option.THREADS, "1"), "threads");
    ways.addAll(lessWork(phase));
    return list(ways);
  }

  /** What to consider while a run that has no answer yet goes on. */
  String meanwhile() {
    return Messages.of("long-search");
  }

  private List<String> lessWork(String phase) {
    List<String> ways = new ArrayList<>();
    Command command = given.command();
    if (command == Command.CLASSIC) {
      offer(ways, true, "classic");
    } else if (phase.equals(READING)) {
      offer(ways, true, given.operands().contains("-") ? "end-input" : "less-data");
    } else if (phase.equals(WRITING)) {
      offer(ways, given.has(Option.TOP), "top");
    } else if (command == Command.APPLY) {
      offer(ways, true, "fewer-patterns");
    } else if (command == Command.REGIONS) {
      offer(ways, true, given.has(Option.MAX_LENGTH) ? "lower-length" : "length");
      offer(ways, !Wiring.correction(given).dividesAlpha(), "permutations");
    } else {
      offer(ways, command == Command.RUN && !Wiring.isLayered(given), "find");
      offer(ways, command == Command.SUBGROUPS && !given.has(Option.MAX_ARITY), "pairs");
      offer(ways, command == Command.MINE, "support");
      offer(ways, command == Command.MINE && !given.has(Option.COUNT), "count");
      offer(ways, command == Command.VERIFY, "check-less");
      offer(ways, given.has(Option.TOP), "top");
      ofMiner.ifPresent(ways::add);
      offer(ways, given.has(Option.EXACT_TOTALS), "totals");
      String size = given.is(Option.FAMILY, "closed") ? "arity-not-closed" : "arity";
      offer(ways, !command.isLayered() && !given.has(Option.MAX_ARITY), size);
      offer(ways, given.has(Option.MAX_ARITY), "lower-arity");
      if (command != Command.MINE && command != Command.VERIFY) {
        analysis(phase, ways);
      }
    }
    return ways;
  }

  private void analysis(String phase, List<String> ways) {
    boolean slowMiner = given.has(Option.MINER) && ofMiner.isEmpty();
    offer(ways, slowMiner || given.is(Option.SEARCH, "decremental"), "defaults");
    offer(ways, !Wiring.correction(given).dividesAlpha(), "permutations");
    boolean stratified = given.has(Option.COVARIATE) || given.has(Option.COVARIATE_FILE);
    boolean plain = Wiring.correction(given) == Correction.TARONE && !stratified;
    boolean exact = ofMiner.isEmpty() && !given.is(Option.SEARCH, "estimate");
    offer(ways, plain && exact && phase.contains("root"), "estimate");
    offer(ways, true, "fewer-items");
  }

  private static void offer(List<String> ways, boolean applies, String way) {
    if (applies) {
      ways.add(Messages.of("advice." + way));
    }
  }

  private static String list(List<String> ways) {
    return "To make it feasible:\n  - " + String.join("\n  - ", ways);
  }
}
