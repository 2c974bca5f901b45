package lamp.api;

import java.io.Serializable;
import java.util.Arrays;

/** Numbered sets over one range of members, such as the rows of each item. Immutable. */
final class PackedSets implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long LOW_BIT_OF_EACH_BYTE = 0x0101010101010101L;
  private static final int BYTE_CAPACITY = 255;

  /** So many words' members are listed together, since their lists' ends stay in the cache. */
  private static final int BLOCK_WORDS = 8;

  private final RowSet[] sets;
  private final int memberCount;

  PackedSets(RowSet[] sets, int memberCount) {
    for (int index = 0; index < sets.length; index++) {
      int end = sets[index].end();
      if (end > memberCount) {
        throw new InputException(
            "Item " + index + " is in row " + (end - 1) + ", but there are " + memberCount + ".");
      }
    }
    this.sets = sets;
    this.memberCount = memberCount;
  }

  RowSet get(int index) {
    return sets[index];
  }

  int[] sizes() {
    int[] sizes = new int[sets.length];
    for (int index = 0; index < sizes.length; index++) {
      sizes[index] = sets[index].size();
    }
    return sizes;
  }

  /**
   * For each member, the number of sets that hold it. Bits are added eight at a time: byte b of
   * {@code lanes[k][w]} counts bit {@code 8b + k} of word w, and is emptied before it overflows.
   */
  int[] countsOfMembers() {
    int[] counts = new int[memberCount];
    long[][] lanes = new long[Byte.SIZE][(memberCount + 63) >>> 6];
    int pending = 0;
    for (RowSet set : sets) {
      long[] words = set.words();
      if (words == null) {
        count(set.list(), counts);
        continue;
      }
      for (int lane = 0; lane < Byte.SIZE; lane++) {
        add(words, lane, lanes[lane]);
      }
      if (++pending == BYTE_CAPACITY) {
        empty(lanes, counts);
        pending = 0;
      }
    }
    empty(lanes, counts);
    return counts;
  }

  private static void count(int[] members, int[] counts) {
    for (int member : members) {
      counts[member]++;
    }
  }

  private static void add(long[] words, int shift, long[] lane) {
    for (int word = 0; word < words.length; word++) {
      lane[word] += words[word] >>> shift & LOW_BIT_OF_EACH_BYTE;
    }
  }

  private static void empty(long[][] lanes, int[] counts) {
    for (int member = 0; member < counts.length; member++) {
      counts[member] += (int) (lanes[member & 7][member >>> 6] >>> (member & 56)) & 0xff;
    }
    for (long[] lane : lanes) {
      Arrays.fill(lane, 0);
    }
  }

  /** For each set, the list of its members. */
  RowLists listBySet() {
    int[] starts = RowLists.startsOf(sizes());
    int[] cells = new int[starts[sets.length]];
    int[] members = new int[memberCount];
    for (int index = 0; index < sets.length; index++) {
      System.arraycopy(members, 0, cells, starts[index], sets[index].copyTo(members));
    }
    return new RowLists(starts, cells);
  }

  /** For each member, the list of the sets that hold it, given how many do. */
  RowLists listByMember(int[] counts) {
    int[] starts = RowLists.startsOf(counts);
    int[] next = starts.clone();
    int[] cells = new int[starts[memberCount]];
    int[] taken = new int[sets.length];
    int wordCount = (memberCount + 63) >>> 6;
    // Each block visits every set, so sparse data gets few, large blocks.
    int blocks = Math.max(1, cells.length / Math.max(1, sets.length) / 32);
    int step = Math.max(BLOCK_WORDS, wordCount / blocks + 1);
    for (int from = 0; from < wordCount; from += step) {
      for (int index = 0; index < sets.length; index++) {
        long[] words = sets[index].words();
        if (words != null) {
          scatter(index, words, from, Math.min(words.length, from + step), next, cells);
        } else {
          taken[index] = scatter(index, sets[index].list(), taken[index], from + step, next, cells);
        }
      }
    }
    return new RowLists(starts, cells);
  }

  private static void scatter(int index, long[] words, int from, int to, int[] next, int[] cells) {
    for (int word = from; word < to; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        cells[next[word << 6 | Long.numberOfTrailingZeros(bits)]++] = index;
      }
    }
  }

  private static int scatter(
      int index, int[] members, int first, int endWord, int[] next, int[] cells) {
    int place = first;
    for (; place < members.length && members[place] >>> 6 < endWord; place++) {
      cells[next[members[place]]++] = index;
    }
    return place;
  }
}
