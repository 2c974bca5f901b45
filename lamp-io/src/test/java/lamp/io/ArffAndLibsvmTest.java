package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The formats of Weka and LIBSVM, where their own rules differ from those of a table. */
class ArffAndLibsvmTest extends InputCase {
  private Path arff(String values, String... cells) {
    String header = "@relation r\n@attribute x {" + values + "}\n@attribute class {no, yes}\n";
    return file("a.arff", header + "@data\n" + String.join(",yes\n", cells) + ",no\n");
  }

  private List<String> items(String values, String... cells) {
    return rows(UNLABELLED.read(arff(values, cells)));
  }

  @Test
  void eachDeclaredValueIsACategory() {
    assertEquals(List.of("x=NA", "x=null", ""), items("NA, null", "NA", "null", "?"));
    assertEquals(List.of("x=a", "x=A"), items("a, A", "a", "'A'"));
    assertEquals(List.of("x=01", "x=1", "x=1.0"), items("01, 1, 1.0", "01", "1", "1.0"));
    assertEquals(List.of("x=a", "x=' a'"), items("a, ' a'", "a", "' a'"));
    assertEquals(List.of("x='?'", "x=''", ""), items("'?', '', ?", "'?'", "''", "?"));
  }

  @Test
  void anUndeclaredValueMustLeaveNoDoubt() {
    assertEquals(List.of("x=Red", "x=2", ""), items("Red, 2", "RED", "2.0", "NA"));
    assertRefused(UNLABELLED, arff("Ab, aB", "ab"), "line 5", "'ab'", "declared for 'x'");
  }

  @Test
  void aSparseRowLeavesOutTheFirstDeclaredValue() {
    String header = "@relation r\n@attribute x {NA, EU}\n@attribute class {NA, yes}\n@data\n";
    Path sparse = file("a.arff", header + "{}\n{0 EU, 1 yes}\n{0 ?}\n");
    assertEquals(List.of("-x=NA", "+x=EU", "-"), rows(READER.read(sparse)));
  }

  @Test
  void aLibsvmRowWithSeveralLabelsIsRefused() {
    assertRefused(READER, file("a.svm", "1 1:1\n1,2 2:1\n"), "line 2", "several labels");
    assertRefused(READER, file("nameless", "1 1:1\n0 1:1\n1, 2 2:1\n"), "line 3", "several labels");
    assertRefused(READER, file("a.svm", "1 1:1\n0,1\n"), "line 2", "several labels");
  }

  @Test
  void libsvmRowsMayBeEmptyCountFromZeroAndCarryQueriesAndRemarks() {
    Path svm = file("a.svm", "# a remark\n+1 qid:3 0:1 2:1e-9 # first\n-1\n-1.0 0:0.0 2:-0\n");
    assertEquals(List.of("+0 2", "-", "-"), rows(READER.read(svm)));
  }

  @Test
  void aTableThatStartsWithATimeIsNotLibsvm() {
    for (String start : List.of("2024-03-01 10:00", "1.3.2024 10:00", "Monday 10:00")) {
      String row = start + "\t1\t1\n" + start + "\t0\t0\n";
      assertEquals("tsv", READER.inspect(file("a.txt", "when\tx\tclass\n" + row + row)).format());
    }
  }
}
