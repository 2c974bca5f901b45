package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          To run it, use `maxArity(3)`.               | To run it, use --max-arity 3.
          Give `matchedOnly()`, or `labels(FILE)`.    | Give --matched-only, or --labels FILE.
          Use `topAll()` and `listing(all)`.          | Use --top all and --list all.
          Fisher's test and Tarone's `alpha(0.1)` don't | Fisher's test and Tarone's --alpha 0.1 don't
          Try `label('cost ($)')`.                    | Try --label 'cost ($)'.
          Try 'lamp run `top(3)`'.                    | Try 'lamp run --top 3'.
          No column 'a `top(3)`'. Use `id(COLUMN)`.   | No column 'a `top(3)`'. Use --id COLUMN.
          `log(x)` is no setting.                     | `log(x)` is no setting.
          """)
  void settingsBecomeOptionsAndUsersTextStays(String sentence, String worded) {
    assertEquals(worded, Wording.AS_OPTIONS.apply(sentence));
  }
}
