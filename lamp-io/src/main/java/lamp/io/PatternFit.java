package lamp.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Condition;
import lamp.api.InputException;
import lamp.api.Item;
import lamp.api.Locus;
import lamp.io.internal.saved.SavedPattern;
import lamp.io.internal.source.Words;
import lamp.stats.Hypothesis;
import org.jspecify.annotations.Nullable;

/** Says, of each saved pattern, why a reading cannot judge it. */
final class PatternFit {
  private final Reading reading;
  private final Set<String> columns = new HashSet<>();
  private @Nullable List<String> inGenomeOrder;

  PatternFit(Reading reading) {
    this.reading = reading;
    reading.columns().forEach(column -> columns.add(column.name()));
  }

  /** The hypotheses. Typed patterns are refused if each of them names what the data lacks. */
  List<Hypothesis> of(List<SavedPattern> patterns) {
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (SavedPattern pattern : patterns) {
      hypotheses.add(pattern.span() > 0 ? between(pattern) : judged(pattern));
    }
    if (!patterns.isEmpty() && patterns.stream().allMatch(this::isMistyped)) {
      throw new InputException(hypotheses.get(0).obstacle().orElseThrow());
    }
    return hypotheses;
  }

  private boolean isMistyped(SavedPattern pattern) {
    return !pattern.places().isEmpty()
        && pattern.hypothesis().items().stream()
            .anyMatch(
                item ->
                    reading.misfits().containsKey(item.name()) && !columns.contains(column(item)));
  }

  private Hypothesis judged(SavedPattern pattern) {
    Set<String> reasons = new LinkedHashSet<>();
    List<Item> items = pattern.hypothesis().items();
    for (int index = 0; index < items.size(); index++) {
      String reason = reading.misfits().get(items.get(index).name());
      if (reason != null) {
        reasons.add(pattern.places().isEmpty() ? reason : pattern.places().get(index) + reason);
      }
    }
    if (reasons.isEmpty()) {
      return pattern.hypothesis();
    }
    String first = reasons.iterator().next();
    return pattern
        .hypothesis()
        .untestable(
            reasons.size() > 2
                ? first + " " + (reasons.size() - 1) + " more of its items do not fit either."
                : String.join(" ", reasons));
  }

  private static String column(Item item) {
    List<Condition> conditions = item.conditions();
    return conditions.isEmpty() ? item.name() : conditions.get(0).column();
  }

  /** A region that is known by its ends holds the items between them, if they are as many. */
  private Hypothesis between(SavedPattern pattern) {
    Hypothesis ends = pattern.hypothesis();
    List<String> names = inGenomeOrder();
    int first = names.indexOf(ends.items().get(0).name());
    int last = names.indexOf(ends.items().get(1).name());
    if (first < 0 || last < 0) {
      String name = ends.items().get(first < 0 ? 0 : 1).name();
      return ends.untestable("The data has no item named " + Words.quote(name) + ".");
    } else if (last - first + 1 != pattern.span()) {
      return ends.untestable(
          ("The result names only the ends of this region of " + pattern.span() + " items, and the")
              + " data has another number between them. Search again with this release.");
    }
    List<Item> items = new ArrayList<>();
    names.subList(first, last + 1).forEach(name -> items.add(new Item(name, List.of())));
    return Hypothesis.of(ends.kind(), items, ends.direction());
  }

  private List<String> inGenomeOrder() {
    if (inGenomeOrder == null) {
      List<String> names = reading.dataset().itemNames();
      List<Locus> loci = reading.loci();
      List<Integer> order = new ArrayList<>();
      for (int item = 0; item < names.size(); item++) {
        order.add(item);
      }
      if (!loci.isEmpty()) {
        order.sort(
            Comparator.comparing(
                loci::get,
                Comparator.comparing(Locus::chromosome).thenComparingLong(Locus::position)));
      }
      inGenomeOrder = order.stream().map(names::get).toList();
    }
    return inGenomeOrder;
  }
}
