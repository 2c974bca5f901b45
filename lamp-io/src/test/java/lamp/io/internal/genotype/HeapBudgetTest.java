package lamp.io.internal.genotype;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lamp.api.InputException;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class HeapBudgetTest {
  private static final int GIGABYTE = 1 << 30;

  @TempDir Path folder;

  private HeapBudget holding(double bytes) throws IOException {
    Path file = Files.writeString(folder.resolve("calls" + bytes), "text");
    HeapBudget budget = new HeapBudget(new ReadContext(new Options()).open(file), GIGABYTE);
    budget.add(bytes);
    return budget;
  }

  private static void assertRefused(String part, Executable check) {
    String message = assertThrows(InputException.class, check).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void dataOnCourseToOverflowIsRefusedEarlyWithTheHeapThatItNeeds() throws IOException {
    HeapBudget budget = holding(GIGABYTE / 16.0);
    assertRefused(
        "about 10 GB, but Java has 1024 MB. Set JAVA_OPTS=-Xmx10g", () -> budget.check(0.01));
    assertDoesNotThrow(() -> budget.check(0.05));
    assertDoesNotThrow(() -> budget.check(0));
  }

  @Test
  void aFewVariantsAreNoGroundForARefusal() throws IOException {
    HeapBudget budget = holding(GIGABYTE / 100.0);
    assertDoesNotThrow(() -> budget.check(1e-6));
  }

  @Test
  void aStreamOfUnknownLengthIsRefusedOnceItFillsTheHeap() throws IOException {
    HeapBudget budget = holding(GIGABYTE);
    assertRefused("more than 2 GB", () -> budget.check(0));
  }
}
