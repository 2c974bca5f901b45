package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;

/** Takes out the values named by --absent, and notices those that never occur. */
final class Absence {
  private final Source source;
  private final ReadContext context;
  private final List<String> unseen = new ArrayList<>();

  Absence(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
    for (String value : context.options().absent) {
      if (!CellText.isMissing(value)) {
        unseen.add(value);
      }
    }
  }

  Cells apply(Cells cells) {
    Cells rest = cells;
    for (String value : context.options().absent) {
      Cells without = rest.without(value);
      if (without.valueCount() < rest.valueCount()) {
        unseen.remove(value);
      }
      rest = without;
    }
    return rest;
  }

  Cells applyOnce(Cells cells) {
    Cells rest = apply(cells);
    reportUnseen();
    return rest;
  }

  void reportUnseen() {
    if (!unseen.isEmpty()) {
      context.notice(source, "--absent " + Words.list(unseen) + " matches no value in the data.");
    }
  }
}
