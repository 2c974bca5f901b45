package lamp.io.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({"bim, bmi", "gae, age", "smokr, smoker", "SMOKERS, smoker", "ib, id"})
  void aSlipOfTheFingersFindsItsColumn(String typed, String meant) {
    assertEquals(
        " The nearest is '" + meant + "'.",
        Words.nearest(typed, List.of("id", "age", "bmi", "smoker")));
  }
}
