package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueListTest {
  @Test
  void aBackslashMakesASeparatorPartOfAName() {
    ValueList list = ValueList.ofColumn(Option.ORDER, "a\\=b=<=5,x\\,y,c:\\d");
    assertEquals("a=b", list.column());
    assertEquals(List.of("<=5", "x,y", "c:\\d"), list.values());
  }

  @Test
  void cutsAreNumbers() {
    assertArrayEquals(
        new double[] {-2.5, 30}, ValueList.ofColumn(Option.CUT, "x=-2.5, 3e1").numbers());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "find DATA --cut bmi | such as bmi=25,30",
        "find DATA --cut bmi=25,high | has 'high' for 'bmi'",
        "find DATA --order =a,b | such as grade=low,mid,high",
        "interactions DATA --treatment centre --arms x | the control first",
        "interactions DATA --arms x,o | only with --treatment",
        "apply DATA | the earlier result",
        "apply - - | Only one",
        "find DATA -o same.csv --members ./same.csv | both name"
      })
  void aMistakeIsNamed(String line, String phrase) {
    Call call = Call.of(line);
    assertEquals(2, call.status(), call.err());
    assertTrue(call.err().contains(phrase), call.err());
  }
}
