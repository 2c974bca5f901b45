package lamp.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Item;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In every format of tables and lists, the rows that meet an item's conditions are its rows. */
class TableConditionsTest extends InputCase {
  private static final List<String> STEPS = List.of("never", "rarely", "often", "always");
  private static final List<String> SITES = List.of("north", "south", "east", "west");
  private static final List<String> COLUMNS =
      List.of("dose", "visits", "spent", "smoker", "site", "seen", "pain", "class");

  /** The cells as they are written, by row. The empty text is missing. */
  private final List<List<String>> cells = new ArrayList<>();

  private void draw(Random random) {
    cells.clear();
    int rows = random.nextBoolean() ? 40 + random.nextInt(60) : 400 + random.nextInt(200);
    for (int row = 0; row < rows; row++) {
      List<String> line =
          new ArrayList<>(
              List.of(
                  Double.toString(Math.round(random.nextGaussian() * 1e5) / 1e4),
                  Integer.toString(random.nextInt(7)),
                  random.nextInt(4) > 0 ? "0" : Double.toString(random.nextInt(900_000_000) / 1e7),
                  random.nextBoolean() ? "1" : "0",
                  SITES.get(random.nextInt(4)),
                  LocalDate.ofEpochDay(15_000 + random.nextInt(30) * 97L).toString(),
                  STEPS.get(random.nextInt(4))));
      line.replaceAll(cell -> random.nextInt(12) == 0 ? "" : cell);
      line.add(row > 1 && random.nextInt(15) == 0 ? "" : Integer.toString(row % 2));
      cells.add(line);
    }
  }

  private List<String> column(int index) {
    return cells.stream().map(line -> line.get(index)).toList();
  }

  private String table(String separator, String gap) {
    StringBuilder text = new StringBuilder();
    for (List<String> line : cells) {
      text.append(
          line.stream()
              .map(cell -> cell.isEmpty() ? gap : cell)
              .collect(Collectors.joining(separator, "", "\n")));
    }
    return text.toString();
  }

  private Path write(String format) throws IOException {
    String header = String.join(",", COLUMNS) + "\n";
    StringBuilder text = new StringBuilder();
    switch (format) {
      case "csv" -> text.append(header).append(table(",", ""));
      case "tsv" -> text.append(header.replace(',', '\t')).append(table("\t", "NA"));
      case "xlsx" -> {
        return file("data.xlsx", workbook((header + table(",", "NA"))));
      }
      case "arff" ->
          text.append("@relation r\n@attribute dose real\n@attribute visits real\n")
              .append("@attribute spent real\n@attribute smoker {0,1}\n")
              .append("@attribute site {north,south,east,west}\n@attribute seen date\n")
              .append(
                  "@attribute pain {never,rarely,often,always}\n@attribute class {0,1}\n@data\n")
              .append(table(",", "?"));
      case "melted" -> {
        text.append("id,variable,value\n");
        for (int cell = 0; cell < cells.size() * COLUMNS.size(); cell++) {
          int row = cell / COLUMNS.size();
          int index = cell % COLUMNS.size();
          text.append(row + 1)
              .append(',')
              .append(COLUMNS.get(index))
              .append(',')
              .append(cells.get(row).get(index))
              .append('\n');
        }
      }
      case "turned" -> {
        text.append("name");
        IntStream.rangeClosed(1, cells.size()).forEach(row -> text.append(',').append(row));
        for (int index = 0; index < COLUMNS.size(); index++) {
          text.append('\n')
              .append(COLUMNS.get(index))
              .append(',')
              .append(String.join(",", column(index)));
        }
      }
      default -> {
        return file("data.frame", frame());
      }
    }
    return file("data." + (format.length() > 4 ? "csv" : format), text.toString());
  }

  private byte[] frame() {
    FrameBytes frame = new FrameBytes(cells.size());
    for (int index = 0; index < COLUMNS.size(); index++) {
      String name = COLUMNS.get(index);
      List<String> levels = name.equals("site") ? SITES : STEPS;
      if (name.equals("site") || name.equals("pain")) {
        int[] places = column(index).stream().mapToInt(levels::indexOf).toArray();
        frame.ints(name, name.equals("site") ? "category" : "ordered", levels, places);
      } else {
        double[] values =
            column(index).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : rank(name, cell))
                .toArray();
        frame.doubles(name, name.equals("seen") ? "date" : "number", values);
      }
    }
    return frame.bytes();
  }

  private static double rank(String column, String text) {
    return switch (column) {
      case "seen" -> (double) LocalDate.parse(text).toEpochDay();
      case "pain" -> STEPS.indexOf(text);
      default -> Double.parseDouble(text);
    };
  }

  private static boolean meets(String cell, Condition condition) {
    if (cell.isEmpty() || condition.operator() == Operator.MISSING) {
      return cell.isEmpty() && condition.operator() == Operator.MISSING;
    }
    String text = condition.text().orElse("");
    if (condition.operator() == Operator.EQUALS || condition.operator() == Operator.NOT_EQUALS) {
      return cell.equals(text) == (condition.operator() == Operator.EQUALS);
    }
    double cut = condition.number().orElseGet(() -> rank(condition.column(), text));
    return (rank(condition.column(), cell) >= cut) == (condition.operator() == Operator.AT_LEAST);
  }

  private static int[] where(Dataset data, IntPredicate test) {
    return IntStream.range(0, data.transactions().rowCount()).filter(test).toArray();
  }

  private static List<Item> items(Dataset data) {
    return IntStream.range(0, data.itemNames().size()).mapToObj(data::item).toList();
  }

  /** Judged again by their conditions alone, the items have the same rows and gaps. */
  private static void assertGivenBack(Dataset data, DataReader plain, Path file) {
    Reading again = plain.items(items(data)).inspect(file);
    assertEquals(Map.of(), again.misfits());
    assertEquals(data.itemNames(), again.dataset().itemNames());
    for (int item = 0; item < data.itemNames().size(); item++) {
      String name = data.itemNames().get(item);
      assertEquals(
          data.transactions().column(item), again.dataset().transactions().column(item), name);
      assertEquals(data.unknown(item), again.dataset().unknown(item), name);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "xlsx", "arff", "melted", "turned", "frame"})
  void theCellsOfATable(String format) throws IOException {
    DataReader plain =
        switch (format) {
          case "melted" -> READER.id("id").item("variable").value("value");
          case "turned" -> READER.transpose();
          default -> READER;
        };
    Random random = new Random(format.hashCode());
    Set<Operator> operators = EnumSet.noneOf(Operator.class);
    for (int trial = 0; trial < 4; trial++) {
      draw(random);
      Path file = write(format);
      DataReader reader = trial % 2 == 0 ? plain.cuts().negations() : plain.bins(2 + trial);
      Dataset data = reader.read(file);
      for (int item = 0; item < data.itemNames().size(); item++) {
        List<Condition> conditions = data.item(item).conditions();
        List<String> column = column(COLUMNS.indexOf(conditions.get(0).column()));
        IntFunction<String> cell = row -> column.get(Integer.parseInt(data.rowId(row)) - 1);
        int[] meeting =
            where(data, row -> conditions.stream().allMatch(each -> meets(cell.apply(row), each)));
        assertArrayEquals(
            meeting, data.transactions().column(item).toArray(), conditions::toString);
        Feature feature = data.feature(item);
        assertArrayEquals(
            where(data, row -> cell.apply(row).isEmpty()), feature.missing().toArray());
        for (int row : where(data, each -> !cell.apply(each).isEmpty())) {
          if (feature.levels().isEmpty()) {
            assertEquals(rank(feature.name(), cell.apply(row)), feature.value(row), 1e-12);
          } else {
            assertEquals(cell.apply(row), feature.levels().get((int) feature.value(row)));
          }
        }
        conditions.forEach(each -> operators.add(each.operator()));
      }
      assertGivenBack(data, plain, file);
    }
    assertEquals(EnumSet.complementOf(EnumSet.of(Operator.HAS)), operators);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "baskets",
        "fimi",
        "libsvm",
        "long",
        "split",
        "pool",
        "presence",
        "rtab",
        "roary",
        "kmers"
      })
  void theEntriesOfLists(String format) {
    Random random = new Random(format.hashCode());
    List<List<String>> lists = new ArrayList<>();
    for (int row = 0; row < 90; row++) {
      int own = 2 + row % 9;
      lists.add(
          IntStream.range(2, 11)
              .filter(code -> code == own || random.nextInt(code * code) < 2)
              .mapToObj(Integer::toString)
              .toList());
    }
    Path file = file(format.equals("rtab") ? "genes.Rtab" : "lists.txt", written(format, lists));
    DataReader plain =
        switch (format) {
          case "split", "pool", "presence" -> UNLABELLED.format("csv");
          default -> UNLABELLED.format(format);
        };
    DataReader reader =
        switch (format) {
          case "split" -> plain.split("dx");
          case "pool" -> plain.pool("2-10");
          case "presence" -> plain.presence();
          default -> plain;
        };
    Dataset data = reader.read(file);
    assertEquals(9, data.itemNames().size());
    for (int item = 0; item < 9; item++) {
      Condition condition = data.item(item).conditions().get(0);
      boolean flag = format.equals("rtab");
      assertEquals(flag ? Operator.EQUALS : Operator.HAS, condition.operator());
      String entry = (flag ? condition.column() : condition.text().orElseThrow()).replace("g", "");
      int[] holders =
          where(
              data,
              row ->
                  lists
                      .get(Integer.parseInt(data.rowId(row).replace("s", "")) - 1)
                      .contains(entry));
      assertArrayEquals(holders, data.transactions().column(item).toArray());
    }
    assertGivenBack(data, plain, file);
  }

  private static String written(String format, List<List<String>> lists) {
    List<String> codes = IntStream.range(2, 11).mapToObj(Integer::toString).toList();
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < lists.size(); row++) {
      List<String> list = lists.get(row);
      String id = "s" + (row + 1) + ",";
      lines.add(
          switch (format) {
            case "baskets" -> String.join(",", list);
            case "fimi" -> String.join(" ", list);
            case "libsvm" -> "1 " + String.join(":1 ", list) + ":0.5";
            case "long" -> id + String.join("\n" + id, list);
            case "split" -> id + String.join("|", list);
            case "pool" -> id + String.join(",", list) + ",".repeat(9 - list.size());
            default ->
                id
                    + codes.stream()
                        .map(code -> list.contains(code) ? code : "0")
                        .collect(Collectors.joining(","));
          });
    }
    String samples =
        IntStream.rangeClosed(1, lists.size())
            .mapToObj(row -> ",s" + row)
            .collect(Collectors.joining());
    String header =
        switch (format) {
          case "long" -> "id,item\n";
          case "split" -> "id,dx\n";
          case "pool" -> "id,dx" + String.join(",dx", codes) + "\n";
          case "presence" -> "id,g" + String.join(",g", codes) + "\n";
          case "rtab" -> "Gene" + samples + "\n";
          case "roary" -> "Gene,Non-unique Gene name,Annotation" + samples + "\n";
          default -> "";
        };
    boolean byGene = List.of("rtab", "roary", "kmers").contains(format);
    return header
        + String.join(
            "\n", byGene ? codes.stream().map(code -> gene(format, code, lists)).toList() : lines);
  }

  private static String gene(String format, String code, List<List<String>> lists) {
    StringBuilder line =
        new StringBuilder(
            "g" + code + (format.equals("roary") ? ",," : format.equals("kmers") ? " |" : ""));
    for (int row = 0; row < lists.size(); row++) {
      boolean held = lists.get(row).contains(code);
      line.append(
          switch (format) {
            case "rtab" -> held ? ",1" : ",0";
            case "roary" -> held ? ",tag_" + row : ",";
            default -> held ? " s" + (row + 1) + ":1" : "";
          });
    }
    return line.toString();
  }
}
