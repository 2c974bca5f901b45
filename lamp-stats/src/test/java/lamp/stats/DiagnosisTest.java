package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import org.junit.jupiter.api.Test;

/** An empty answer names its likely cause, and the way out that it names works. */
class DiagnosisTest {
  private static final Lamp LAMP = Lamp.defaults().threads(1);

  /** Sixty rows, of which the first half are positive. Item 0 is in 14 of those, and no others. */
  private static Dataset strongItemWith(IntFunction<IntStream> others) {
    int[][] rows = new int[60][];
    Arrays.setAll(
        rows,
        row -> IntStream.concat(IntStream.range(0, row < 14 ? 1 : 0), others.apply(row)).toArray());
    return Samples.labelled(rows, row -> row < 30);
  }

  private static void assertNames(String cause, Dataset data) {
    Result result = LAMP.run(data);
    assertEquals(0, result.significant().signum());
    String first = result.diagnosis().get(0);
    assertTrue(first.contains(cause) && first.contains("lamp find"), first);
    Result found = LAMP.maxArity(1).find(data);
    assertEquals(1, found.essential().orElseThrow());
    assertEquals(List.of(), found.diagnosis());
  }

  @Test
  void itemsInEveryRow() {
    assertNames("in every row: 3001", strongItemWith(row -> IntStream.rangeClosed(1, 3001)));
  }

  @Test
  void duplicateItems() {
    assertNames(
        "same rows as another: 39",
        strongItemWith(row -> IntStream.rangeClosed(1, 40 * (row % 2))));
  }

  @Test
  void tooManyLongCombinations() {
    assertNames(
        "Long combinations",
        strongItemWith(row -> IntStream.rangeClosed(1, 22).filter(item -> row / 2 != item)));
  }

  @Test
  void itemsThatAreAllRare() {
    int[][] rows = new int[60][];
    Arrays.setAll(rows, row -> new int[] {row / 2});
    List<String> causes = LAMP.run(Samples.labelled(rows, row -> row < 30)).diagnosis();
    assertTrue(causes.get(0).contains("in only 2 of the 60 rows"), causes::toString);
  }

  @Test
  void aClassOfOneRow() {
    Dataset data = Samples.labelled(Samples.rows(new Random(1), 12, 3, 0.5), row -> row == 0);
    List<String> causes = LAMP.find(data).diagnosis();
    assertTrue(causes.toString().contains("class has only 1 of the 12 rows"), causes::toString);
  }
}
