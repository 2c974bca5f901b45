package lamp.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.report.input.Provenance;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.Numbers;
import lamp.report.internal.Terminal;
import lamp.report.internal.content.Presentation;

/** How a file was understood. */
final class ReadingOverview extends Overview {
  private static final int FACT_COLUMN = 11;
  private static final int MOST_NAME_WIDTH = 28;
  private static final int ROLE_WIDTH = 12;
  private static final int MOST_COLUMNS = 100;
  private static final int MOST_ITEMS = 12;
  private static final String APPROXIMATE = ". Numbers were cut, so the adjustment is approximate.";

  private final Provenance reading;
  private final Presentation presentation;
  private final Dataset dataset;

  ReadingOverview(Provenance reading, Presentation presentation) {
    this.reading = reading;
    this.presentation = presentation;
    dataset = reading.dataset();
  }

  @Override
  public Overview wording(UnaryOperator<String> rewrite) {
    return new ReadingOverview(reading, presentation.withWording(rewrite));
  }

  @Override
  public void writeText(Writer out, int width) throws IOException {
    for (Map.Entry<String, String> fact : facts()) {
      out.write(Prose.hang(fact.getKey(), FACT_COLUMN, Terminal.escape(fact.getValue()), width));
    }
    columns(out, width);
  }

  private List<Map.Entry<String, String>> facts() {
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    for (Provenance.File file : reading.files()) {
      facts.add(Map.entry("File", file.name()));
    }
    facts.add(Map.entry("Format", reading.format()));
    facts.add(Map.entry("Encoding", reading.encoding()));
    int leftOut = reading.rowsLeftOut();
    facts.add(
        Map.entry(
            "Rows",
            Numbers.count(dataset.transactions().rowCount())
                + (leftOut > 0 ? ", and " + Numbers.count(leftOut) + " left out" : "")));
    facts.add(
        Map.entry(
            "Items",
            Numbers.count(dataset.itemNames().size())
                + (reading.columns().isEmpty() ? ": " + some(dataset.itemNames()) : "")));
    Outcome outcome = dataset.outcome().orElse(null);
    facts.add(
        Map.entry(
            "Outcome",
            outcome == null ? "none" : outcome.name() + (outcome.isBinary() ? "" : ", numeric")));
    if (outcome != null && outcome.isBinary()) {
      List<String> classes = new ArrayList<>();
      reading
          .classes()
          .forEach((name, rows) -> classes.add(name + " (" + Numbers.count(rows) + ")"));
      facts.add(Map.entry("Classes", some(classes)));
      boolean each = !reading.classDatasets().isEmpty();
      facts.add(
          Map.entry(
              "Positive", each ? "each class in turn" : outcome.positiveClass().orElseThrow()));
    }
    if (dataset.stratumCount() > 0) {
      facts.add(Map.entry("Strata", Numbers.count(dataset.stratumCount()) + strataMaking()));
      facts.add(Map.entry("Sizes", some(strata().stream().map(Stratum::toString).toList())));
    }
    return facts;
  }

  private String strataMaking() {
    return reading
        .strata()
        .map(s -> ", " + s.description() + (s.cutFromNumbers() ? APPROXIMATE : ""))
        .orElse("");
  }

  /** Its positives are negative unless the outcome has classes. */
  private record Stratum(int rows, int positives) {
    @Override
    public String toString() {
      return Numbers.count(rows)
          + (positives < 0 ? "" : " (" + Numbers.count(positives) + " positive)");
    }
  }

  private List<Stratum> strata() {
    Outcome classes = dataset.outcome().filter(Outcome::isBinary).orElse(null);
    int[] rows = new int[dataset.stratumCount()];
    int[] positives = new int[rows.length];
    for (int row = 0; rows.length > 0 && row < dataset.transactions().rowCount(); row++) {
      rows[dataset.stratum(row)]++;
      positives[dataset.stratum(row)] += classes != null && classes.isPositive(row) ? 1 : 0;
    }
    List<Stratum> strata = new ArrayList<>();
    for (int index = 0; index < rows.length; index++) {
      strata.add(new Stratum(rows[index], classes == null ? -1 : positives[index]));
    }
    return strata;
  }

  /** Past the first hundred, a column is shown only if it was treated unlike the one before. */
  private void columns(Writer out, int width) throws IOException {
    List<? extends Provenance.Field> all = reading.columns();
    List<Provenance.Field> shown = new ArrayList<>();
    int nameWidth = "name".length();
    for (int index = 0; index < all.size() && shown.size() < 2 * MOST_COLUMNS; index++) {
      Provenance.Field column = all.get(index);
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
    out.write(row("column", "name", nameWidth, "role", "items", width));
    for (Provenance.Field column : shown) {
      String items = some(column.items());
      String detail = presentation.worded(column.detail());
      String made =
          items.isEmpty() || detail.isEmpty() ? items + detail : items + " (" + detail + ")";
      out.write(row("" + column.number(), column.name(), nameWidth, column.role(), made, width));
    }
    if (shown.size() < all.size()) {
      String more = Numbers.count(all.size() - shown.size());
      out.write(
          Prose.wrap("Not shown: " + more + " more. The JSON form lists every column.", width));
    }
  }

  private static String row(
      String number, String name, int nameWidth, String role, String items, int width) {
    String start = Terminal.padLeft(number, "column".length()) + "  ";
    String term = start + Terminal.padRight(Terminal.escape(name), nameWidth) + "  " + role;
    int column = start.length() + nameWidth + 2 + ROLE_WIDTH;
    return Prose.hang(term, column, Terminal.escape(items), width);
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_ITEMS;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_ITEMS)) + " and " + Numbers.count(more) + " more";
  }

  @Override
  public void writeJson(Writer out) throws IOException {
    JsonWriter json = beginJson(out);
    json.name("inputs").beginArray();
    for (Provenance.File file : reading.files()) {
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
    Provenance.Stratification making = reading.strata().orElse(null);
    json.name("strataDescription").value(making == null ? null : making.description());
    json.name("strataCutFromNumbers").value(making != null && making.cutFromNumbers());
    json.name("strataSizes").beginArray();
    for (Stratum stratum : strata()) {
      json.beginObject().name("rows").value(stratum.rows).name("positives");
      (stratum.positives < 0 ? json.nullValue() : json.value(stratum.positives)).endObject();
    }
    json.endArray().name("classes").beginObject();
    for (Map.Entry<String, Integer> entry : reading.classes().entrySet()) {
      json.name(entry.getKey()).value(entry.getValue().longValue());
    }
    json.endObject().name("notices").strings(presentation.worded(reading.notices()));
    json.name("columns").beginArray();
    for (Provenance.Field column : reading.columns()) {
      json.beginObject().name("number").value(column.number());
      json.name("name").value(column.name()).name("role").value(column.role());
      json.name("detail")
          .value(presentation.worded(column.detail()))
          .name("items")
          .strings(column.items())
          .endObject();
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
