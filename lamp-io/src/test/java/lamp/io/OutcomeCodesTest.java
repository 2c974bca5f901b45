package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import lamp.api.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Codes for missing outcomes, PLINK's sample files as labels, and each class in turn. */
class OutcomeCodesTest extends InputCase {
  private static final String MATRIX = "id,a/p1,1/p2,0/p3,1/p4,0";

  @ParameterizedTest
  @CsvSource({"1,0,.", "1,0,-9", "1.0,0.0,-9.0", "yes,no,.", "case,control,-9", "1,0,-99"})
  void aCodeBesideTwoClassesIsMissing(String positive, String negative, String code) {
    Path data = csv("a,class/1," + code + "/1," + positive + "/0," + negative + "/0," + positive);
    for (DataReader reader : List.of(READER, READER.positive(positive))) {
      Reading reading = reader.inspect(data);
      assertEquals(List.of("+a", "-", "+"), rows(reading.dataset()));
      assertNotice(reading, "missing outcome");
    }
    Path list = file("labels.txt", String.join("\n", code, positive, negative, positive));
    assertEquals(List.of("+", "-a", "+"), rows(READER.labels(list).read(csv(MATRIX))));
  }

  @Test
  void aCodeThatMayBeAValueIsKept() {
    assertEquals(
        List.of("+a", "-", "-"), rows(READER.positive("-9").read(csv("a,class/1,-9/0,1/0,0"))));
    assertEquals(
        List.of("+a", "-", "-"), rows(READER.positive("x").read(csv("a,class/1,x/0,./0,."))));
    Dataset measured =
        READER.outcome(DataReader.OutcomeKind.NUMERIC).read(csv("a,class/1,-9/0,1/0,0/1,./1,4"));
    assertEquals(4, measured.transactions().rowCount());
    assertEquals(-9, measured.outcome().orElseThrow().value(0));
  }

  @Test
  void oneAndTwoNameTheOtherReading() {
    Path data = csv("a,class/1,2/0,1/0,-9");
    assertEquals(List.of("-a", "+"), rows(READER.read(data)));
    assertNotice(READER.inspect(data), "`positive(2)`");
    assertFalse(READER.positive("1").inspect(data).notices().toString().contains("`positive("));
    assertNotice(
        READER.inspect(csv("a,class/1,0:LIVING/0,1:DECEASED/0,1:DECEASED")),
        "`positive('1:DECEASED')`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#IID SEX PHENO1/p3 1 1/p1 2 2/p4 NA NA/p2 1 1",
        "##written by hand/#FID\tIID\tPAT\tMAT\tSEX\tPHENO1/f\tp3\t0\t0\t1\t1/f\tp1\t0\t0\t2\t2/g\tp4\t0\t0\t1\t0/g\tp2\t0\t0\t1\t1",
        "#IID SID ill/p3 x 0/p1 x 1/p4 x -9/p2 x 0",
        "#IID PHENO1/p3 control/p1 case/p4 NONE/p2 control",
        "f p3 0 0 1 1/f p1 0 0 2 2/g p4 0 0 1 -9/g p2 0 0 1 1"
      })
  void aSampleFileOfPlinkServesAsLabels(String lines) {
    Path labels = file("study.psam", lines.replace('/', '\n'));
    assertEquals(List.of("+a", "-", "-a"), rows(READER.labels(labels).read(csv(MATRIX))));
  }

  @Test
  void noneIsAMissingCovariateOnlyAsPlinkWritesIt() {
    Path data = csv(MATRIX);
    assertEquals(
        1,
        UNLABELLED
            .covariateFile(file("c.cov", "#IID SITE\np1 NONE\np2 A\np3 B\np4 A\n"))
            .inspect(data)
            .rowsLeftOut());
    assertEquals(
        0,
        UNLABELLED
            .covariateFile(file("c.cov", "#IID DRUG\np1 none\np2 A\np3 B\np4 A\n"))
            .inspect(data)
            .rowsLeftOut());
    assertEquals(
        0,
        UNLABELLED
            .covariateFile(file("c.csv", "id,drug\np1,NONE\np2,A\np3,B\np4,A\n"))
            .inspect(data)
            .rowsLeftOut());
  }

  @Test
  void eachClassIsPositiveInTurn() {
    Reading reading =
        READER
            .eachClass()
            .covariates("site")
            .inspect(csv("a,site,class/1,n,x/0,n,y/1,s,y/0,s,z/1,s,NA"));
    assertEquals(
        List.of(
            List.of("-a", "+", "+a", "-"),
            List.of("+a", "-", "-a", "-"),
            List.of("-a", "-", "-a", "+")),
        reading.classDatasets().stream().map(InputCase::rows).toList());
    assertEquals(List.of("y", "x", "z"), List.copyOf(reading.classes().keySet()));
    assertEquals(
        List.of(2, 2, 2), reading.classDatasets().stream().map(Dataset::stratumCount).toList());
    assertFalse(reading.strata().orElseThrow().cutFromNumbers());
    assertEquals(List.of(), READER.inspect(csv("a,class/1,1/0,0")).classDatasets());
  }

  @Test
  void manyClassesAreRefusedWithTheWaysOut() {
    Path data = csv("a,class/1,1/0,2/1,3");
    assertRefused(READER, data, "`eachClass()`", "`positive()`", "`test(rank-sum)`", "`label()`");
    assertRefused(
        READER,
        file(
            "d.arff",
            "@relation r\n@attribute a {0,1}\n@attribute b {x,y,z}\n@data\n0,x\n1,y\n1,z\n"),
        "`eachClass()`",
        "`label()`");
    assertRefused(READER.eachClass().positive("1"), data, "cannot go with `positive()`");
    StringBuilder measured = new StringBuilder("a,class");
    for (int row = 0; row < 30; row++) {
      measured.append("/1," + row + ".5");
    }
    assertRefused(READER.eachClass(), csv(measured.toString()), "too many", "rank-sum");
  }
}
