package lamp.it.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.it.Command;

/** The files that {@code commands.txt} names: tic-tac-toe, and one seeded study in many formats. */
final class Inputs {
  private static final int ROWS = 240;
  private static final int ITEMS = 6;

  private final Map<String, StringBuilder> files = new LinkedHashMap<>();

  private Inputs() {}

  static void write(Path folder) throws IOException {
    Files.copy(Command.home().resolve("examples/tic-tac-toe.csv"), folder.resolve("games.csv"));
    Inputs inputs = new Inputs();
    inputs.addHeaders();
    Random random = new Random(1);
    for (int row = 0; row < ROWS; row++) {
      inputs.addRow("p" + row, random);
    }
    for (var file : inputs.files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private void addHeaders() {
    String genes = join(",", item -> "g" + item);
    add("study.csv", "id," + genes + ",site,age,level,status");
    add("items.csv", "#id," + genes);
    add("values.csv", "#id,status");
    add("levels.csv", "#id,level");
    add("sites.csv", "id,site");
    add("long.csv", "id,item");
    add("groups.gmt", "first\t-\tg0\tg1\tg2\nsecond\t-\tg2\tg3\tg4");
    add("study.map", join("\n", item -> "1 g" + item + " 0 " + (100 + item)));
    add("study.arff", "@relation study\n" + join("\n", item -> "@attribute g" + item + " {0,1}"));
    add("study.arff", "@attribute class {0,1}\n@data");
    add("ragged.csv", "a,b,class\n1,0,1\n1,0,1,1,1\n0,1,0");
  }

  /** The first two items together raise the risk and the level. */
  private void addRow(String id, Random random) {
    int[] has = IntStream.range(0, ITEMS).map(item -> random.nextInt(5) < 2 ? 1 : 0).toArray();
    int status = random.nextInt(10) < 2 + 7 * has[0] * has[1] ? 1 : 0;
    double level = (random.nextInt(400) + 300 * has[0] * has[1]) / 8.0;
    String site = random.nextBoolean() ? "north" : "south";
    int age = 20 + random.nextInt(60);
    String cells = join(",", item -> "" + has[item]);
    add("study.csv", id + "," + cells + "," + site + "," + age + "," + level + "," + status);
    add("items.csv", id + "," + cells);
    add("values.csv", id + "," + status);
    add("levels.csv", id + "," + level);
    add("sites.csv", id + "," + site);
    add("labels.txt", "" + status);
    add("study.arff", cells + "," + status);
    add("study.dat", join("", item -> has[item] == 1 ? item + " " : "") + ITEMS);
    add("baskets.txt", join("", item -> has[item] == 1 ? "g" + item + "," : "") + site);
    add("long.csv", join("", item -> has[item] == 1 ? id + ",g" + item + "\n" : "") + id + ",any");
    add("study.svm", status + join("", item -> has[item] == 1 ? " " + (item + 1) + ":1" : ""));
    String genotypes = join(" ", item -> has[item] == 1 ? "A C" : "C C");
    add("study.ped", id + " " + id + " 0 0 1 " + (status + 1) + " " + genotypes);
  }

  private void add(String file, String line) {
    files.computeIfAbsent(file, name -> new StringBuilder()).append(line).append('\n');
  }

  private static String join(String separator, IntFunction<String> cell) {
    return IntStream.range(0, ITEMS).mapToObj(cell).collect(Collectors.joining(separator));
  }
}
