package lamp.io.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/** Keeps only the columns or entries that the user lists, and says how many were found. */
final class NameFilter {
  private final Source source;
  private final ReadContext context;
  private final @Nullable Set<String> listed;
  private final Set<String> found = new HashSet<>();

  NameFilter(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
    listed = context.options().extract == null ? null : context.extracted();
  }

  /** Whether the name is listed, or there is no list. */
  boolean keeps(String name) {
    if (listed == null) {
      return true;
    }
    boolean kept = listed.contains(name);
    if (kept) {
      found.add(name);
    }
    return kept;
  }

  /** Refuses a list that names nothing, once every name has been asked about. */
  void report() {
    if (listed == null) {
      return;
    } else if (found.isEmpty()) {
      throw source.error(
          ("`extract()` lists " + Words.list(List.copyOf(listed)))
              + ", but the data has no such column or item. Check that both spell the names alike.");
    }
    context.notice(
        source,
        ("Of the "
                + Words.count(listed.size(), "name")
                + " that `extract()` lists, "
                + found.size())
            + (found.size() == 1 ? " is" : " are")
            + " in the data. Nothing else makes items.");
  }
}
