package lamp.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackedColumnsTest {
  private static final double[] DENSITIES = {0, 0.003, 0.03, 0.5, 1};

  @Test
  void everyFormAnswersAsTheMatrixDoes() throws Exception {
    Random random = new Random(1);
    for (int[] shape : new int[][] {{0, 3}, {3, 0}, {64, 5}, {70, 900}, {2100, 20}}) {
      BitSet[] columns = new BitSet[shape[1]];
      Arrays.setAll(columns, item -> randomSet(random, shape[0]));
      BitSet[] rows = turned(columns, shape[0]);
      Transactions.Builder builder = Transactions.builder();
      for (BitSet row : rows) {
        builder.addRow(row.stream().toArray(), row.cardinality());
      }
      List<RowSet> sets = Arrays.stream(columns).map(PackedColumnsTest::packed).toList();
      for (Transactions data :
          List.of(builder.build(shape[1]), Transactions.ofColumns(shape[0], sets))) {
        check(rows, columns, data);
        check(columns, rows, data.transpose());
        check(rows, columns, data.transpose().transpose());
        check(rows, columns, read(written(data)));
        check(columns, rows, read(written(data.transpose())));
      }
    }
  }

  @Test
  void operationsOnWordsAgreeWithBitSet() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      BitSet own = randomSet(random, random.nextInt(1000));
      BitSet other = randomSet(random, 1000);
      RowSet set = packed(own);
      assertEquals(RowSet.of(own.stream().toArray()), set);
      assertEquals(RowSet.of(own.stream().toArray()).hashCode(), set.hashCode());
      assertEquals(own.equals(other), set.equals(packed(other)));
      BitSet both = (BitSet) other.clone();
      both.and(own);
      long[] words = Arrays.copyOf(other.toLongArray(), 16);
      assertEquals(both.cardinality(), set.countIn(words));
      long[] retained = words.clone();
      set.retainIn(retained);
      assertEquals(both, BitSet.valueOf(retained));
      set.removeFrom(words);
      other.andNot(own);
      assertEquals(other, BitSet.valueOf(words));
    }
  }

  @Test
  void aSelectionNumbersRowsByTheirPlace() {
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      BitSet kept = randomSet(random, random.nextInt(700));
      kept.flip(0, trial % 2 * kept.length());
      BitSet set = randomSet(random, random.nextInt(700));
      int[] rows = kept.stream().toArray();
      assertEquals(
          RowSet.of(IntStream.range(0, rows.length).filter(at -> set.get(rows[at])).toArray()),
          packed(kept).selection().apply(packed(set)));
    }
  }

  @Test
  void columnsMayHoldMoreCellsThanAnIntCounts() throws IOException {
    RowSet all = RowSet.of(IntStream.range(0, 50_000).toArray());
    Transactions data = Transactions.ofColumns(50_000, Collections.nCopies(50_000, all));
    assertEquals(2_500_000_000L, data.cells());
    assertEquals(50_000, data.length(49_999));
    assertEquals(50_000, data.transpose().row(7).length);
    assertEquals(50_000, new RowFinder(data).find(new int[] {1, 2}).length);
    assertTrue(written(data).length < 1_000_000);
    String refusal = assertThrows(InputException.class, () -> data.row(0)).getMessage();
    assertTrue(refusal.contains("2500000000 filled cells"), refusal);
  }

  @Test
  void aColumnBeyondTheRowsIsRefused() {
    assertThrows(InputException.class, () -> Transactions.ofColumns(9, List.of(RowSet.of(9))));
    assertThrows(
        InputException.class, () -> Transactions.ofColumns(3, List.of(RowSet.of(0, 1, 2, 3))));
  }

  private static void check(BitSet[] rows, BitSet[] columns, Transactions data) {
    assertEquals(rows.length, data.rowCount());
    assertEquals(columns.length, data.itemCount());
    assertEquals(Arrays.stream(rows).mapToLong(BitSet::cardinality).sum(), data.cells());
    for (int row = 0; row < rows.length; row++) {
      assertEquals(rows[row].cardinality(), data.length(row));
      for (int item = 0; item <= columns.length; item++) {
        assertEquals(rows[row].get(item), data.contains(row, item));
      }
    }
    for (int row = 0; row < rows.length; row++) {
      int[] items = rows[row].stream().toArray();
      assertArrayEquals(items, data.row(row));
      if (items.length > 0) {
        assertEquals(items[items.length / 2], data.item(row, items.length / 2));
      }
    }
    for (int item = 0; item < columns.length; item++) {
      assertEquals(columns[item].cardinality(), data.support(item));
      assertArrayEquals(columns[item].stream().toArray(), data.column(item).toArray());
    }
  }

  private static BitSet randomSet(Random random, int size) {
    double density = DENSITIES[random.nextInt(DENSITIES.length)];
    BitSet set = new BitSet();
    IntStream.range(0, size).filter(row -> random.nextDouble() < density).forEach(set::set);
    return set;
  }

  private static BitSet[] turned(BitSet[] sets, int size) {
    BitSet[] turned = new BitSet[size];
    for (int member = 0; member < size; member++) {
      turned[member] = new BitSet();
      for (int index = 0; index < sets.length; index++) {
        turned[member].set(index, sets[index].get(member));
      }
    }
    return turned;
  }

  private static RowSet packed(BitSet set) {
    return RowSet.ofWords(Arrays.copyOf(set.toLongArray(), 40));
  }

  private static byte[] written(Transactions data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(data);
    }
    return bytes.toByteArray();
  }

  private static Transactions read(byte[] bytes) throws IOException, ClassNotFoundException {
    return (Transactions) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
