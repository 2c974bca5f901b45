package lamp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import lamp.io.DataReader.OutcomeKind;
import org.junit.jupiter.api.Test;

/** Bad input gets one message, with the file, the place and the cause. */
class RefusalsTest extends InputCase {
  private static final String ARFF =
      "@relation r\n@attribute a numeric\n@attribute c {x,y}\n@data\n1,x\n";

  @Test
  void missingAndEmptyFiles() {
    assertRefused(READER, folder.resolve("gone.csv"), "gone.csv", "no such file");
    assertRefused(READER, folder, "folder");
    for (String name : new String[] {"a.csv", "a.dat", "a.arff", "a.xlsx", "a.ped"}) {
      assertRefused(READER, file(name, ""), name, "empty");
      assertRefused(READER, file(name, "\n \n"), name, "empty");
    }
    assertRefused(READER, csv("a,class"), "no rows");
    assertRefused(READER.labels(file("l", "")), file("a.dat", "1\n"), "l: The file is empty");
  }

  @Test
  void oneClassOrNoLabels() {
    assertRefused(READER, csv("a,class/1,x/0,X"), "data.csv", "only one class");
    assertRefused(
        READER.labels(file("ones", "1\n1\n")), file("a.dat", "1\n2\n"), "ones", "only one class");
    assertRefused(READER, file("a.dat", "1\n2\n"), "a.dat", "`labels(FILE)`");
  }

  @Test
  void raggedRows() {
    assertRefused(READER, csv("a,b,class/1,0,1/1,0/0,0,0"), "data.csv, line 3", "2 cells");
    assertRefused(READER, csv("a,b,class/1,0,1,1/1,0,1/0,0,0"), "line 2", "4 cells");
    assertRefused(READER, csv("a,b,class,/1,0,1,/1,0,1,1/0,0,0,"), "line 3", "4 cells");
    assertRefused(READER, csv("x,class/7,5,1/2,5,0/30,25,1"), "line 2", "3 cells");
    assertRefused(READER, csv("a,class/1,0,1,1/0,1,1,0/1,1,1,0"), "line 2", "4 cells");
    assertRefused(UNLABELLED.noHeader(), csv("1,0,1/1,0/0,0,0"), "line 2");
    assertRefused(READER, file("a.txt", "a\tb\tclass\n1\t0\t1\n1\t0\n"), "line 3");
    assertRefused(READER, file("a.arff", ARFF + "2\n"), "line 6", "1 value");
    assertRefused(READER, file("a.arff", ARFF + "2,y,3\n"), "line 6", "more values");
  }

  @Test
  void repeatedNamesAndOpenQuotes() {
    assertRefused(READER, csv("a,b,a,class/1,0,1,1"), "line 1", "1 and 3", "'a'");
    assertRefused(READER, csv("a,a=b,class/b,1,1/c,0,0"), "item named 'a=b'");
    assertRefused(READER, csv("a,class/x,1/\"y,0/z,1"), "line 3", "not closed");
  }

  @Test
  void valuesThatBreakTheFormat() {
    assertRefused(READER, file("a.arff", ARFF + "2,z\n"), "line 6", "'z'");
    assertRefused(READER, file("a.arff", ARFF + "2,y,{3}\n"), "line 6", "weight");
    assertRefused(READER, file("a.arff", ARFF + "{1 y, 0 2}\n"), "line 6", "ascend");
    assertRefused(UNLABELLED, file("a.dat", "1 2\n3 4\n5 -6\n"), "line 3", "'-6'");
    assertRefused(UNLABELLED, file("a.dat", "1 2 x\n3 4 5\n"), "line 1", "'x'");
    assertRefused(READER, file("a.svm", "1 2:1\n0 3:x\n"), "line 2", "'3:x'");
    assertRefused(READER, csv("id,item,class/a,x,1/a,y,0"), "line 3", "line 2");
  }

  @Test
  void cutOffGzip() throws IOException {
    StringBuilder text = new StringBuilder();
    new Random(1).ints(20_000, 0, 1000).forEach(item -> text.append(item).append('\n'));
    byte[] packed = gzip(text.toString().getBytes(UTF_8));
    for (int length : new int[] {5, packed.length / 2, packed.length - 1}) {
      assertRefused(
          UNLABELLED, file("a.gz", Arrays.copyOf(packed, length)), "a.gz, line ", "cut off");
    }
  }

  @Test
  void binaryFiles() throws IOException {
    assertRefused(READER, file("a.csv", "a,class\n1,\0\n"), "a.csv, line 2", "binary");
    assertRefused(READER, file("a.xls", new byte[] {-48, -49, 17, -32, 0}), "old .xls");
    byte[] book = workbook("a,class\n1,0\n0,1");
    assertRefused(
        READER, file("a.xlsx", Arrays.copyOf(book, book.length / 2)), "a.xlsx", "cut off");
    assertRefused(READER.format("csv"), file("a.xlsx", book), "line 1", "binary");
  }

  @Test
  void twoEncodingsWithinALine() {
    byte[] bytes = "town,class\nKöln,1\nZürich/G?nf,0\n".getBytes(UTF_8);
    bytes[bytes.length - 6] = (byte) 0xe9;
    assertRefused(READER, file("a.csv", bytes), "line 3", "`encoding()`");
  }

  @Test
  void anOptionThatMeansNothingIsRefused() {
    Path fimi = file("a.dat", "1 2\n3\n");
    Map.of(
            "`label()`", UNLABELLED.label("1"),
            "`ignore()`", UNLABELLED.ignore("1"),
            "`absent()`", UNLABELLED.absent("1"),
            "`negations()`", UNLABELLED.negations(),
            "`bins()`", UNLABELLED.bins(2),
            "`noHeader()`", UNLABELLED.noHeader(),
            "`id()`", UNLABELLED.id("1"),
            "`covariates()`", UNLABELLED.covariates("1"))
        .forEach(
            (flag, reader) -> assertRefused(reader.format("fimi"), fimi, flag + " does not apply"));
    Path table = csv("a,class/1,1/0,0");
    assertRefused(READER.sheet("1"), table, "`sheet()` does not apply");
    assertRefused(READER.model("recessive"), table, "`model()` does not apply");
    assertRefused(READER.maxMaf(0.1), table, "`maxMaf()` does not apply");
    assertRefused(UNLABELLED.positive("1"), table, "`positive()`");
    assertRefused(READER.outcome(OutcomeKind.NUMERIC).positive("1"), table, "`positive()`");
    assertRefused(READER.format("json"), table, "'json'", "libsvm");
  }
}
