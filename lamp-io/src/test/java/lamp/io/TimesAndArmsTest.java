package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.io.DataReader.OutcomeKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Survival outcomes, treatments, and outcomes of either kind. */
class TimesAndArmsTest extends InputCase {
  private static final DataReader SURVIVAL = READER.label("status").time("days");
  private static final String MATRIX = "id,x/a,1/b,0/c,1/d,0";

  private static List<Double> four(IntToDoubleFunction value) {
    return IntStream.range(0, 4).mapToDouble(value).boxed().toList();
  }

  private static void assertSurvival(Dataset data) {
    Outcome outcome = data.outcome().orElseThrow();
    assertEquals(List.of(1.0, 0.0, 1.0, 1.0), four(outcome::value));
    assertEquals(List.of(5.0, 0.0, 7.5, 5.0), four(outcome.time().orElseThrow()::value));
    assertEquals(List.of("x"), data.itemNames());
  }

  @ParameterizedTest
  @CsvSource({
    "1,0",
    "2,1",
    "Dead,Alive",
    "1:DECEASED,0:LIVING",
    "TRUE,FALSE",
    "yes,no",
    "stroke,censored",
    "1:Recurred,0:DiseaseFree",
    "relapse,remission"
  })
  void eventsAreReadAsPeopleCodeThem(String event, String censored) {
    String own = "x,days,status/1,5,E/0,0,C/1,7.5,E/0,5,E/1,NA,C";
    Reading reading =
        SURVIVAL.inspect(csv(own.replace(",E", "," + event).replace(",C", "," + censored)));
    assertSurvival(reading.dataset());
    assertNotice(reading, "'" + event + "' was taken for the event, in 3 rows");
    assertNotice(reading, "Left out 1 row with no time");
    String apart =
        "status,id,days\nE,d,5\nE,c,7.5\nC,b,0\nE,a,5\n".replace("\nE,", "\n" + event + ",");
    Path labels = file("l.csv", apart.replace("\nC,", "\n" + censored + ","));
    assertSurvival(SURVIVAL.labels(labels).read(csv(MATRIX)));
    assertSurvival(READER.time("days").labels(labels).read(csv(MATRIX)));
  }

  @Test
  void aColumnOfCensoringIsReadTheOtherWayRound() {
    assertSurvival(READER.label("CNSR").time("t").read(csv("x,t,CNSR/1,5,0/0,0,1/1,7.5,0/0,5,0")));
  }

  @Test
  void anEventThatIsNotPlainIsAskedFor() {
    Path three = csv("x,days,status/1,5,2/0,0,1/1,7.5,2/0,5,2/0,9,0");
    assertRefused(SURVIVAL, three, "Which value of 'status' is the event", "`positive()`");
    assertSurvival(SURVIVAL.positive("2").read(three));
    assertRefused(SURVIVAL, csv("x,days,status/1,5,a/0,1,b/1,2,b"), "`positive()`");
  }

  @Test
  void aBadTimeOrNoEventIsRefusedWithItsPlace() {
    assertRefused(SURVIVAL, csv("x,days,status/1,5,1/0,-2,0"), "line 3", "'-2'", "negative");
    assertRefused(SURVIVAL, csv("x,days,status/1,5,1/0,3,0/0,soon,0"), "line 4", "not a number");
    assertRefused(SURVIVAL, csv("x,days,status/1,5,0/0,2,0"), "line 2", "No row has the event");
    assertEquals(
        2, SURVIVAL.read(csv("x,days,status/1,5,1/0,2,1")).outcome().orElseThrow().positives());
  }

  @ParameterizedTest
  @CsvSource({
    "time, true",
    "OS_MONTHS, true",
    "days_to_last_followup, true",
    "futime, true",
    "age_years, false",
    "days_to_birth, false",
    "time_in_hospital, false"
  })
  void aStatusBesideItsTimeIsPointedOut(String column, boolean named) {
    StringBuilder table = new StringBuilder("id,x," + column + ",status");
    StringBuilder matrix = new StringBuilder("id,x");
    for (int row = 0; row < 20; row++) {
      table.append("/r" + row + "," + row % 2 + "," + row + ".5," + row % 3 / 2);
      matrix.append("/r" + row + "," + row % 2);
    }
    DataReader reader = READER.label("status");
    String hint = "`time(" + column + ")`";
    assertEquals(named, reader.inspect(csv(table.toString())).notices().toString().contains(hint));
    assertFalse(
        reader.time(column).inspect(csv(table.toString())).notices().toString().contains(hint));
    DataReader apart = reader.labels(file("l.csv", table.toString().replace('/', '\n')));
    assertEquals(named, apart.inspect(csv(matrix.toString())).notices().toString().contains(hint));
  }

  @ParameterizedTest
  @CsvSource({"0,1", "1,2", "placebo,aspirin", "no,yes", "A,B", "zinc,active", "5,10"})
  void theControlArmIsRecognised(String control, String treated) {
    String table =
        "x,arm,class/1,#T,1/0,#C,0/1,#C,1/0,#T,0".replace("#T", treated).replace("#C", control);
    Reading reading = READER.treatment("arm").inspect(csv(table));
    Feature arms = reading.dataset().treatment().orElseThrow();
    assertEquals(List.of(control, treated), arms.levels());
    assertEquals(List.of(1.0, 0.0, 0.0, 1.0), four(arms::value));
    assertEquals(List.of("x"), reading.dataset().itemNames());
    assertNotice(reading, "'" + control + "' was taken for the control");
  }

  @Test
  void twoOfThreeArmsCanBePicked() {
    Path data = csv("x,arm,class/1,a,1/0,b,0/1,c,1/0,c,0/1,a,0");
    DataReader reader = READER.treatment("arm");
    assertRefused(reader, data, "3 arms: 'a', 'b', 'c'", "`arms(CONTROL,TREATED)`");
    Reading picked = reader.arms("c", "a").inspect(data);
    assertEquals(1, picked.rowsLeftOut());
    assertEquals(
        List.of(1.0, 0.0, 0.0, 1.0), four(picked.dataset().treatment().orElseThrow()::value));
    assertRefused(reader.arms("a", "z"), data, "'z' is not an arm");
    assertRefused(reader, csv("x,arm,class/1,a,1/0,a,0"), "1 arm:");
  }

  @Test
  void theTreatmentMayBeInASideFile() {
    Path side = file("l.csv", "arm,id,class\n1,d,0\n0,c,1\n0,b,0\n1,a,1\n");
    Dataset data = READER.labels(side).treatment("arm").read(csv(MATRIX));
    assertEquals(List.of(1.0, 0.0, 0.0, 1.0), four(data.treatment().orElseThrow()::value));
    Dataset both = READER.labels(side).covariateFile(side).treatment("arm").read(csv(MATRIX));
    assertEquals(0, both.stratumCount());
    assertRefused(READER.labels(side).treatment("drug"), csv(MATRIX), "no column 'drug'");
  }

  @Test
  void anyOutcomeIsNumbersUnlessItLooksLikeClasses() {
    DataReader any = READER.outcome(OutcomeKind.ANY);
    assertTrue(any.read(csv("x,class/1,2.5/0,7/1,7")).outcome().orElseThrow().isBinary());
    Path three = csv("x,class/1,1/0,2/1,3");
    assertFalse(any.read(three).outcome().orElseThrow().isBinary());
    assertNotice(any.inspect(three), "were read as numbers");
    assertTrue(any.positive("3").read(three).outcome().orElseThrow().isBinary());
    assertRefused(any, csv("x,y/1,1/0,2"), "`label(");
    assertTrue(
        READER.outcome(OutcomeKind.ANY_OR_NONE).read(csv("x,y/1,1/0,2")).outcome().isEmpty());
  }
}
