package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Item;
import lamp.stats.Alternative;
import lamp.stats.Hypothesis;
import lamp.stats.SignificanceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Typed patterns and the JSON of results, and what is said of those that are wrong. */
class SavedPatternsTest extends InputCase {
  private static final String TABLE =
      """
      id,age,blood group,smoker,seen,a&b,ill
      r1,40,A,yes,2024-01-01,1,1
      r2,50,B,no,2024-01-02,0,0
      r3,60,AB,yes,2024-01-03,0,1
      r4,NA,A,no,2024-01-04,1,0
      r5,45.5,B,NA,2024-01-05,0,0
      """;

  private Path table() {
    return file("data.csv", TABLE);
  }

  private SavedPatterns saved(String text) {
    return SavedPatterns.read(file("saved", text));
  }

  private SavedPatterns json(String text) {
    return saved(text.replace('\'', '"'));
  }

  private List<Hypothesis> hypotheses(SavedPatterns saved) {
    return saved.hypotheses(saved.inspect(READER, table()));
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> hypotheses(saved(text))).getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          age>=50; r2 r3
          age > 50; r3
          age<=50; r1 r2 r5
          age ≥ 45.5 && age<6e1; r2 r5
          45<=age<60; r2 r5
          50 > age; r1 r5
          age missing; r4
          "age" is missing; r4
          blood group=A; r1 r4
          'blood group' != "A" & age>=50; r2 r3
          smoker; r1 r3
          not smoker; r2 r4
          smoker == yes & age<50; r1
          seen>2024-01-03; r4 r5
          "a&b"; r1 r4
          """)
  void aTypedPatternPicksItsRows(String pattern, String expected) {
    SavedPatterns saved = saved("# a remark\n\n" + pattern + "\n");
    Reading reading = saved.inspect(READER, table());
    Hypothesis hypothesis = saved.hypotheses(reading).get(0);
    assertEquals(Optional.empty(), hypothesis.obstacle());
    assertEquals(Alternative.TWO_SIDED, hypothesis.direction());
    Dataset data = reading.dataset();
    List<String> held = new ArrayList<>();
    for (int row = 0; row < data.transactions().rowCount(); row++) {
      if (data.transactions().length(row) == hypothesis.items().size()) {
        held.add(data.rowId(row));
      }
    }
    assertEquals(expected, String.join(" ", held));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          smoker & agee>=50; 10; 'age'
          smokr; 1; 'smoker'
          age>=; 6; a value must follow
          age>=50 &; 10; a column's name must follow
          age>=50 smoker=yes; 15; Put & between items
          age>50 | age>60; 13; Put & between items
          (age>=50); 1; no brackets
          "age>=50; 1; never closed
          "age" old; 7; An & must stand
          age>old; 5; no number or date
          age>=1e999; 6; too large
          not age>=50; 8; 'not' goes with a name alone
          """)
  void aMistakeIsGivenItsPlace(String pattern, int character, String words) {
    String message = refusal("# a remark\n" + pattern + "\n");
    assertTrue(message.contains("saved, line 2, character " + character + ": "), message);
    assertTrue(message.contains(words), message);
  }

  @Test
  void aTypedPatternThatDoesNotFitIsNotTestable() {
    List<Hypothesis> all = hypotheses(saved("smoker\ncholesterol>=5\nblood group=O\n"));
    assertEquals(Optional.empty(), all.get(0).obstacle());
    assertTrue(all.get(1).obstacle().orElseThrow().contains("no column 'cholesterol'"));
    assertTrue(all.get(2).obstacle().orElseThrow().contains("line 3, character 1"));
    assertTrue(refusal("cholesterol>=5\n").contains("no column 'cholesterol'"));
  }

  @Test
  void bothReadersHaveLimits() {
    assertTrue(refusal("x".repeat(10_001)).contains("10000 characters"));
    StringBuilder many = new StringBuilder("x");
    for (int item = 0; item < 100; item++) {
      many.append("&x").append(item);
    }
    assertTrue(refusal(many.toString()).contains("100 items"));
    assertTrue(refusal("x\n".repeat(100_001)).contains("100000 patterns"));
    assertTrue(refusal("{\"a\":" + "[".repeat(100_000)).contains("20 levels"));
    assertTrue(refusal("{\"outcome\":\"" + "x".repeat(200_000) + "\"}").contains("past a limit"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          {"patterns": [{"items": ["a"; breaks off
          {"patterns": []} {}; More follows
          {"rows": 3}; no list of patterns
          {"formatVersion": 2, "patterns": []}; later release
          {"patterns": 3}; 'patterns' must be a list
          {"patterns": [{"items": []}]}; has 0 items
          {"patterns": [{"conditions": [{"item": "a", "column": "a", "operator": "like"}]}]}; not known
          """)
  void damagedJsonIsRefused(String text, String words) {
    assertTrue(refusal(text).contains(words), refusal(text));
  }

  private static final String RESULT =
      """
      {'outcome': 'ill', 'positiveClass': '0', 'test': 'fisher', 'alternative': 'two-sided',
       'covariates': ['smoker'], 'strata': 2,
       'leads': [{'items': ['old'], 'direction': 'less',
         'conditions': [{'item': 'old', 'column': 'age', 'operator': '>=', 'value': 50}]}],
       'patterns': [{'items': ['tall'], 'direction': 'greater',
         'conditions': [{'item': 'tall', 'column': 'height', 'operator': '>=', 'value': 2}]}]}
      """;

  @Test
  void aResultGivesItsLeadsAndItsSettings() {
    SavedPatterns saved = json(RESULT);
    Reading reading = saved.inspect(READER, table());
    assertEquals(List.of("-", "+old", "-old", "+"), rows(reading.dataset()));
    assertEquals("smoker", reading.strata().orElseThrow().description());
    assertEquals(Optional.of(SignificanceTest.FISHER), saved.test());
    assertEquals(Alternative.LESS, saved.hypotheses(reading).get(0).direction());
    assertTrue(hypotheses(saved.all()).get(0).obstacle().orElseThrow().contains("'height'"));
  }

  @Test
  void aTestThatDiffersFromTheSearchSaysSo() {
    Reading other = json(RESULT).inspect(READER, csv("age,class/40,no/50,yes/60,no"));
    assertNotice(other, "found for 'ill' = '0', and are tested for 'class' = 'yes'");
    assertNotice(other, "The search adjusted for 'smoker', and this test does not");
    Reading bare = json(RESULT).inspect(READER, csv("age,bmi/40,1/50,2/60,3"));
    assertFalse(bare.dataset().outcome().isPresent());
    assertEquals(List.of("", "old", "old"), rows(bare.dataset()));
  }

  @Test
  void aCohortCodedOneAndTwoIsNotTakenTheWrongWayRound() {
    String result = "{'outcome': 'dead', 'positiveClass': '1', %s 'patterns': [{'items': ['x']}]}";
    Path cohort = csv("x,t,dead,relapse/1,5,2,0/0,6,1,1/1,7,2,1");
    assertNotice(json(result.formatted("")).inspect(READER, cohort), "`positive(2)`");
    SavedPatterns survival = json(result.formatted("'time': 't',"));
    assertThrows(InputException.class, () -> survival.inspect(READER, cohort));
    assertEquals(
        2,
        survival
            .inspect(READER.positive("2"), cohort)
            .dataset()
            .outcome()
            .orElseThrow()
            .positives());
    assertNotice(
        survival.inspect(READER.label("relapse"), cohort),
        "tested for 'relapse' = '1' at the times in 't'");
  }

  @Test
  void anEarlierReleasesResultIsMatchedByName() {
    SavedPatterns saved =
        json(
            """
            {'outcome': 'ill', 'positiveClass': '1', 'test': 'fisher', 'alternative': 'two-sided',
             'patterns': [{'items': ['smoker'], 'effect': {'measure': 'odds-ratio', 'estimate': 3}},
               {'items': ['blood group=B'], 'effect': {'measure': 'odds-ratio', 'estimate': 0.7}}]}
            """);
    Reading reading = saved.inspect(READER, table());
    assertEquals(
        List.of("+smoker", "-blood group=B", "+smoker", "-", "-blood group=B"),
        rows(reading.dataset()));
    assertEquals(
        List.of(Alternative.GREATER, Alternative.LESS),
        saved.hypotheses(reading).stream().map(Hypothesis::direction).toList());
    assertNotice(reading, "matched by name");
  }

  @Test
  void anEarlierReleasesRegionIsFoundBetweenItsEnds() {
    SavedPatterns saved =
        json(
            """
            {'outcome': 'class', 'positiveClass': '1', 'test': 'fisher', 'alternative': 'greater',
             'clusters': [{'best': {'firstItem': 'a', 'lastItem': 'c', 'length': 3}},
               {'best': {'firstItem': 'b', 'lastItem': 'd', 'length': 5}}], 'regions': null}
            """);
    List<Hypothesis> regions =
        saved.hypotheses(saved.inspect(READER, csv("a,b,c,d,class/1,0,1,0,1/0,1,0,1,0")));
    assertEquals(Hypothesis.Kind.ANY_OF, regions.get(0).kind());
    assertEquals(List.of("a", "b", "c"), regions.get(0).items().stream().map(Item::name).toList());
    assertTrue(regions.get(1).obstacle().orElseThrow().contains("only the ends"));
  }
}
