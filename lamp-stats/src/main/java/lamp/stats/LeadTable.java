package lamp.stats;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import lamp.stats.internal.leads.LeadChoice;
import lamp.stats.internal.patterns.Finding;
import org.jspecify.annotations.Nullable;

/** The leads among some findings, and the lead to which each of the others was given. */
final class LeadTable {
  private static final int MOST_EXPLAINED = 20;

  private final List<? extends Finding> findings;
  private final int[] leads;
  private final int[] leadOf;
  private final IntFunction<Pattern> patternOf;
  private final @Nullable String notice;
  private final long[] explains;
  private final List<List<Integer>> explained = new ArrayList<>();
  private @Nullable List<Pattern> patterns;
  private @Nullable Map<IntBuffer, Integer> indexOfItems;

  /**
   * Tabulates a choice of leads.
   *
   * @param patternOf gives the finding of an index in public terms, once this table is made
   */
  LeadTable(List<? extends Finding> findings, LeadChoice choice, IntFunction<Pattern> patternOf) {
    this.findings = findings;
    leads = choice.leads();
    leadOf = choice.leadOf();
    notice = choice.notice();
    this.patternOf = patternOf;
    explains = new long[leads.length];
    while (explained.size() < leads.length) {
      explained.add(new ArrayList<>());
    }
    for (int index = 0; index < leadOf.length; index++) {
      int place = leadOf[index];
      if (place >= 0 && leads[place] != index && explains[place]++ < MOST_EXPLAINED) {
        explained.get(place).add(index);
      }
    }
  }

  /** What a reader should know, if a limit cut the choice short. */
  List<String> notices() {
    return notice == null ? List.of() : List.of(notice);
  }

  synchronized List<Pattern> leads() {
    if (patterns == null) {
      List<Pattern> made = new ArrayList<>();
      for (int index : leads) {
        made.add(patternOf.apply(index));
      }
      patterns = List.copyOf(made);
    }
    return patterns;
  }

  Optional<Pattern> leadOf(Finding finding) {
    int index = indexOf(finding);
    return index < 0 || leadOf[index] < 0
        ? Optional.empty()
        : Optional.of(leads().get(leadOf[index]));
  }

  /** The finding's place among the leads, if it is one. */
  OptionalInt placeOf(Finding finding) {
    int index = indexOf(finding);
    return index >= 0 && leadOf[index] >= 0 && leads[leadOf[index]] == index
        ? OptionalInt.of(leadOf[index])
        : OptionalInt.empty();
  }

  long explains(Finding finding) {
    OptionalInt place = placeOf(finding);
    return place.isPresent() ? explains[place.getAsInt()] : 0;
  }

  List<Pattern> explained(Finding finding) {
    OptionalInt place = placeOf(finding);
    List<Pattern> best = new ArrayList<>();
    if (place.isPresent()) {
      for (int index : explained.get(place.getAsInt())) {
        best.add(patternOf.apply(index));
      }
    }
    return List.copyOf(best);
  }

  /** The same itemset may come from another pass, and so is known by its items. */
  private synchronized int indexOf(Finding finding) {
    if (indexOfItems == null) {
      indexOfItems = new HashMap<>();
      for (int index = 0; index < findings.size(); index++) {
        indexOfItems.put(IntBuffer.wrap(findings.get(index).items()), index);
      }
    }
    return indexOfItems.getOrDefault(IntBuffer.wrap(finding.items()), -1);
  }
}
