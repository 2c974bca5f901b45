package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.io.DataReader.OutcomeKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each line of a side file meets its own row, however the file is laid out. */
class JoinTest extends InputCase {
  private static final int ROWS = 24;
  private static final IntFunction<String> NAME = row -> "s" + row;

  private static int ill(int row) {
    return row % 3 == 0 ? 1 : 0;
  }

  private static String lines(String header, IntFunction<String> line) {
    StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
    IntStream.range(0, ROWS).forEach(row -> text.append(line.apply(row)).append('\n'));
    return text.toString();
  }

  /** A side file whose lines are in another order than the rows. */
  private Path side(String header, IntFunction<String> line) {
    return file("side.txt", lines(header, place -> line.apply((7 * place + 5) % ROWS)));
  }

  private Path matrix(IntFunction<String> name) {
    return file("data.csv", lines("id,x", row -> name.apply(row) + "," + row % 2));
  }

  private Path vcf(IntFunction<String> name) {
    StringBuilder head = new StringBuilder("#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT");
    StringBuilder calls = new StringBuilder("1 5 x A G . . . GT");
    for (int row = 0; row < ROWS; row++) {
      head.append(' ').append(name.apply(row));
      calls.append(row % 2 == 1 ? " 0/1" : " 0/0");
    }
    return file(
        "a.vcf", ("##fileformat=VCFv4.2\n" + head + "\n" + calls + "\n").replace(' ', '\t'));
  }

  private static void assertJoined(Reading reading) {
    List<String> expected =
        IntStream.range(0, ROWS)
            .mapToObj(row -> (ill(row) == 1 ? "+" : "-") + (row % 2 == 1 ? "x" : ""))
            .toList();
    assertEquals(expected, rows(reading.dataset()));
    assertNotice(reading, "24 of 24 rows matched");
  }

  @Test
  void shufflingTheLinesAndColumnsOfASideFileChangesNothing() {
    List<IntFunction<String>> names =
        List.of(
            NAME, row -> "" + (row + 1), row -> "" + (5000 + 37 * row), row -> "P-" + row + ".b");
    List<String> headings = List.of("strain", "pid", "id", "Isolate Name", "code");
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      IntFunction<String> name = names.get(seed % names.size());
      List<List<String>> table = new ArrayList<>();
      for (int row = 0; row < ROWS; row++) {
        String site = row % 4 < 2 ? "north" : "south";
        table.add(List.of(name.apply(row), "" + ill(row), site, "" + (30 + row / 2), "lab" + row));
      }
      Collections.shuffle(table, random);
      table.add(0, List.of(headings.get(seed % headings.size()), "ill", "site", "age", "tube"));
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
      Collections.shuffle(order, random);
      String mark = List.of(",", "\t", ";").get(seed % 3);
      StringBuilder text = new StringBuilder();
      table.forEach(
          line -> text.append(String.join(mark, order.stream().map(line::get).toList()) + "\n"));
      Path side = file("side.txt", text.toString());
      DataReader reader = READER.labels(side).label("ill").covariateFile(side).covariates("site");
      Reading reading = reader.inspect(random.nextBoolean() ? matrix(name) : vcf(name));
      assertJoined(reading);
      for (int row = 0; row < ROWS; row++) {
        assertEquals(row % 4 / 2, reading.dataset().stratum(row), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"N,I", "I,N", "0 N I", "I 0 N", "N N I", "0\tN\tI"})
  void aFileWithNoHeaderIsJoinedByItsNames(String layout) {
    for (IntFunction<String> name : List.of(NAME, row -> "" + (1001 + row))) {
      Path side = side("", row -> layout.replace("I", "" + ill(row)).replace("N", name.apply(row)));
      assertJoined(READER.labels(side).inspect(vcf(name)));
      assertJoined(READER.labels(side).inspect(matrix(name)));
    }
  }

  @Test
  void aHeadingThatIsAlsoAClassIsStillAHeading() {
    Path side = side("ill,strain", row -> (ill(row) == 1 ? "ill," : "well,") + NAME.apply(row));
    assertJoined(READER.labels(side).label("ill").inspect(matrix(NAME)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xs%d", "9%03d"})
  void namesOnBothSidesAreNeverJoinedByOrder(String form) {
    Path side = side("site,ill,code", row -> "a," + ill(row) + "," + form.formatted(3 * row));
    assertRefused(READER.labels(side).label("ill"), matrix(NAME), "No name is in both", "'code'");
    assertRefused(
        UNLABELLED.covariateFile(side).covariates("site"), vcf(NAME), "No name is in both");
    assertRefused(
        UNLABELLED.covariateFile(side), vcf(NAME), "No name is in both", "`covariates()`");
    assertNotice(
        UNLABELLED.covariateFile(side).covariates("code").inspect(vcf(NAME)), "by the order");
  }

  @Test
  void theDatasOwnNamesAreFoundByTheirValuesToo() {
    IntFunction<String> name = row -> "" + (5000 + 37 * row);
    Path data = file("data.csv", lines("x,number", row -> row % 2 + "," + name.apply(row)));
    assertJoined(
        READER.labels(side("ill,code", row -> ill(row) + "," + name.apply(row))).inspect(data));
  }

  @Test
  void anIndexGivesWayToNamesAndTwoClaimsAreRefused() {
    IntFunction<String> number = row -> "" + (row + 1);
    IntFunction<String> line =
        place -> (place + 1) + "," + ill(ROWS - 1 - place) + "," + (ROWS - place);
    assertJoined(
        READER
            .labels(file("l.csv", lines(",ill,code", line)))
            .label("ill")
            .inspect(matrix(number)));
    assertRefused(
        READER.labels(file("l.csv", lines("rank,ill,code", line))).label("ill"),
        matrix(number),
        "Both 'rank' and 'code'");
  }

  @Test
  void aJoinByOrderIsSaidToBeOne() {
    Path list = file("l.txt", lines("", row -> "" + ill(row)));
    assertNotice(READER.labels(list).inspect(matrix(NAME)), "by the order of the lines");
    Path nameless = file("a.dat", lines("", row -> "" + row % 2));
    assertNotice(
        READER.labels(side("id,ill", row -> NAME.apply(row) + "," + ill(row))).inspect(nameless),
        "by the order of the lines, as the names in 'id' were not found in it: 24 rows");
  }

  @ParameterizedTest
  @CsvSource({
    "s%1$d_s%1$d, s%d, ID_ID",
    "0_s%d, s%d, 0_ID",
    "s%d, s%1$d_s%1$d, ID_ID",
    "TCGA-AB-%04d-01A-11D-A000-09, TCGA-AB-%04d, TCGA",
    "TCGA-AB-%04d-01A-11D-A000-09, TCGA-AB-%04d-01, TCGA",
    "TCGA.AB.%04d, TCGA-AB-%04d-01, TCGA",
    "%05d, %d, leading zeros",
    "/runs/s%d.bam, s%d, file names",
    "1-%d, X1.%d, R's dots"
  })
  void namesThatAToolRewroteStillMatch(String inData, String inSide, String remark) {
    Path side = side("ill,who", row -> ill(row) + "," + inSide.formatted(row + 1));
    Reading reading =
        READER.labels(side).label("ill").inspect(vcf(row -> inData.formatted(row + 1)));
    assertJoined(reading);
    assertNotice(reading, remark);
  }

  @Test
  void samplesOfOnePatientAreNotTakenForEachOther() {
    IntFunction<String> twoEach = row -> "TCGA-AB-%04d-0%d".formatted(row / 2, 1 + row % 2);
    Path patients = file("p.csv", "id,ill\nTCGA-AB-0000,1\nTCGA-AB-0001,0\nTCGA-AB-0002,0\n");
    assertRefused(READER.labels(patients), vcf(twoEach), "samples of one patient");
    Path normals = side("id,ill", row -> "TCGA-AB-%04d-11,%d".formatted(row, ill(row)));
    assertRefused(
        READER.labels(normals), vcf(row -> "TCGA-AB-%04d-01".formatted(row)), "No name is in both");
  }

  @Test
  void rowsThatOnlyTheLabelsNameComeInOneOrder() {
    Path data = file("long.csv", "id,item\na,x\na,y\nb,x\nb,z\n");
    for (String labels : List.of("id,y\nd,0\na,1\nc,1\nb,0\n", "id,y\nc,1\nb,0\nd,0\na,1\n")) {
      Dataset read = READER.labels(file("l.csv", labels)).id("id").item("item").read(data);
      assertEquals(List.of("+x y", "-x z", "+", "-"), rows(read));
    }
  }

  @Test
  void plinksCodesHoldOnlyWhereTheyCanBeMeant() {
    Path zeroOne = side("FID IID ill", row -> "f " + NAME.apply(row) + " " + ill(row));
    assertJoined(READER.labels(zeroOne).inspect(vcf(NAME)));
    assertNotice(READER.labels(zeroOne).inspect(vcf(NAME)), "0 was read as a value");
    Path oneTwo = side("id,ill", row -> NAME.apply(row) + "," + (1 + ill(row)));
    assertJoined(READER.labels(oneTwo).inspect(vcf(NAME)));
    assertNotice(READER.labels(oneTwo).inspect(vcf(NAME)), "2 is a case, 1 a control");
    DataReader grades = READER.labels(side("id,grade", row -> NAME.apply(row) + "," + row % 3));
    assertEquals(8, grades.inspect(vcf(NAME)).rowsLeftOut());
    assertNotice(grades.inspect(vcf(NAME)), "`test(rank-sum)`");
    assertEquals(0, grades.outcome(OutcomeKind.NUMERIC).inspect(vcf(NAME)).rowsLeftOut());
    assertEquals(3, grades.eachClass().inspect(vcf(NAME)).classDatasets().size());
  }

  @Test
  void neitherTheOutcomeNorAnotherIdIsACovariate() {
    Path side =
        side("tube,ill,id,site", row -> "t" + row + "," + ill(row) + ",s" + row + "," + row % 2);
    Reading reading = READER.labels(side).label("ill").covariateFile(side).inspect(matrix(NAME));
    assertEquals("site", reading.strata().orElseThrow().description());
    assertNotice(reading, "'ill' belongs to the outcome");
  }

  @Test
  void aFrameIsJoinedByItsRowNamesAndKeepsItsValues() {
    int[] order = IntStream.range(0, ROWS).map(place -> ROWS - 1 - place).toArray();
    Path frame =
        file(
            "frame",
            new FrameBytes(ROWS)
                .rowNames(Arrays.stream(order).mapToObj(NAME).toList())
                .doubles("ill", "number", Arrays.stream(order).mapToDouble(JoinTest::ill).toArray())
                .doubles(
                    "change", "number", Arrays.stream(order).mapToDouble(row -> row - 12).toArray())
                .bytes());
    Reading reading = READER.labels(frame).label("ill").covariateFile(frame).inspect(vcf(NAME));
    assertJoined(reading);
    assertEquals(-9, reading.dataset().covariates().get(0).value(3));
  }

  @Test
  void theSheetOfTheLabelsCanBeChosen() throws IOException {
    String wrong = lines("id,ill", row -> NAME.apply(row) + "," + row % 2);
    String right = lines("id,ill", row -> NAME.apply(row) + "," + ill(row));
    DataReader reader = READER.labels(file("l.xlsx", workbook(wrong, right)));
    assertJoined(reader.labelsSheet("Sheet B").inspect(matrix(NAME)));
    assertTrue(reader.inspect(matrix(NAME)).notices().toString().contains("`labelsSheet()`"));
    assertRefused(
        READER.labels(file("l.csv", right)).labelsSheet("2"), matrix(NAME), "needs a workbook");
  }
}
