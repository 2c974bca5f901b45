package lamp.it.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a:1}             | {b:2,a:1}            | 0
          {a:1}             | {b:1}                | 1
          {a:null}          | {}                   | 1
          {a:null}          | {a:0}                | 1
          {a:1}             | {a:"1"}              | 1
          {a:[{b:1}]}       | {a:[{b:1,c:2}]}      | 0
          {a:[1,2]}         | {a:[1,2,3]}          | 1
          {a:[1,2]}         | {a:[2,1]}            | 2
          {a:-24.5}         | {a:-24.500000000001} | 0
          {a:-24.5}         | {a:-24.50001}        | 1
          {a:1000000000001} | {a:1000000000002}    | 1
          {version:"1.0.0"} | {version:"1.1.0"}    | 0
          {version:"1.0.0"} | {version:null}       | 1
          {miners:[{name:a}]} | {miners:[{name:b},{name:a}]} | 0
          {miners:[{name:a}]} | {miners:[{name:b}]}          | 1
          {notices:[]}      | {}                   | 1
          """)
  void jsonMayOnlyGainKeys(String before, String after, int count) {
    var found = Differences.inJson(JsonParser.parseString(before), JsonParser.parseString(after));
    assertEquals(count, found.size(), found::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b/1,2  | a,b,c/1,2,3 | 0
          a,b/1,2  | a,c,b/1,3,2 | 2
          a,b/1,2  | a/1         | 2
          a,b/1,2  | a,b         | 1
          p/1e-400 | p/1e-500    | 1
          """)
  void aTableMayOnlyGainColumnsAtItsEnd(String before, String after, int count) {
    var found = Differences.inTable(before.replace('/', '\n'), after.replace('/', '\n'), ",");
    assertEquals(count, found.size(), found::toString);
  }
}
