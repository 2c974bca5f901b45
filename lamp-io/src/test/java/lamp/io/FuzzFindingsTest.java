package lamp.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What the fuzzer found, and that it starts from input that gets past every check. */
class FuzzFindingsTest extends InputCase {
  @Test
  void everySeedIsRead() throws IOException {
    for (FuzzCase each : FuzzCase.all()) {
      assertDoesNotThrow(() -> each.run(folder, each.seed()), each.seed());
    }
  }
}
