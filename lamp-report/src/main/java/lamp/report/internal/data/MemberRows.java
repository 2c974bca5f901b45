package lamp.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.report.input.Provenance;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Membership;
import lamp.report.internal.content.PatternEntries;
import lamp.report.internal.content.Runs;
import lamp.stats.Hypothesis;
import lamp.stats.Listing;
import lamp.stats.Pattern;

/** A line of TSV or CSV for each row of the data, which tells the patterns that it holds. */
public final class MemberRows {
  private final Content first;
  private final List<String> header = new ArrayList<>(List.of("id"));
  private final List<Member> members = new ArrayList<>();

  /** A pattern's items by their numbers; none if it does not fit the data. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
  private record Member(int[] items, boolean anyOf) {}

  /** Takes the leads; or the listed patterns, if there are none or all are asked for. */
  public MemberRows(Runs runs) {
    first = runs.first();
    Set<String> taken = new HashSet<>(header);
    for (Content run : runs.all()) {
      boolean leads =
          run.hasLeads() && !run.found().leads().isEmpty() && run.found().listing() != Listing.ALL;
      Hypothesis.Kind kind = run.kind();
      for (Pattern pattern : leads ? run.found().leads() : run.patterns()) {
        List<String> names = new ArrayList<>(PatternEntries.names(pattern, kind));
        String positive =
            runs.byClass()
                ? run.positiveClass()
                : pattern.replication().flatMap(r -> r.hypothesis().positiveClass()).orElse(null);
        names.set(0, (positive == null ? "" : positive + ": ") + names.get(0));
        String last = names.get(names.size() - 1);
        for (int copy = 2; !taken.add(DelimitedCells.list(names)); copy++) {
          names.set(names.size() - 1, last + " (" + copy + ")");
        }
        header.add(DelimitedCells.list(names));
        members.add(new Member(pattern.itemNumbers(), kind == Hypothesis.Kind.ANY_OF));
      }
    }
  }

  /** Under a holdout, the rows keep the order of the file if that is known. */
  public void write(char separator, Writer out) throws IOException {
    Rows rows = new Rows(separator, out);
    rows.line(header);
    Content held = first.holdout();
    Provenance reading = first.presentation().reading();
    if (held != null && reading != null && isWhole(reading.dataset(), held)) {
      lines(reading.dataset(), rows);
    } else {
      lines(first.dataset(), rows);
      if (held != null) {
        lines(held.dataset(), rows);
      }
    }
    rows.drain();
  }

  private boolean isWhole(Dataset dataset, Content held) {
    return dataset.transactions().rowCount() == first.rows() + held.rows()
        && dataset.itemNames().equals(first.dataset().itemNames());
  }

  private void lines(Dataset dataset, Rows rows) throws IOException {
    BitSet[] holds = new BitSet[members.size()];
    BitSet[] known = new BitSet[holds.length];
    for (int column = 0; column < holds.length; column++) {
      int[] items = members.get(column).items();
      boolean anyOf = members.get(column).anyOf() || items.length == 0;
      holds[column] = anyOf ? Membership.ofAny(dataset, items) : Membership.ofAll(dataset, items);
      known[column] =
          anyOf ? Membership.knownInAny(dataset, items) : Membership.knownInAll(dataset, items);
    }
    for (int row = 0; row < dataset.transactions().rowCount(); row++) {
      rows.cell(List.of(dataset.rowId(row)));
      for (int column = 0; column < holds.length; column++) {
        rows.cell(holds[column].get(row) ? "1" : known[column].get(row) ? "0" : "");
      }
      rows.endLine();
    }
  }
}
