package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Use `maxArity(3)`, or `test(rank-sum)`.  | Use max_arity=3, or test="rank-sum".
          Give --matched-only or --labels FILE.    | Give matched_only=True or labels=FILE.
          --top must be a number, not '--x'.       | `top` must be a number, not '--x'.
          Use 'lamp run --correction tarone'.      | Use run(correction="tarone").
          lamp find lists fewer (--top).           | find() lists fewer (`top`).
          There is no option --tp. See 'lamp run --help'. | There is no option `tp`.
          standard input: No row has a label.      | the data frame: No row has a label.
          """)
  void optionsBecomeKeywords(String sentence, String worded) {
    assertEquals(worded, Wording.AS_PYTHON.apply(sentence));
  }

  @Test
  void keywordsOfRAreSpaced() {
    assertEquals("cuts = TRUE, bins = 4", Wording.AS_R.apply("`cuts()`, `bins(4)`"));
  }
}
