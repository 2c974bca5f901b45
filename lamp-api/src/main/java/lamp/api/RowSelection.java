package lamp.api;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Cuts sets down to some kept rows, and numbers each by its place among those. A word's kept bits
 * are gathered in six steps, by the parallel suffix method of Hacker's Delight: step k moves right
 * by 2^k each bit whose count of dropped rows below it has bit k set.
 */
final class RowSelection implements UnaryOperator<RowSet> {
  private static final int STEPS = 6;

  private final long[] kept;

  /** For each word, the number of kept rows before it; last, of all. */
  private final int[] before;

  /** For each word and step, the bits that move. */
  private final long[] moving;

  RowSelection(RowSet rows) {
    kept = new long[(rows.end() + 63) >>> 6];
    rows.addTo(kept);
    before = new int[kept.length + 1];
    moving = new long[STEPS * kept.length];
    for (int word = 0; word < kept.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(kept[word]);
      planMoves(word);
    }
  }

  private void planMoves(int word) {
    long held = kept[word];
    long dropped = ~held << 1;
    for (int step = 0; step < STEPS; step++) {
      long oddBelow = dropped;
      for (int shift = 1; shift < Long.SIZE; shift *= 2) {
        oddBelow ^= oddBelow << shift;
      }
      long moved = oddBelow & held;
      moving[STEPS * word + step] = moved;
      held = (held ^ moved) | moved >>> (1 << step);
      dropped &= ~oddBelow;
    }
  }

  @Override
  public RowSet apply(RowSet set) {
    long[] words = set.words();
    return words == null ? ofList(set.list()) : ofWords(words);
  }

  private RowSet ofList(int[] rows) {
    int[] places = new int[rows.length];
    int count = 0;
    for (int row : rows) {
      int word = row >>> 6;
      if (word < kept.length && (kept[word] >>> row & 1) != 0) {
        places[count++] = before[word] + Long.bitCount(kept[word] & ((1L << row) - 1));
      }
    }
    return RowSet.owning(count == places.length ? places : Arrays.copyOf(places, count));
  }

  private RowSet ofWords(long[] words) {
    long[] selected = new long[(before[kept.length] + 63) >>> 6];
    for (int word = 0, end = Math.min(words.length, kept.length); word < end; word++) {
      long bits = words[word] & kept[word];
      for (int step = 0; step < STEPS; step++) {
        long moved = bits & moving[STEPS * word + step];
        bits = (bits ^ moved) | moved >>> (1 << step);
      }
      int place = before[word];
      selected[place >>> 6] |= bits << place;
      if ((before[word + 1] - 1) >> 6 > place >> 6) {
        selected[(place >>> 6) + 1] |= bits >>> -place;
      }
    }
    return RowSet.owning(selected);
  }
}
