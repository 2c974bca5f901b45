package lamp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class DatasetTest {
  private static final Transactions ROWS = Transactions.of(new int[] {0, 1, 2});

  @Test
  void namesKeepTheirOrder() {
    assertEquals(List.of("c", "a", "b"), Dataset.of(ROWS, List.of("c", "a", "b")).itemNames());
  }

  @Test
  void aNameThatIsRepeatedAnywhereIsRefused() {
    var refusal =
        assertThrows(InputException.class, () -> Dataset.of(ROWS, List.of("b", "a", "b")));
    assertTrue(refusal.getMessage().contains("named 'b'"), refusal.getMessage());
  }
}
