package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import lamp.io.DataReader.OutcomeKind;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** From columns to items. */
class ColumnsTest extends InputCase {
  @Test
  void everyPairOfWordsForYesAndNoIsOneItem() {
    Path data = csv("a,b,c,d,e/1,true,T,Yes,y/0,FALSE,f,no,N/,NA,?,NaN,");
    assertEquals(List.of("a b c d e", "", ""), rows(UNLABELLED.read(data)));
    assertEquals("not a not b not c not d not e", rows(UNLABELLED.negations().read(data)).get(1));
    assertEquals("", rows(UNLABELLED.negations().read(data)).get(2));
  }

  @Test
  void lettersFromDifferentPairsAreCategories() {
    assertEquals(List.of("x=f", "x=y"), UNLABELLED.read(csv("x/f/y/f")).itemNames());
  }

  @Test
  void absentValuesMakeNoItemAndAnUnusedOneIsNoticed() {
    Reading reading =
        UNLABELLED.absent("NONE", "0", "typo").inspect(csv("a,g/none,0/red,1.0/red,2"));
    assertEquals(List.of("", "a=red g=1", "a=red g=2"), rows(reading.dataset()));
    assertNotice(reading, "`absent('typo')` matches no value");
  }

  @Test
  void numbersAreCutAtQuantiles() {
    Path data = csv("age/50/20/45/30/70/25/60/33");
    assertEquals(List.of("age<45", "age>=45"), UNLABELLED.bins(2).read(data).itemNames());
    assertEquals(
        List.of(
            "45<=age<60",
            "age<30",
            "45<=age<60",
            "30<=age<45",
            "age>=60",
            "age<30",
            "age>=60",
            "30<=age<45"),
        rows(UNLABELLED.bins(4).read(data)));
  }

  @Test
  void tiesLeaveNoRangeEmpty() {
    assertEquals(
        List.of("x<2", "x>=2"), UNLABELLED.bins(2).read(csv("x/0/0/0/0/0/0/2/5/9")).itemNames());
    assertEquals(List.of("x<9", "x>=9"), UNLABELLED.read(csv("x/1/2/3/9/9/9/9/9/9")).itemNames());
  }

  @Test
  void aFewNumbersAreCategories() {
    assertEquals(List.of("g=0", "g=1", "g=2"), UNLABELLED.read(csv("g/2/0/1/1")).itemNames());
  }

  @Test
  void textAmongMeasurementsIsRefusedUntilItIsNamed() {
    Path data = csv("x/3/1/4/15/9/26/5/35/n.d.");
    assertRefused(UNLABELLED, data, "line 10", "'n.d.'", "`absent()`");
    assertEquals(3, UNLABELLED.absent("n.d.").read(data).itemNames().size());
  }

  @Test
  void identifiersAreLeftOutButMeasurementsAreNot() {
    StringBuilder text = new StringBuilder("n,name,patient_id,age,site_id,class");
    for (int row = 1; row <= 12; row++) {
      text.append(
          "/%d,p%d,%d,%d,%d,%d".formatted(row, row, row * row, 20 + row, row % 2 + 3, row % 2));
    }
    Reading reading = READER.inspect(csv(text.toString()));
    assertEquals(
        List.of("identifier", "identifier", "identifier", "numeric", "category", "label"),
        reading.columns().stream().map(Reading.Column::role).toList());
    assertNotice(reading, "identifiers: 'n', 'name', 'patient_id'");
    assertEquals("p3", READER.id("name").read(csv(text.toString())).rowId(2));
  }

  @Test
  void columnsAreChosenByNameNumberRangeOrList() {
    Path data = csv("a,b,c,d,e,y/1,1,1,1,1,1/0,0,0,0,0,0");
    assertEquals(List.of("d"), READER.label("Y").ignore("1-2,e", "3").read(data).itemNames());
    assertEquals(List.of("y"), READER.label("2").ignore("1-5").read(data).itemNames());
    assertRefused(READER.label("7"), data, "`label('7')`", "1 to 6");
    assertRefused(READER.label("1-2"), data, "one column");
  }

  @Test
  void rowsWithNoLabelAreLeftOutWithTheirItems() {
    Reading reading = READER.inspect(csv("c,Outcome/red,1/blue,NA/red,0/green,"));
    assertEquals(List.of("c=red"), reading.dataset().itemNames());
    assertEquals(2, reading.rowsLeftOut());
    assertEquals("3", reading.dataset().rowId(1));
    assertNotice(reading, "Left out 2 rows with no label");
  }

  @Test
  void aLabelNeverBecomesItems() {
    Path data = csv("a,target/1,x/0,y/1,");
    assertEquals(List.of("a", "", "a"), rows(UNLABELLED.read(data)));
    assertEquals(List.of("a"), READER.labels(file("l", "1\n0\n0")).read(data).itemNames());
  }

  @Test
  void withNoLabelTheCandidatesAreListed() {
    Path data = csv("colour,died/red,1/blue,0/green,0/red,1");
    assertRefused(READER, data, "data.csv", "`label(COLUMN)`", "two values: 'died'");
    Reading reading = READER.outcome(OutcomeKind.OPTIONAL).inspect(data);
    assertTrue(reading.dataset().outcome().isEmpty());
    assertNotice(reading, "'died'");
    assertRefused(READER, csv("class,label/1,0/0,1"), "'class', 'label'");
  }

  @Test
  void thePositiveClassIsTheChosenThenTheUsualThenTheSmaller() {
    assertEquals(List.of("+", "+", "-"), rows(READER.read(csv("class/Case/case/control"))));
    assertEquals(List.of("-", "-", "+"), rows(READER.read(csv("class/good/good/bad"))));
    assertEquals(List.of("-", "+"), rows(READER.read(csv("class/b/a"))));
    assertEquals(List.of("+", "+", "-"), rows(READER.read(csv("class/Y/Y/N"))));
    assertEquals(List.of("-", "+", "+"), rows(READER.read(csv("class/f/t/t"))));
    assertEquals(List.of("-", "-", "+"), rows(READER.read(csv("class/y/y/o"))));
    assertEquals(List.of("-", "+"), rows(READER.positive("0.0").read(csv("class/1/0"))));
  }

  @Test
  void manyClassesNeedAChoice() {
    Path data = csv("class/a/b/c/a");
    assertRefused(READER, data, "3 classes", "`positive()`");
    assertRefused(READER.positive("d"), data, "'d' is not a class", "'a', 'b', 'c'");
    assertEquals(List.of("+", "-", "-", "+"), rows(READER.positive("A").read(data)));
    assertEquals(
        Map.of("a", 2, "b", 1, "c", 1),
        READER.outcome(OutcomeKind.OPTIONAL).inspect(data).classes());
  }

  @Test
  void aNumericOutcomeHoldsOnlyNumbers() {
    DataReader numeric = READER.outcome(OutcomeKind.NUMERIC);
    assertEquals(-2.5, numeric.read(csv("a;target/1;-2,5/0;7")).outcome().orElseThrow().value(0));
    assertRefused(numeric, csv("a,target/1,2/0,high"), "line 3", "'high'");
  }

  @Test
  void spreadsheetCellsAreReadAsShown() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("data");
      sheet.value(0, 0, "day");
      sheet.value(0, 1, "ok");
      sheet.value(0, 2, "x");
      sheet.value(1, 0, LocalDate.of(2024, 3, 1));
      sheet.style(1, 0).format("dd.mm.yyyy").set();
      sheet.value(1, 1, true);
      sheet.value(1, 2, 0.1 + 0.2);
    }
    assertEquals(
        List.of("day=2024-03-01 ok x=0.3"),
        rows(UNLABELLED.read(file("a.xlsx", bytes.toByteArray()))));
  }
}
