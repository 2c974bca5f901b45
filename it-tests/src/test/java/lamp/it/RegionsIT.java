package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lamp.io.DataReader;
import lamp.io.Reading;
import lamp.stats.Alternative;
import lamp.stats.Effect;
import lamp.stats.Lamp;
import lamp.stats.Region;
import lamp.stats.RegionResult;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** The regions of real genotypes equal those that a separate program gave. */
class RegionsIT {
  private static RegionResult regions(DataReader reader) {
    Reading reading = reader.inspect(SharedData.path("wide/avrRpm1.bed"));
    Lamp lamp = Lamp.defaults().alternative(Alternative.TWO_SIDED);
    return lamp.regions(reading.dataset(), reading.loci());
  }

  @Test
  void theResponseToAvrRpm1MapsToChromosome3() {
    RegionResult result = regions(DataReader.defaults());
    assertEquals(256_272, result.threshold().root().testable().intValue());
    assertEquals(33, result.significant());
    Region best = result.clusters().get(0).best();
    assertEquals(-11.3786, best.log10P(), 5e-5);
    String name = result.threshold().dataset().itemNames().get(best.first());
    assertTrue(name.startsWith("Chr3_2227817"), name);
  }

  @Test
  void itStaysThereWithinAncestries() {
    RegionResult result =
        regions(DataReader.defaults().covariateFile(SharedData.path("wide/avrRpm1.cov")));
    assertTrue(result.threshold().guaranteed());
    Region best = result.clusters().get(0).best();
    assertEquals(Effect.Measure.COMMON_ODDS_RATIO, best.effect().measure());
    assertEquals("3", result.loci().get(best.first()).chromosome());
    assertEquals(2_227_817, result.loci().get(best.first()).position(), 50_000);
  }
}
