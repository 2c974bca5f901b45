package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import lamp.api.InputException;
import lamp.io.RandomStudy.Person;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes random studies in every shape, and reads each back to the same rows. */
class ShapesTest extends InputCase {
  private static final int STUDIES = 12;

  static List<Long> seeds() {
    return LongStream.rangeClosed(1, Long.getLong("studies", STUDIES)).boxed().toList();
  }

  private static void assertStudy(RandomStudy study, Reading reading) {
    Map<String, String> read = new TreeMap<>();
    List<String> rows = rows(reading.dataset());
    for (int row = 0; row < rows.size(); row++) {
      read.put(reading.dataset().rowId(row), rows.get(row));
    }
    assertEquals(study.expected(), read);
    assertEquals(study.people.size(), rows.size());
    assertEquals(new TreeSet<>(study.features), new TreeSet<>(reading.dataset().itemNames()));
  }

  private static void assertInOrder(RandomStudy study, Reading reading) {
    Map<String, String> expected = study.expected();
    assertEquals(study.ids().stream().map(expected::get).toList(), rows(reading.dataset()));
  }

  /** Without its option, the shape gets a notice or a refusal that names it. */
  private static void assertNamed(String option, DataReader reader, Path data) {
    String told;
    try {
      told = reader.inspect(data).notices().toString();
    } catch (InputException e) {
      told = String.valueOf(e.getMessage());
    }
    assertTrue(told.contains(option), told);
  }

  private Path data(RandomStudy study, String text) {
    return file(study.pick(List.of("data.csv", "data.txt", "data.tsv")), text);
  }

  private DataReader byName(RandomStudy study) {
    return READER.labels(file("outcomes.csv", study.outcomesByName()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlainTableGetsNoAdvice(long seed) {
    RandomStudy study = new RandomStudy(seed);
    Path data =
        data(
            study,
            study.line(study.idColumn, study.features, study.label)
                + study.wideRows(name -> "1", "0"));
    Reading reading = READER.label(study.label).inspect(data);
    assertStudy(study, reading);
    assertFalse(reading.notices().toString().contains("--"), reading.notices()::toString);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aLineForEachEvent(long seed) {
    RandomStudy study = new RandomStudy(seed);
    List<String> lines = new ArrayList<>();
    for (Person person : study.people) {
      for (String name : person.held()) {
        for (int times = study.random.nextInt(2); times < 2; times++) {
          lines.add(study.line(study.random.nextInt(9), name, person.id(), person.outcome()));
        }
      }
    }
    Path data =
        data(
            study,
            study.line("price", "what", study.idColumn, study.label)
                + String.join("", study.shuffled(lines)));
    DataReader reader = READER.label(study.label);
    assertStudy(study, reader.id(study.idColumn).item("what").inspect(data));
    assertStudy(study, reader.item("2").inspect(data));
    assertStudy(study, reader.format("long").id("3").item("what").inspect(data));
    if (!study.idColumn.equals("sample")) {
      assertNamed("`item(", reader, data);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMeltedTable(long seed) {
    RandomStudy study = new RandomStudy(seed);
    boolean outcomeIsVariable = study.random.nextBoolean();
    List<String> lines = new ArrayList<>();
    for (Person person : study.people) {
      List<String> outcome = outcomeIsVariable ? List.of() : List.of(person.outcome());
      for (String name : study.features) {
        lines.add(study.line(person.id(), outcome, name, person.held().contains(name) ? "1" : "0"));
      }
      lines.add(outcomeIsVariable ? study.line(person.id(), study.label, person.outcome()) : "");
    }
    String variable = study.pick(List.of("variable", "name", "symptom"));
    Path data =
        data(
            study,
            study.line(
                    study.idColumn, outcomeIsVariable ? List.of() : study.label, variable, "value")
                + String.join("", study.shuffled(lines)));
    assertStudy(
        study,
        READER.label(study.label).id(study.idColumn).item(variable).value("value").inspect(data));
    assertNamed("`value()`", READER.label(study.label), data);
  }

  private static String list(RandomStudy study, List<String> names, int style) {
    List<String> python =
        names.stream()
            .map(name -> name.contains("'") ? '"' + name + '"' : "'" + name + "'")
            .toList();
    return switch (style) {
      case 0 -> "[" + String.join(", ", python) + "]";
      case 1 -> "{" + String.join(",", names) + "}";
      case 2 -> "[\"" + String.join("\",\"", names) + "\"]";
      case 3 -> String.join(study.pick(List.of(",", ", ")), names);
      case 4 -> String.join(";", names);
      default -> String.join(" | ", names);
    };
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aListInOneCell(long seed) {
    RandomStudy study = new RandomStudy(seed);
    for (int style = 0; style < 6; style++) {
      int chosen = style;
      Path data =
          data(
              study,
              study.line(study.idColumn, "signs", study.label)
                  + study.lines(
                      person ->
                          study.line(
                              person.id(), list(study, person.held(), chosen), person.outcome())));
      assertStudy(study, READER.label(study.label).split("signs").inspect(data));
      assertNamed("`split(", READER.label(study.label), data);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void codesInSlots(long seed) {
    RandomStudy study = new RandomStudy(seed);
    String stem = study.pick(List.of("dx", "ICD-", "code_"));
    String blank = study.pick(List.of("", "NA"));
    int count = study.features.size();
    List<String> slots = new ArrayList<>();
    for (int slot = 1; slot <= count; slot++) {
      slots.add(stem + slot);
    }
    Path data =
        data(
            study,
            study.line(study.idColumn, slots, study.label)
                + study.lines(
                    person ->
                        study.line(
                            person.id(),
                            person.held(),
                            Collections.nCopies(count - person.held().size(), blank),
                            person.outcome())));
    DataReader reader = READER.label(study.label);
    assertStudy(study, reader.pool("2-" + (count + 1)).inspect(data));
    assertStudy(study, reader.pool(stem + "1-" + stem + count).inspect(data));
    assertNamed("`pool(", reader, data);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countsAndTicks(long seed) {
    RandomStudy study = new RandomStudy(seed);
    for (String rows :
        List.of(
            study.wideRows(
                name -> Integer.toString(1 + study.random.nextInt(50)),
                study.pick(List.of("0", "0.0"))),
            study.wideRows(name -> "Checked", "Unchecked"),
            study.wideRows(name -> "present", "absent"))) {
      Path data = data(study, study.line(study.idColumn, study.features, study.label) + rows);
      assertStudy(study, READER.label(study.label).presence().inspect(data));
      assertNamed("`presence()`", READER.label(study.label), data);
    }
  }

  private static String genes(
      RandomStudy study, List<String> about, Function<Person, String> held, String absent) {
    StringBuilder lines = new StringBuilder();
    for (String gene : study.features) {
      lines.append(
          study.line(
              gene,
              about,
              study.people.stream()
                  .map(person -> person.held().contains(gene) ? held.apply(person) : absent)
                  .toList()));
    }
    return lines.toString();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void featuresInRows(long seed) {
    RandomStudy study = new RandomStudy(seed);
    String corner = study.pick(List.of("Gene", "", "feature"));
    String text = study.line(corner, study.ids()) + genes(study, List.of(), person -> "1", "0");
    Path data = data(study, text);
    assertStudy(study, byName(study).transpose().inspect(data));
    assertNamed("`transpose()`", byName(study), data);
    assertStudy(study, byName(study).inspect(file("genes.Rtab", text)));
    String outcomes = study.line(study.label, study.people.stream().map(Person::outcome).toList());
    assertStudy(study, READER.label(study.label).transpose().inspect(data(study, text + outcomes)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pangenomes(long seed) {
    RandomStudy study = new RandomStudy(seed);
    List<String> more =
        study.random.nextBoolean()
            ? List.of()
            : List.of("No. isolates", "Genome Fragment", "QC", "Avg group size nuc");
    List<String> about = new ArrayList<>(List.of("", "kinase, putative; partial"));
    about.addAll(Collections.nCopies(more.size(), "3"));
    Path data =
        data(
            study,
            study.line("Gene", "Non-unique Gene name", "Annotation", more, study.ids())
                + genes(
                    study,
                    about,
                    person ->
                        person.id() + study.pick(List.of("_01", "_02;x_refound_1", "_03\tx_04")),
                    ""));
    Reading reading = byName(study).inspect(data);
    assertStudy(study, reading);
    assertEquals("roary", reading.format());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void twoHeaderRows(long seed) throws IOException {
    RandomStudy study = new RandomStudy(seed);
    List<String> upper =
        new ArrayList<>(
            Collections.nCopies(study.features.size(), study.pick(List.of("", "Signs"))));
    upper.set(0, "Signs");
    String text =
        study.line(study.idColumn, upper, study.label)
            + study.line("", study.features, "Response")
            + study.wideRows(name -> "1", "0");
    Path data = data(study, text);
    assertStudy(study, READER.headerRows(2).label(study.label).inspect(data));
    assertStudy(study, READER.headerRows(2).label("Response").inspect(data));
    assertNamed("`headerRows(", READER.label(study.label), data);
    assertStudy(
        study, READER.headerRows(2).label(study.label).inspect(data(study, "A survey\n\n" + text)));
    if (seed <= 2) {
      assertStudy(
          study,
          READER
              .headerRows(2)
              .label(study.label)
              .inspect(file("data.xlsx", workbook(text.replace(study.separator, ",")))));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void qualtrics(long seed) {
    RandomStudy study = new RandomStudy(seed);
    List<String> questions =
        study.features.stream().map(name -> "Have you had " + name + ",\nor \"so\"?").toList();
    String importIds =
        study.line(
            Collections.nCopies(
                study.features.size() + 5, "{\"ImportId\":\"QID1\",\"timeZone\":\"Z\"}"));
    Path data =
        data(
            study,
            study.line("StartDate", "EndDate", "Finished", "ResponseId", study.features, "Q9")
                + study.line(
                    "Start Date", "End Date", "Finished", "Response ID", questions, "Off work?")
                + (study.random.nextBoolean() ? importIds : "")
                + study.lines(
                    person ->
                        study.line(
                            "2024-03-01 10:00:07",
                            "2024-03-02 10:00:59",
                            "1",
                            person.id(),
                            study.cells(person, name -> "Yes", "No"),
                            person.outcome())));
    assertStudy(study, READER.label("Q9").inspect(data));
    assertStudy(study, READER.label("Off work?").inspect(data));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cbioportal(long seed) {
    RandomStudy study = new RandomStudy(seed);
    int more = study.features.size() + 2;
    Path data =
        data(
            study,
            study.line("#Patient", "Sample", study.features, "Survival")
                + study.line("#Who", Collections.nCopies(more, "Text, in words"))
                + study.line("#STRING", Collections.nCopies(more, "STRING"))
                + study.line("#1", Collections.nCopies(more, "1"))
                + study.line("PATIENT_ID", "SAMPLE_ID", study.features, "OS_STATUS")
                + study.lines(
                    person ->
                        study.line(
                            "of " + person.id(),
                            person.id(),
                            study.cells(
                                person,
                                name -> "YES",
                                study.pick(List.of("NO", "[Not Available]"))),
                            person.positive() ? "1:DECEASED" : "0:LIVING")));
    DataReader reader = READER.label("OS_STATUS").positive("1:DECEASED");
    assertStudy(study, reader.inspect(data));
    Path matrix =
        file(
            "genes.Rtab",
            study.line("Gene", study.ids()) + genes(study, List.of(), person -> "1", "0"));
    assertStudy(study, reader.labels(data).inspect(matrix));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void outcomesForSomeSamples(long seed) {
    RandomStudy study = new RandomStudy(seed);
    List<String> others = Collections.nCopies(study.features.size(), "1");
    Path data =
        data(
            study,
            study.line(study.idColumn, study.features)
                + study.line("991", others)
                + study.lines(
                    person -> study.line(person.id(), study.cells(person, name -> "1", "0")))
                + study.line("992", others));
    DataReader reader =
        READER.labels(file("outcomes.csv", study.outcomesByName() + study.line("993", "1")));
    Reading reading = reader.matchedOnly().inspect(data);
    assertStudy(study, reading);
    assertEquals(2, reading.rowsLeftOut());
    assertNotice(reading, "Left out 2 rows");
    assertNotice(reading, "skipped: '993'");
    assertRefused(reader, data, "`matchedOnly()`");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void baskets(long seed) {
    RandomStudy study = new RandomStudy(seed);
    DataReader inOrder =
        READER.labels(file("outcomes.txt", study.lines(person -> person.outcome() + "\n")));
    int style = study.random.nextInt(3);
    assertInOrder(
        study,
        inOrder.inspect(
            data(study, study.lines(person -> list(study, person.held(), style) + "\n"))));
    assertInOrder(
        study,
        inOrder.inspect(
            data(study, study.lines(person -> study.line(list(study, person.held(), style))))));
    assertInOrder(
        study,
        inOrder.inspect(
            data(study, study.lines(person -> '"' + String.join(",", person.held()) + "\"\n"))));
    assertInOrder(
        study,
        inOrder.inspect(
            data(
                study,
                "sep="
                    + study.separator
                    + "\n"
                    + study.lines(person -> study.line(person.held())))));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void basketsWithAnIdFirst(long seed) {
    RandomStudy study = new RandomStudy(seed);
    Path data = data(study, study.lines(person -> study.line(person.id(), person.held())));
    assertStudy(study, byName(study).id("1").inspect(data));
    assertStudy(study, byName(study).inspect(data));
    assertNamed("`id(1)`", UNLABELLED, data);
    Path lists =
        data(study, study.lines(person -> study.line(person.id(), list(study, person.held(), 0))));
    assertStudy(study, byName(study).id("1").inspect(lists));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void basketsOfOneLength(long seed) {
    RandomStudy study = new RandomStudy(seed);
    int length = 2 + study.random.nextInt(3);
    boolean sorted = study.random.nextBoolean();
    List<String> expected = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < study.people.size(); row++) {
      List<String> basket = study.shuffled(study.features).subList(0, length);
      expected.add(String.join(" ", new TreeSet<>(basket)));
      text.append(study.line(sorted ? List.copyOf(new TreeSet<>(basket)) : basket));
    }
    assertEquals(expected, rows(UNLABELLED.read(data(study, text.toString()))));
  }
}
