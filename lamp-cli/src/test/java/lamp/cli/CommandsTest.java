package lamp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class CommandsTest {
  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** Forty equal rows of 200 items. */
  static String equalRows() {
    String row = IntStream.range(0, 200).mapToObj(item -> item + " ").collect(Collectors.joining());
    return (row + "\n").repeat(40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --alpha 0.01 | alpha | 0.01
          --alternative two-sided | alternative | two-sided
          --test chi-square | test | chi-square
          --test chi-square --yates | test | chi-square-yates
          --covariate centre | test | fisher
          --covariate centre --test cmh | test | cmh
          --correction bonferroni --max-arity 2 | testable | 171
          --correction westfall-young --permutations 2e2 | permutations | 200
          --family closed | family | closed
          --miner fpgrowth --threads 1 | miner | fpgrowth
          --search incremental | search | incremental
          --search subsampling --subsample 3 --repeats 2 | exact | false
          --seed -7 | seed | -7
          --list distinct --exact-totals | list | distinct
          --ignore 1-3 --ignore centre | items | 10
          --absent o | items | 9
          --label centre --positive o | positives | 340
          --format csv --time-limit 1h | rows | 958
          """)
  void optionReachesTheLibrary(String options, String key, String value) {
    assertEquals(value, Call.of("run DATA --json " + options).json().get(key).getAsString());
  }

  @Test
  void readsANumericOutcomeAndGroups() throws IOException {
    StringBuilder table = new StringBuilder("a,b,c,weight\n");
    for (int row = 0; row < 40; row++) {
      table.append(row / 20 + "," + row % 2 + "," + row / 2 % 2 + "," + (row + 0.5) + "\n");
    }
    Path data = file("numeric.csv", table.toString());
    Path groups = file("sets.gmt", "first\tna\ta\tb\n");
    JsonObject json =
        Call.of("run --json --label weight --test mann-whitney --groups", groups, data).json();
    assertEquals(1, json.get("groups").getAsInt());
    JsonObject best = json.getAsJsonArray("patterns").get(0).getAsJsonObject();
    assertEquals("a", best.get("items").getAsString());
  }

  /** Each of five neighbours is in four positive rows; only together do they cover the class. */
  @Test
  void regionsFindsAStretchWhereNoSingleItemCounts() throws IOException {
    StringBuilder table = new StringBuilder("a,b,c,d,e,class\n");
    for (int row = 0; row < 40; row++) {
      for (int item = 0; item < 5; item++) {
        table.append(row / 4 == item ? "1," : "0,");
      }
      table.append(row < 20 ? "1\n" : "0\n");
    }
    Path data = file("stretch.csv", table.toString());
    JsonObject json = Call.of("regions --json --list clusters --threads 2", data).json();
    assertEquals(10, json.get("significant").getAsInt()); // every region of two items or more
    assertEquals(-Math.log10(137_846_528_820.0), json.get("bestLog10P").getAsDouble(), 1e-9);
    assertEquals(
        4, Call.of("regions --json --list all --max-length 2", data).number("significant"));
  }

  /** Each of seven neighbours is in every positive row and no other, and so is each of 28 runs. */
  @Test
  void listAllGivesEveryRegionUnlessTopLimitsIt() throws IOException {
    String rows = "1,1,1,1,1,1,1,1\n".repeat(20) + "0,0,0,0,0,0,0,0\n".repeat(20);
    Path data = file("block.csv", "a,b,c,d,e,f,g,class\n" + rows);
    JsonObject every = Call.of("regions --json --list all", data).json();
    assertEquals(28, every.getAsJsonArray("regions").size());
    JsonObject few = Call.of("regions --json --top 3 --list all", data).json();
    assertEquals(3, few.getAsJsonArray("regions").size());
  }

  @Test
  void eachClassGetsItsShareOfAlpha() {
    JsonObject json = Call.of("find DATA --json --label centre --each-class").json();
    assertEquals(2, json.getAsJsonArray("classes").size());
    for (var one : json.getAsJsonArray("classes")) {
      assertEquals(0.025, one.getAsJsonObject().get("alpha").getAsDouble());
    }
  }

  /** The twenty largest of 40 values: 1 / C(40, 20). */
  @Test
  void rankSumReadsTheOutcomeAsNumbers() throws IOException {
    StringBuilder table = new StringBuilder("a,weight\n");
    for (int row = 0; row < 40; row++) {
      table.append(row / 20 + "," + (row + 0.5) + "\n");
    }
    Path data = file("ranks.csv", table.toString());
    JsonObject json = Call.of("run --json --label weight --test rank-sum", data).json();
    assertEquals(-Math.log10(137_846_528_820.0), json.get("bestLog10P").getAsDouble(), 1e-6);
  }

  @Test
  void inspectShowsTheStrata() {
    String text = Call.of("inspect DATA --covariate centre").text();
    assertTrue(text.contains("340 (192 positive)") && text.contains("458 (92 positive)"), text);
  }

  @Test
  void rootTakesARatioAndHasNoFindings() {
    Call call = Call.of("root DATA --ratio 10 --json");
    assertEquals(95, call.number("positives"));
    assertEquals(18, call.number("items"));
    assertFalse(call.json().has("patterns"));
  }

  @Test
  void fileGetsEveryPatternAndTheScreenAnExcerpt() throws IOException {
    Path tsv = folder.resolve("all.tsv");
    String screen = Call.of("run DATA --top all -o", tsv).text();
    assertEquals(1 + 287, Files.readAllLines(tsv).size());
    assertEquals(Call.of("run DATA").text(), screen);
  }

  @Test
  void failedRunKeepsTheEarlierFile() throws IOException {
    Path earlier = file("earlier.tsv", "kept");
    assertEquals(2, Call.of("run DATA --label nothing -o", earlier).status());
    assertEquals("kept", Files.readString(earlier));
    assertEquals(List.of("earlier.tsv"), List.of(folder.toFile().list()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"eclat", "lcm", "fpgrowth"})
  void minesEachFamily(String miner) throws IOException {
    Path data = file("small.dat", "1 2 3\n1 2\n1 3\n\n4\n");
    String mine = "mine --support 2 --miner " + miner;
    assertEquals(
        List.of("2\t1\t2", "2\t1\t3", "2\t2", "2\t3", "3\t1"), sorted(Call.of(mine, data)));
    assertEquals(
        List.of("2\t1\t2", "2\t1\t3", "3\t1"), sorted(Call.of(mine + " --family closed", data)));
    assertEquals(List.of("2\t2", "2\t3", "3\t1"), sorted(Call.of(mine + " --max-arity 1", data)));
    assertEquals("3\n", Call.of(mine + " --family closed --count", data).text());
    JsonObject json = Call.of(mine + " --json", data).json();
    assertEquals(5, json.get("count").getAsInt());
    assertEquals(5, json.getAsJsonArray("itemsets").size());
    assertEquals(5, json.get("rows").getAsInt());
  }

  private static List<String> sorted(Call call) {
    return call.text().lines().sorted().toList();
  }

  @Test
  void minesIntoAFile() throws IOException {
    Path json = folder.resolve("itemsets.json");
    assertEquals("3462\n", Call.of("mine DATA --support 11 -o", json).text());
    JsonObject written = JsonParser.parseString(Files.readString(json)).getAsJsonObject();
    assertEquals(3462, written.getAsJsonArray("itemsets").size());
  }

  @Test
  void minedTableIsSafeInASpreadsheet() throws IOException {
    Path csv = folder.resolve("itemsets.csv");
    Path data = file("formula.csv", "=A1,b,class\n1,1,1\n1,1,0\n0,0,0\n");
    Call.of("mine --support 2 --family closed -o", csv, data).text();
    assertEquals("support,size,items\n2,2,'=A1 & b\n", Files.readString(csv));
  }

  @Test
  void countsWithAllDigits() throws IOException {
    Call call = Call.of("mine --support 40 --count --json", file("equal.dat", equalRows()));
    assertEquals(
        BigInteger.TWO.pow(200).subtract(BigInteger.ONE),
        call.json().get("count").getAsBigInteger());
  }

  @Test
  void namesCannotSteerTheTerminal() throws IOException {
    Path data = file("escape.csv", "colour,class\n" + "red\u001b[2J,1\nblue,0\n".repeat(9));
    for (String line : List.of("mine --support 1", "inspect", "run")) {
      String text = Call.of(line, data).text();
      assertTrue(text.contains("red\\u001b[2J"), text);
      assertFalse(text.contains("\u001b"), text);
    }
  }

  @Test
  void inspectTellsWhatBecameOfEachColumn() {
    JsonObject json = Call.of("inspect DATA --json").json();
    assertEquals(626, json.getAsJsonObject("classes").get("x won").getAsInt());
    JsonObject last = json.getAsJsonArray("columns").get(9).getAsJsonObject();
    assertEquals("label", last.get("role").getAsString());
    assertTrue(Call.of("inspect DATA").text().contains("centre=o, centre=x"));
  }

  @Test
  void verifyComparesOneMinerWithTheDefault() {
    JsonObject json = Call.of("verify DATA --json --miner lcm --search guided,incremental").json();
    assertTrue(json.get("agree").getAsBoolean());
    assertEquals("[\"eclat\",\"lcm\"]", json.get("miners").toString());
    assertEquals("[\"guided\",\"incremental\"]", json.get("searches").toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--ratio 3",
        "--family closed",
        "--max-arity 2",
        "--covariate centre",
        "--correction westfall-young --permutations 100"
      })
  void verifyWorksUnder(String options) {
    assertTrue(Call.of("verify DATA --json " + options).json().get("agree").getAsBoolean());
  }

  @Test
  void classicGetsItsArgumentsUntouched() {
    assertTrue(Call.of("classic --help").text().contains("--max_comb"));
    assertEquals(2, Call.of("classic -p fisher no-items.csv no-values.csv 0.05").status());
  }

  @Test
  void verboseNamesThePhases() {
    String log = Call.of("run DATA --verbose").err();
    assertTrue(log.contains("] Reading the data\n") && log.contains("] Finding the root"), log);
    assertFalse(log.contains("\r"));
  }

  @Test
  void fullDiskIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        2,
        Main.run(
            Call.words("run DATA"), new StandardStreams(full, err, 0, 0), () -> Duration.ZERO));
    assertTrue(err.toString(UTF_8).contains("No space left"));
  }
}
