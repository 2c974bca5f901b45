package lamp.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is missing, what is absent, and what only names a row. */
class TableGapsTest extends InputCase {
  private static int[] gaps(Dataset data, String item) {
    return data.unknown(data.itemNames().indexOf(item)).toArray();
  }

  private Path table(String header, int rows, IntFunction<String> line) {
    return file(
        "data.csv",
        IntStream.range(0, rows)
            .mapToObj(line)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  @Test
  void aBlankBesideOneValueIsAbsentAndAnyOtherGapIsMissing() {
    Reading reading = UNLABELLED.inspect(csv("tick,word,both,marked/1,x,1,1/,,0,NA/1,x,,1/,,1,1"));
    Dataset data = reading.dataset();
    assertArrayEquals(new int[] {}, gaps(data, "tick"));
    assertArrayEquals(new int[] {}, gaps(data, "word=x"));
    assertArrayEquals(new int[] {2}, gaps(data, "both"));
    assertArrayEquals(new int[] {1}, gaps(data, "marked"));
    assertNotice(reading, "just one other value: 'tick', 'word'.");
    assertNotice(reading, "In 'marked', every row that is not missing");
  }

  @Test
  void theUserCanSayThatEveryBlankIsAbsent() {
    Path file = csv("square,flag,marked/x,1,a/,0,NA/o,,b");
    assertArrayEquals(new int[] {1}, gaps(UNLABELLED.read(file), "square=x"));
    Dataset data = UNLABELLED.absent("").read(file);
    assertArrayEquals(new int[] {}, gaps(data, "square=x"));
    assertArrayEquals(new int[] {}, gaps(data, "flag"));
    assertArrayEquals(new int[] {1}, gaps(data, "marked=a"));
  }

  @Test
  void aValueNamedAbsentIsAGapOnlyIfItStandsForOne() {
    Dataset data =
        UNLABELLED
            .absent("Unchecked", "Unknown", "9")
            .read(csv("box,site,flag/Checked,a,1/Unchecked,Unknown,0/Checked,b,9"));
    assertArrayEquals(new int[] {}, gaps(data, "box=Checked"));
    assertArrayEquals(new int[] {1}, gaps(data, "site=a"));
    assertArrayEquals(new int[] {2}, gaps(data, "flag"));
  }

  @Test
  void listsAndSparseRowsHaveGapsToo() {
    assertArrayEquals(
        new int[] {2}, gaps(UNLABELLED.split("dx").read(csv("k,dx/0,a|b/0,/0,NA/0,b")), "b"));
    assertArrayEquals(
        new int[] {1}, gaps(READER.read(file("a.svm", "1 3:1\n0 3:nan 4:1\n0 4:1\n")), "3"));
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 1000})
  void wordsForNoValueAmongMeasurementsAreMissing(int rows) {
    Reading reading =
        UNLABELLED.inspect(
            table(
                "k,age",
                rows,
                row -> "0," + (row % 10 == 3 ? "Unknown" : row % 10 == 7 ? "-" : row + 0.5)));
    assertEquals(3, reading.dataset().itemNames().size());
    assertEquals(rows / 5, reading.dataset().feature(0).missing().size());
    assertNotice(reading, "'Unknown', '-' were read as missing");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3 4 5 -1,-1",
    "0 1 -9,-9",
    "20 31 45 77 999,999",
    "-5 3 12 -999,-999",
    "-2 -1 0 1 2,",
    "-1 0 1,",
    "60 75 88 99,"
  })
  void aNumberThatLooksLikeACodeIsPointedOut(String values, String code) {
    String[] cells = values.split(" ");
    Path data = table("k,trust", 30, row -> "0," + cells[row % cells.length]);
    if (code == null) {
      assertEquals(List.of(), UNLABELLED.inspect(data).notices());
    } else {
      assertNotice(UNLABELLED.inspect(data), "`absent(" + code + ")`");
      assertEquals(
          30 / cells.length, UNLABELLED.absent(code).read(data).feature(0).missing().size());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pid,3,identifier",
    "MRN,1000,identifier",
    "lfdn,1000,identifier",
    "income,1000,numeric",
    "x,3,numeric"
  })
  void aFirstColumnOfUniqueIntegers(String name, int step, String role) {
    Path data = table(name + ",class", 30, row -> (7 + row * step) + "," + row / 15);
    assertEquals(role, READER.inspect(data).columns().get(0).role());
    assertEquals("numeric", READER.cut(name, 50).inspect(data).columns().get(0).role());
  }

  @Test
  void numbersNamedForSubjectsAreIdsInAnyPlaceAndDespiteAGap() {
    Path data = table("class,pid", 400, row -> row % 2 + "," + (row == 5 ? "" : "" + 7 * row));
    assertEquals("identifier", READER.inspect(data).columns().get(1).role());
  }

  @Test
  void aCategoryThatIsMerelyNamedIdMakesItems() {
    List<String> grades = List.of("mild", "severe", "none", "moderate");
    for (int rows : new int[] {6, 60}) {
      Reading reading =
          READER.inspect(
              table(
                  "x,ID,class",
                  rows,
                  row -> row % 2 + "," + grades.get(row % 4) + "," + row % 3 % 2));
      assertEquals("category", reading.columns().get(1).role());
      assertEquals(List.of(), reading.notices());
    }
    Reading second =
        READER.inspect(
            table("patient,ID,class", 40, row -> "p" + row + ",F" + row % 25 + "," + row % 2));
    assertEquals("category", second.columns().get(1).role());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Average,0.5,2.5",
        "Total,3,15/Mean,0.5,2.5/SD,0.55,1.9",
        "Min,0,0/Median,,2.5/Source: us,,",
        ",Mean:,2.5"
      })
  void rowsThatSumUpTheOthersAreSkipped(String end) {
    String body = "id,a,b/s1,1,0/s2,0,1/s3,1,2/s4,0,3/s5,1,4/s6,0,5/";
    List<String> expected = rows(UNLABELLED.read(csv(body)));
    Reading reading = UNLABELLED.inspect(csv(body + end));
    assertEquals(expected, rows(reading.dataset()));
    assertNotice(reading, "skipped");
  }

  @Test
  void rowsThatOnlyHaveSuchANameAreKept() {
    assertEquals(4, rows(UNLABELLED.read(csv("name,a/Ann,1/Bo,0/Eve,1/Max,0"))).size());
    assertEquals(4, rows(UNLABELLED.read(csv("name,a/Ann,1/Bo,0/Mean,1/Eve,0"))).size());
    assertEquals(
        7,
        rows(UNLABELLED.read(csv("rating,a/Low,1/Low,0/High,1/Low,1/Low,0/High,1/Average,0")))
            .size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Inference,s1,s2/a,,,by x,t1,/b,,,by y,t2,t3",
        "s1,s2,inference/a,,,t1,,by x/b,,,t2,t3,by y"
      })
  void roarysInferenceIsNoSample(String rest) {
    assertEquals(
        List.of("a b", "b"),
        rows(UNLABELLED.read(csv("Gene,Non-unique Gene name,Annotation," + rest))));
  }

  @Test
  void linesInUtf8AndInWindows1252AreReadTogether() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("town,class\nK\u00f6ln,1\nBern,1\n".getBytes(StandardCharsets.UTF_8));
    bytes.writeBytes("K\u00f6ln,0\n".getBytes(Charset.forName("windows-1252")));
    Reading reading = READER.inspect(file("a.csv", bytes.toByteArray()));
    assertEquals(
        2,
        reading
            .dataset()
            .transactions()
            .support(reading.dataset().itemNames().indexOf("town=K\u00f6ln")));
    assertNotice(reading, "line 4");
  }

  @Test
  void aFileOfKmersIsRecognisedAndJoinedByItsSamples() {
    Path kmers = file("kmers.txt", "ACGT | s2:1 s1:3\nCCGT | s3:1\nTTGA | s1:1 s3:0\n");
    Path labels = file("labels.tsv", "samples\tresistant\ns1\t1\ns2\t0\ns3\t0\ns4\t1\n");
    assertEquals(
        List.of("-ACGT", "+ACGT TTGA", "-CCGT", "+"), rows(READER.labels(labels).read(kmers)));
  }

  @Test
  void extractKeepsTheListedColumnsOrEntries() {
    DataReader reader = UNLABELLED.extract(file("keep.txt", "b\n7\nzz\n"));
    Reading reading = reader.inspect(csv("a,b/1,1/1,0"));
    assertEquals(List.of("b"), reading.dataset().itemNames());
    assertNotice(reading, "Of the 3 names that `extract()` lists, 1 is in the data");
    assertEquals(List.of("7", ""), rows(reader.read(file("a.fimi", "1 7\n2\n"))));
    assertEquals(List.of("", "b"), rows(reader.read(file("a.basket", "a,c\nb,c\n"))));
    assertRefused(reader, csv("p,q/1,1/1,0"), "no such column or item");
  }
}
