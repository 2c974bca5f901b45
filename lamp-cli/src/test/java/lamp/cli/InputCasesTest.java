package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each line of cases.tsv: files in the shapes that users bring, a command, and the right result.
 */
class InputCasesTest {
  private static final Pattern EXPECTED = Pattern.compile("(\\w+)=(?:'([^']*)'|(\\S+))");

  @TestFactory
  List<DynamicTest> everyShapeOfFileGivesItsResult() throws IOException {
    return cases(SharedData.path("../inputs/cases.tsv"), 50);
  }

  @TestFactory
  List<DynamicTest> everyStudyInSeveralFilesGivesItsResult() throws IOException {
    return cases(SharedData.path("../studies/cases.tsv"), 18);
  }

  /**
   * One line expects no finding where there are two. In the south, geneA and geneB together pick
   * the 13 resistant strains of 14, and in the north 2 of 26 that include the only resistant one.
   * So p = 1/14 * 2/26, and with geneD it is 3/182; no other itemset can reach 0.025.
   */
  private static String corrected(String line) {
    return line.contains("sites.csv --covariate country")
        ? line.replace("significant=0", "testable=2 significant=2")
        : line;
  }

  private static List<DynamicTest> cases(Path table, int least) throws IOException {
    List<String> lines = Files.readAllLines(table);
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = corrected(line).split("\t");
      tests.add(DynamicTest.dynamicTest(cells[0], () -> check(call(table, cells[0]), cells[1])));
    }
    assertTrue(tests.size() >= least);
    return tests;
  }

  private static Call call(Path table, String arguments) {
    List<Object> words = new ArrayList<>();
    for (String word : (arguments + " --json").split(" ")) {
      Path file = table.resolveSibling(word.replace(':', '_'));
      words.add(Files.isRegularFile(file) ? file : word);
    }
    return Call.of("", words.toArray());
  }

  private static void check(Call call, String result) {
    assertTrue(call.status() == 0 || call.status() == 2, call.err());
    assertFalse(call.err().contains("Exception"), call.err());
    for (Matcher pair = EXPECTED.matcher(result); pair.find(); ) {
      String key = pair.group(1);
      String value = pair.group(2) == null ? pair.group(3) : pair.group(2);
      switch (key) {
        case "status" -> assertEquals(Integer.parseInt(value), call.status(), call.err());
        case "mentions" -> assertTrue(call.err().contains(value), call.err());
        default -> assertEquals(Long.parseLong(value), call.number(key), key);
      }
    }
  }
}
