package lamp.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.io.Reading;
import lamp.io.report.Prose;
import lamp.io.report.internal.JsonWriter;
import lamp.io.report.internal.Numbers;
import lamp.io.report.internal.Terminal;

/** {@code lamp inspect}. The text is cut short where the data is wide; the JSON never is. */
final class InspectCommand {
  private static final int FACT_COLUMN = 11;
  private static final int MOST_NAME_WIDTH = 28;
  private static final int ROLE_WIDTH = 12;
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_ITEMS = 12;

  private final Reading reading;
  private final Dataset dataset;
  private final Writer out;
  private final int width;

  private InspectCommand(Job job) {
    reading = job.read();
    dataset = reading.dataset();
    out = job.streams.out();
    width = job.streams.outWidth();
  }

  static void run(Job job) throws IOException {
    InspectCommand command = new InspectCommand(job);
    job.monitor.phase(Progress.WRITING, 0);
    if (job.arguments.has(Option.JSON)) {
      command.json();
    } else {
      command.facts();
      command.columns();
    }
  }

  private void facts() throws IOException {
    for (Reading.Input file : reading.files()) {
      fact("File", file.name());
    }
    fact("Format", reading.format());
    fact("Encoding", reading.encoding());
    int leftOut = reading.rowsLeftOut();
    fact(
        "Rows",
        Numbers.count(dataset.transactions().rowCount())
            + (leftOut > 0 ? ", and " + Numbers.count(leftOut) + " left out" : ""));
    fact(
        "Items",
        Numbers.count(dataset.itemNames().size())
            + (reading.columns().isEmpty() ? ": " + some(dataset.itemNames()) : ""));
    Outcome outcome = dataset.outcome().orElse(null);
    fact(
        "Outcome",
        outcome == null ? "none" : outcome.name() + (outcome.isBinary() ? "" : ", numeric"));
    if (outcome != null && outcome.isBinary()) {
      List<String> classes = new ArrayList<>();
      reading
          .classes()
          .forEach((name, rows) -> classes.add(name + " (" + Numbers.count(rows) + ")"));
      fact("Classes", some(classes));
      fact("Positive", outcome.positiveClass().orElseThrow());
    }
    if (dataset.stratumCount() > 0) {
      fact("Strata", Numbers.count(dataset.stratumCount()));
    }
  }

  private void fact(String name, String value) throws IOException {
    out.write(Prose.hang(name, FACT_COLUMN, Terminal.escape(value), width));
  }

  /** Past the first hundred, a column is shown only if it was treated unlike the one before. */
  private void columns() throws IOException {
    List<Reading.Column> all = reading.columns();
    List<Reading.Column> shown = new ArrayList<>();
    int nameWidth = "name".length();
    for (int index = 0; index < all.size() && shown.size() < 2 * MOST_COLUMNS; index++) {
      Reading.Column column = all.get(index);
      if (index < MOST_COLUMNS || !column.role().equals(all.get(index - 1).role())) {
        shown.add(column);
        nameWidth = Math.max(nameWidth, Terminal.width(Terminal.escape(column.name())));
      }
    }
    if (shown.isEmpty()) {
      return;
    }
    nameWidth = Math.min(nameWidth, MOST_NAME_WIDTH);
    out.write('\n');
    row("column", "name", nameWidth, "role", "items");
    for (Reading.Column column : shown) {
      String items = some(column.items());
      String detail = column.detail();
      String made =
          items.isEmpty() || detail.isEmpty() ? items + detail : items + " (" + detail + ")";
      row(Integer.toString(column.number()), column.name(), nameWidth, column.role(), made);
    }
    if (shown.size() < all.size()) {
      String more = Numbers.count(all.size() - shown.size());
      out.write(Prose.wrap("Not shown: " + more + " more. --json lists every column.", width));
    }
  }

  private void row(String number, String name, int nameWidth, String role, String items)
      throws IOException {
    String start = Terminal.padLeft(number, "column".length()) + "  ";
    String term = start + Terminal.padRight(Terminal.escape(name), nameWidth) + "  " + role;
    int column = start.length() + nameWidth + 2 + ROLE_WIDTH;
    out.write(Prose.hang(term, column, Terminal.escape(items), width));
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_ITEMS;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_ITEMS)) + " and " + Numbers.count(more) + " more";
  }

  private void json() throws IOException {
    JsonWriter json = Job.begin(new JsonWriter(out));
    json.name("inputs").beginArray();
    for (Reading.Input file : reading.files()) {
      json.beginObject().name("name").value(file.name());
      json.name("sha256").value(file.sha256()).endObject();
    }
    json.endArray();
    json.name("format").value(reading.format());
    json.name("encoding").value(reading.encoding());
    json.name("rows").value(dataset.transactions().rowCount());
    json.name("rowsLeftOut").value(reading.rowsLeftOut());
    json.name("items").value(dataset.itemNames().size());
    Outcome outcome = dataset.outcome().orElse(null);
    json.name("outcome").value(outcome == null ? null : outcome.name());
    json.name("positiveClass").value(outcome == null ? null : outcome.positiveClass().orElse(null));
    countOrNull(json.name("positives"), outcome == null ? 0 : outcome.positives());
    countOrNull(json.name("strata"), dataset.stratumCount());
    json.name("classes").beginObject();
    for (Map.Entry<String, Integer> entry : reading.classes().entrySet()) {
      json.name(entry.getKey()).value(entry.getValue().longValue());
    }
    json.endObject().name("notices").strings(reading.notices());
    json.name("columns").beginArray();
    for (Reading.Column column : reading.columns()) {
      json.beginObject().name("number").value(column.number());
      json.name("name").value(column.name()).name("role").value(column.role());
      json.name("detail").value(column.detail()).name("items").strings(column.items()).endObject();
    }
    json.endArray().name("itemNames").strings(dataset.itemNames()).endObject();
  }

  private static void countOrNull(JsonWriter json, int count) throws IOException {
    if (count == 0) {
      json.nullValue();
    } else {
      json.value(count);
    }
  }
}
