package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.io.DataReader;
import lamp.stats.Lamp;
import lamp.stats.Layer;
import lamp.testkit.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The essential patterns of real data with gaps are as many as a plain enumeration finds. */
class GapLayersIT {
  @ParameterizedTest
  @CsvSource({"formats/arff/mushroom.arff, p, 4", "wide/arrhythmia.arff.gz, 1, 3"})
  void eachItemIsTestedOnTheRowsInWhichAllAreKnown(String file, String positive, int sizes) {
    Dataset data = DataReader.defaults().positive(positive).read(SharedData.path(file));
    PlainEnumeration plain = new PlainEnumeration(data);
    for (Layer layer : Lamp.defaults().maxArity(sizes).find(data).threshold().layers()) {
      assertEquals(plain.essential(layer), layer.essential(), "size " + layer.size());
    }
  }

  private static final class PlainEnumeration {
    private final List<BitSet> holders = new ArrayList<>();
    private final List<BitSet> known = new ArrayList<>();
    private final BitSet all = new BitSet();
    private final BitSet positive = new BitSet();
    private final double[] logFactorial;

    PlainEnumeration(Dataset data) {
      int rows = data.transactions().rowCount();
      all.set(0, rows);
      logFactorial = new double[rows + 1];
      for (int row = 0; row < rows; row++) {
        logFactorial[row + 1] = logFactorial[row] + Math.log(row + 1);
        positive.set(row, data.outcome().orElseThrow().isPositive(row));
      }
      Set<BitSet> seen = new HashSet<>(List.of(all, new BitSet()));
      for (int item = 0; item < data.itemNames().size(); item++) {
        BitSet held = new BitSet();
        BitSet valued = new BitSet();
        for (int row = 0; row < rows; row++) {
          held.set(row, data.transactions().contains(row, item));
          valued.set(row, !data.feature(item).missing().contains(row));
        }
        if (seen.add(held)) {
          holders.add(held);
          known.add(valued);
        }
      }
    }

    long essential(Layer layer) {
      return extend(layer, new int[layer.size()], 0, all);
    }

    private long extend(Layer layer, int[] items, int size, BitSet rows) {
      if (size == items.length) {
        return isEssential(items, rows, Math.pow(10, layer.log10Threshold())) ? 1 : 0;
      }
      long count = 0;
      for (int item = size == 0 ? 0 : items[size - 1] + 1; item < holders.size(); item++) {
        items[size] = item;
        BitSet fewer = both(rows, holders.get(item));
        if (fewer.cardinality() >= layer.rootSupport()) {
          count += extend(layer, items, size + 1, fewer);
        }
      }
      return count;
    }

    private boolean isEssential(int[] items, BitSet rows, double threshold) {
      boolean passes = passes(rows, all, threshold);
      for (int tested = 0; tested < items.length && passes; tested++) {
        BitSet among = all;
        for (int item : items) {
          among = both(among, known.get(item));
          among = item == items[tested] ? among : both(among, holders.get(item));
        }
        passes = passes(rows, among, threshold);
      }
      return passes;
    }

    /** Fisher's upper tail. */
    private boolean passes(BitSet rows, BitSet among, double threshold) {
      int total = among.cardinality();
      int positives = both(among, positive).cardinality();
      int drawn = rows.cardinality();
      double tail = 0;
      for (int hits = both(rows, positive).cardinality();
          hits <= Math.min(drawn, positives) && tail <= threshold;
          hits++) {
        tail +=
            Math.exp(
                logChoose(positives, hits)
                    + logChoose(total - positives, drawn - hits)
                    - logChoose(total, drawn));
      }
      return tail <= threshold;
    }

    private double logChoose(int total, int chosen) {
      return logFactorial[total] - logFactorial[chosen] - logFactorial[total - chosen];
    }

    private static BitSet both(BitSet first, BitSet second) {
      BitSet rows = (BitSet) first.clone();
      rows.and(second);
      return rows;
    }
  }
}
