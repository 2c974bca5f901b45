package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import lamp.api.Monitor;
import org.junit.jupiter.api.Test;

/** What each shape of table does at its edges, and what it refuses. */
class ShapeDetailsTest extends InputCase {
  private List<String> split(String... cells) {
    StringBuilder text = new StringBuilder("id\tlist\n");
    for (int row = 0; row < cells.length; row++) {
      text.append("r" + row + "\t\"" + cells[row].replace("\"", "\"\"") + "\"\n");
    }
    return rows(UNLABELLED.id("id").split("list").read(file("data.tsv", text.toString())));
  }

  @Test
  void listsKeepMarksThatAreQuotedOrInBrackets() {
    assertEquals(
        List.of("a, b c", "", "c", "it's"),
        split("['a, b', 'c']", "[]", "['c', None]", "['it\\'s']"));
    assertEquals(List.of("b pain (head, neck)", "b"), split("pain (head, neck), b", "b,"));
    assertEquals(
        List.of("b pain, chronic", "pain, chronic"), split("pain, chronic;b", "pain, chronic"));
    assertEquals(
        List.of("a b", "a", "", "a c"),
        split("c(\"a\", \"b\")", "a", "character(0)", "c(\"a\", \"c\")"));
    assertEquals(List.of("a b c", "a"), split("['a' 'b c']", "['a']"));
    assertEquals(List.of("007 7", "", "E11 I10"), split("7 007", "NA", "I10 E11 I10"));
  }

  @Test
  void listsInSeveralColumnsAreKeptApartUnlessPooled() {
    Path data = csv("signs,drugs,b/a;none,none,1/b,a;c,0");
    assertEquals(
        List.of("b drugs=none signs=a signs=none", "drugs=a drugs=c signs=b"),
        rows(UNLABELLED.split("1-2").read(data)));
    assertEquals(
        List.of("a", "a b c"),
        rows(UNLABELLED.split("1-2").pool("1-2").ignore("b").absent("none").read(data)));
    assertEquals(
        List.of("b signs=a signs=none", "signs=b"),
        rows(UNLABELLED.split("signs").ignore("drugs").read(data)));
    assertEquals(
        List.of("dx=I10 dx=J45 s=a"),
        rows(UNLABELLED.split("s").pool("2-3").read(file("dx.csv", "s,dx_1,dx_2\na,J45,I10\n"))));
    assertRefused(READER.label("b").pool("1-3"), data, "'b' cannot be both label and item");
  }

  @Test
  void anItemThatOnlyRowsWithNoLabelHoldIsNotCounted() {
    Reading reading = READER.pool("1-2").inspect(csv("dx1,dx2,class/a,b,1/b,,0/c,a,NA"));
    assertEquals(List.of("a", "b"), reading.dataset().itemNames());
    assertEquals(
        List.of("item", "item", "label"),
        reading.columns().stream().map(Reading.Column::role).toList());
  }

  @Test
  void presenceTellsZeroFromMissing() {
    Path data = csv("n,w,sex/-2,mutated,M/0,WT,F/,.,F/0.5,unknown,M");
    Reading reading = UNLABELLED.presence().negations().absent("unknown").inspect(data);
    assertEquals(List.of("n sex w", "not n not w sex", "sex", "n sex"), rows(reading.dataset()));
    assertNotice(reading, "count as absent: 'WT'");
    assertNotice(reading, "No cell is zero or absent in 'sex'");
  }

  @Test
  void theVariablesOfAMeltedTableAreReadAsColumns() {
    Path data =
        csv(
            "id,site,test,result,day/a,x,Na,130,1/a,x,blood,A,2/b,y,Na,140,1/c,y,Na,150,3/c,y,Na,150,4/d,x,Na,160,1");
    Reading reading =
        UNLABELLED.item("test").value("result").bins(2).covariates("site").inspect(data);
    assertEquals(
        List.of("Na<150 blood=A", "Na<150", "Na>=150", "Na>=150"), rows(reading.dataset()));
    assertEquals(2, reading.dataset().stratumCount());
    assertNotice(reading, "leaving out 'day'");
    assertRefused(
        UNLABELLED.item("test").value("result").covariates("day"), data, "line 3", "another 'day'");
  }

  @Test
  void twoValuesForOneVariableAreRefusedUnlessOnlyPresenceCounts() {
    Path data = csv("id,what,n/a,tea,0/a,tea,2/b,tea,0/b,jam,1/b,jam,0");
    DataReader reader = UNLABELLED.item("what").value("n");
    assertRefused(reader, data, "line 3", "line 2", "`presence()`");
    assertEquals(List.of("tea", "jam"), rows(reader.presence().read(data)));
  }

  @Test
  void aLongTableWithValuesSaysThatTheyWereNotUsed() {
    assertNotice(
        UNLABELLED.inspect(csv("id,item,value/a,tea,1/a,jam,0/b,tea,0/b,jam,1")),
        "`value('value')`");
  }

  @Test
  void aSpanningCellNamesAllItsColumns() {
    Path data = csv("id,Before,,After,/,a,b,a,c/r1,1,1,0,1/r2,0,1,1,0");
    assertEquals(List.of("Before a b c", "After a b"), rows(UNLABELLED.headerRows(2).read(data)));
    assertEquals(
        List.of("c", "After a"), rows(UNLABELLED.headerRows(2).ignore("Before").read(data)));
    assertRefused(READER.headerRows(2).label("a"), data, "'a' names 2");
    assertRefused(UNLABELLED.headerRows(4), data, "leaves no rows");
  }

  @Test
  void aTurnedTableNamesTheLineOfAFault() {
    assertRefused(
        UNLABELLED.transpose(),
        csv("gene,a,b/g1,1,0/g2,0,1/g1,1,1"),
        "line 4",
        "'g1' is also on line 2");
    assertRefused(
        UNLABELLED,
        csv("Gene,Non-unique Gene name,Annotation,a,b/g1,,x,a_1,/g2,,x, y,a_2,b_2"),
        "line 3",
        "6 cells");
    assertEquals(
        List.of("g1", "g2"), rows(UNLABELLED.transpose().noHeader().read(csv("g1,1,0/g2,0,1"))));
    assertEquals(
        List.of("g1", "g2"), rows(UNLABELLED.read(file("r.Rtab", "a b\ng1 1 .\ng2 0 1\n"))));
  }

  @Test
  void aGeneThatAToolNamesTwiceIsTwoItems() {
    Path data = file("genes.Rtab", "Gene\ta\tb\t\ng\t1\t0\ng\t0\t1\n");
    assertEquals(List.of("g", "g (line 3)"), rows(UNLABELLED.read(data)));
    assertRefused(READER, data, "`labels(FILE)`");
  }

  @Test
  void listsOfOneLengthAreNotTakenForTheColumns() {
    Path data = csv("signs,class" + "/a;b,1/b;c,0".repeat(10));
    assertEquals(List.of("+a b", "-b c"), rows(READER.split("signs").read(data)).subList(0, 2));
  }

  @Test
  void exportsAreKnownAfterSmallEdits() {
    String survey = "Our survey//Q1,added/Cough?,x/{'ImportId': 'QID1'},x/1,0/0,1";
    assertEquals(List.of("Q1", "added"), rows(UNLABELLED.read(csv(survey))));
    String genes = "Run 4//GENE,NON-UNIQUE GENE NAME,ANNOTATION,a,b/g1,,x,a_1,/g2,,x,a_2,b_2";
    assertEquals(List.of("g1 g2", "g2"), rows(UNLABELLED.read(csv(genes))));
  }

  @Test
  void variablesThatDifferInLetterCaseAreOne() {
    assertEquals(
        List.of("tea", "tea", ""),
        rows(UNLABELLED.item("what").value("n").read(csv("id,what,n/a,tea,1/b,Tea,1/c,tea,0"))));
  }

  @Test
  void aNameWithNothingBelowItDoesNotSpan() {
    Path data = csv("ill,,Signs,/,old,a,b/1,0,1,0/0,1,0,1");
    assertEquals(List.of("+a", "-b old"), rows(READER.headerRows(2).label("ill").read(data)));
    assertRefused(READER.label("ill"), csv("Signs,,Result/a,b,ill/1,0,1/0,1,0"), "`headerRows(2)`");
  }

  @Test
  void aListThatIsCutOffIsRefused() {
    assertRefused(UNLABELLED.split("s"), csv("n,s/1,['a']/2,['b']/3,['a"), "line 4", "bracket");
  }

  @Test
  void optionsThatCannotApplyAreRefused() {
    Path table = csv("id,a,b/x,p,1/y,q,0");
    assertRefused(UNLABELLED.value("b"), table, "`value()` goes with `item()`");
    assertRefused(UNLABELLED.item("a").transpose(), table, "`transpose()` and `item()`");
    assertRefused(UNLABELLED.item("a").presence(), table, "`presence()` does not apply");
    assertRefused(UNLABELLED.item("a").id("a"), table, "cannot be both");
    assertRefused(UNLABELLED.headerRows(2).noHeader(), table, "contradict");
    assertRefused(UNLABELLED.matchedOnly(), table, "`matchedOnly()` has no effect");
    assertRefused(UNLABELLED.split("1"), file("rows.fimi", "1 2\n3\n"), "`split()` does not apply");
    assertRefused(UNLABELLED.id("2"), file("rows.basket", "a,b\nc\n"), "Give `id(1)`");
    assertRefused(UNLABELLED, file("rows.txt", "['a']\n".repeat(200) + "['a', 'b\n"), "line 201");
  }

  @Test
  void repeatedIdsAreToldButRepeatedSitesAreNot() {
    assertNotice(
        UNLABELLED.inspect(csv("patient_id,a/1,1/2,0/3,1/4,0/2,1")), "'2' on lines 3 and 6");
    assertNotice(UNLABELLED.id("code").inspect(csv("code,a/x,1/y,0/x,1")), "independent");
    assertNotice(UNLABELLED.id("1").inspect(file("rows.basket", "x,a\ny,b\nx,b\n")), "independent");
    assertEquals(
        List.of(),
        UNLABELLED.inspect(csv("site_id,a" + "/s1,1/s2,0/s3,1/s4,0/s5,1".repeat(3))).notices());
  }

  @Test
  void ordinaryColumnsGetNoAdvice() {
    Random random = new Random(1);
    List<String> scale = List.of("agree", "neutral", "disagree", "no view");
    StringBuilder text =
        new StringBuilder("place;range;Q1;Q2;Q3;rank1;rank2;rank3;snp1;snp2;weight1;weight2\n");
    for (int row = 0; row < 200; row++) {
      text.append(
          "Town "
              + random.nextInt(9)
              + ", State "
              + random.nextInt(3)
              + ";("
              + row % 4
              + ","
              + (row % 4 + 1)
              + "]");
      for (int question = 0; question < 3; question++) {
        text.append(";" + scale.get(random.nextInt(4)));
      }
      text.append(";" + (row % 3 + 1) + ";" + ((row + 1) % 3 + 1) + ";" + ((row + 2) % 3 + 1));
      text.append(
          ";"
              + row % 5 % 3
              + ";"
              + row % 7 % 3
              + ";"
              + (50 + random.nextInt(40))
              + ",5;"
              + (50 + random.nextInt(40))
              + "\n");
    }
    assertEquals(List.of(), UNLABELLED.inspect(file("data.csv", text.toString())).notices());
  }

  @Test
  void measurementsAndFreeTextGetNoAdvice() {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 40; row++) {
      text.append(
          "MF".charAt(row % 2) + "," + row % 9 + "," + (row + 4) % 9 + ",note " + row % 39 + "\n");
    }
    assertFalse(
        UNLABELLED
            .noHeader()
            .inspect(file("data.csv", text.toString()))
            .notices()
            .toString()
            .contains("--"));
  }

  @Test
  void aReadingOfManyNamesCanBeCancelledAtAnyStage() {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 2000; row++) {
      text.append("a" + row + ",b" + row + "\n");
    }
    Path data = file("rows.basket", text.toString());
    int[] polls = {0};
    UNLABELLED.monitor(cancelAfter(polls, Integer.MAX_VALUE)).read(data);
    assertTrue(polls[0] > 6000, "each row and each name");
    for (int limit : new int[] {1, 3000, polls[0]}) {
      DataReader reader = UNLABELLED.monitor(cancelAfter(new int[1], limit));
      assertThrows(CancellationException.class, () -> reader.read(data));
    }
  }

  private static Monitor cancelAfter(int[] polls, int limit) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return ++polls[0] >= limit;
      }
    };
  }

  @Test
  void everyListedFormatCanBeNamed() {
    Path data = csv("a,b/1,0");
    for (DataReader.Format format : DataReader.formats()) {
      assertFalse(format.description().isBlank());
      assertRefused(READER.format("no such"), data, format.name());
    }
    assertEquals(
        DataReader.formats().size(),
        DataReader.formats().stream().map(DataReader.Format::name).distinct().count());
  }
}
