package lamp.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** A random study of yes-or-no features, and the means to write it down in many ways. */
final class RandomStudy {
  private static final List<String> FEATURES =
      List.of(
          "cough",
          "sore throat",
          "Crohn's",
          "I10",
          "E11.9",
          "abcA",
          "group_17",
          "fi\u00e8vre",
          "pain (head)",
          "x-ray",
          "B",
          "whole milk");
  private static final List<String> ID_COLUMNS = List.of("id", "PatientID", "sample", "subject_id");
  private static final List<String> LABELS = List.of("ill", "Status", "returned", "outcome");

  final Random random;
  final List<String> features;
  final List<Person> people = new ArrayList<>();
  final String idColumn;
  final String label;
  final String separator;

  /** One row. */
  record Person(String id, List<String> held, boolean positive) {
    String outcome() {
      return positive ? "1" : "0";
    }
  }

  /** Every person holds something, every feature has several holders, and both classes occur. */
  RandomStudy(long seed) {
    random = new Random(seed * 7919);
    features = shuffled(FEATURES).subList(0, 5 + random.nextInt(6));
    idColumn = pick(ID_COLUMNS);
    label = pick(LABELS);
    separator = pick(List.of(",", ";", "\t"));
    String prefix = pick(List.of("p", "S-", "TCGA-A1-", "10"));
    int size = 30 + random.nextInt(random.nextInt(4) == 0 ? 400 : 40);
    for (int person = 0; person < size; person++) {
      List<String> held = new ArrayList<>();
      for (String feature : shuffled(features)) {
        if (feature.equals(features.get(person % features.size())) || random.nextInt(4) == 0) {
          held.add(feature);
        }
      }
      people.add(
          new Person(prefix + person, held, person == 0 || (person > 1 && random.nextBoolean())));
    }
    Collections.shuffle(people, random);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> List<T> shuffled(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.shuffle(copy, random);
    return copy;
  }

  /** Each person's class and sorted features, by id. */
  Map<String, String> expected() {
    Map<String, String> rows = new TreeMap<>();
    for (Person person : people) {
      rows.put(
          person.id(),
          (person.positive() ? "+" : "-") + String.join(" ", new TreeSet<>(person.held())));
    }
    return rows;
  }

  /** A line of these cells and lists of cells. */
  String line(Object... parts) {
    List<String> cells = new ArrayList<>();
    for (Object part : parts) {
      for (Object each : part instanceof List<?> list ? list : List.of(part)) {
        String cell = each.toString();
        cells.add(
            cell.contains(separator) || cell.contains("\"") || cell.contains("\n")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell);
      }
    }
    return String.join(separator, cells) + "\n";
  }

  /** A line for each person. */
  String lines(Function<Person, String> line) {
    return String.join("", people.stream().map(line).toList());
  }

  /** A cell for each feature. */
  List<String> cells(Person person, Function<String, String> held, String absent) {
    return features.stream()
        .map(name -> person.held().contains(name) ? held.apply(name) : absent)
        .toList();
  }

  /** The lines of a wide table, below its header. */
  String wideRows(Function<String, String> held, String absent) {
    return lines(person -> line(person.id(), cells(person, held, absent), person.outcome()));
  }

  List<String> ids() {
    return people.stream().map(Person::id).toList();
  }

  /** A file of ids and outcomes, in another order. */
  String outcomesByName() {
    return line(idColumn, label)
        + String.join(
            "",
            shuffled(people).stream().map(person -> line(person.id(), person.outcome())).toList());
  }
}
