package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A hint leads somewhere: with the options that it names, there is an answer and no such hint. */
class HintsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeKmers() throws IOException {
    Files.writeString(folder.resolve("kmers.txt"), "ACGT | s1:1 s2:1\nTTGA | s2:1 s3:2\n");
    Files.writeString(folder.resolve("status.csv"), "id,ill\ns1,1\ns2,1\ns3,0\ns4,0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          find tumours.maf                 | --label   | --label KRAS
          find kmers.txt                   | --labels  | --labels status.csv
          find patients.csv                | --label   | --label relapse
          find patients.csv --label site   | --each-class | --each-class --max-arity 1
          find patients.csv --label bmi    | --test rank-sum | --test rank-sum --max-arity 1
          run tic-tac-toe.csv              | --absent '' | --absent=
          interactions patients.csv --label relapse --treatment site | --arms CONTROL,TREATED | --arms north,west --max-arity 1
          find tumours.maf --labels tumours-clinical.tsv --label OS_STATUS | --time OS_MONTHS | --time OS_MONTHS
          find patients.csv --label relapse --covariate age --bins 4 --max-arity 1 | --covariate-bins | --covariate-bins 4
          find patients.csv --label relapse --positive no --max-arity 1 | --alternative | --alternative two-sided
          """)
  void followingItGivesAnAnswer(String line, String hint, String options) {
    assertTrue(said(call(line)).contains(hint), said(call(line)));
    Call followed = call(line + " " + options);
    assertEquals(0, followed.status(), followed.err());
    assertFalse(said(followed).contains(hint + " "), said(followed));
  }

  private static String said(Call call) {
    return (call.err() + call.out()).replaceAll("\\s+", " ");
  }

  private Call call(String line) {
    return Call.of("", Stream.of(line.split(" ")).map(this::fileOrWord).toArray());
  }

  private Object fileOrWord(String word) {
    return Stream.<Object>of(folder.resolve(word), Call.EXAMPLE.resolveSibling(word))
        .filter(file -> Files.isRegularFile((Path) file))
        .findFirst()
        .orElse(word);
  }
}
