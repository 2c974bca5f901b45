package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;

/** The user's list of the variants or mutations to keep, and how much of it a file has met. */
final class VariantList {
  private final Set<String> listed;
  private final Set<String> found = new HashSet<>();
  private final List<String> example = new ArrayList<>();
  private long offered;
  private long kept;

  VariantList(Set<String> listed) {
    this.listed = listed;
  }

  /** Whether the list has any of the names of one variant. Ask once for each. */
  boolean keeps(List<String> names) {
    if (offered++ == 0) {
      example.addAll(names.subList(0, Math.min(2, names.size())));
    }
    boolean any = false;
    for (String name : names) {
      if (listed.contains(name)) {
        found.add(name);
        any = true;
      }
    }
    kept += any ? 1 : 0;
    return any;
  }

  /** Says what was kept and what was not found, or refuses a list that keeps nothing. */
  void report(String noun, Source source, ReadContext context) {
    List<String> absent = new ArrayList<>(listed);
    absent.removeAll(found);
    if (kept == 0) {
      throw source.error(
          ("No " + noun + " has a name that `extract()` lists: " + Words.list(absent) + ".")
              + (example.isEmpty() ? "" : " List names such as " + Words.list(example) + "."));
    }
    context.notice(
        source,
        ("Kept the " + kept + " of " + Words.count(offered, noun) + " that `extract()` lists.")
            + (absent.isEmpty() ? "" : " Not in the file: " + Words.list(absent) + "."));
  }
}
