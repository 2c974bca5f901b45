package lamp.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fuzzer's seeds get past every check, and a little seeded damage to them is no finding. */
class FuzzSeedsTest extends InputCase {
  @Test
  void everySeedIsRead() throws IOException {
    for (FuzzCase each : FuzzCase.all()) {
      assertDoesNotThrow(() -> each.run(folder, each.seed()), each.seed());
    }
  }

  @Test
  void aSplicedSeedIsReadOrRefused() throws IOException {
    Random random = new Random(1);
    for (FuzzCase each : FuzzCase.all()) {
      String seed = each.seed();
      for (int round = 0; round < 50; round++) {
        int cut = random.nextInt(seed.length());
        int rest = Math.max(0, Math.min(seed.length(), cut + random.nextInt(-8, 9)));
        String spliced = seed.substring(0, cut) + seed.substring(rest);
        assertDoesNotThrow(() -> FuzzTarget.check(each, folder, spliced), spliced);
      }
    }
  }
}
