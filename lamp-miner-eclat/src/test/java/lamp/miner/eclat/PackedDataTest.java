package lamp.miner.eclat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Transactions;
import org.junit.jupiter.api.Test;

/** The general search gives the same, whether the data came as rows or as packed columns. */
class PackedDataTest {
  private final Random random = new Random(11);

  @Test
  void sparseDenseAndRepeatedRowsGiveTheRightItemsets() {
    int[][] sparse = Shapes.rows(random, 3000, 70, 0.005, 0.03);
    int[][] dense = Shapes.rows(random, 300, 9, 0.3, 0.9);
    for (int[][] rows :
        List.of(
            sparse,
            dense,
            Shapes.repeated(random, Shapes.rows(random, 400, 70, 0.01, 0.04), 3000),
            Shapes.repeated(random, Shapes.rows(random, 40, 9, 0.3, 0.9), 9000))) {
      Query byRows = Shapes.query(random, rows, 4);
      Transactions given = byRows.data();
      Transactions packed =
          Transactions.ofColumns(
              rows.length, IntStream.range(0, given.itemCount()).mapToObj(given::column).toList());
      Query byColumns = Query.of(packed, 4).withMarked(byRows.marked());
      assertEquals(
          MergedRows.of(given, Tuning.DEFAULT, Monitor.NONE).count,
          MergedRows.of(packed, Tuning.DEFAULT, Monitor.NONE).count);
      for (boolean closed : new boolean[] {false, true}) {
        var expected = new Oracle(byRows).list(closed);
        assertEquals(expected, Listing.of(new EclatMiner(), byRows, closed).members);
        assertEquals(expected, Listing.of(new EclatMiner(), byColumns, closed).members);
      }
    }
  }
}
