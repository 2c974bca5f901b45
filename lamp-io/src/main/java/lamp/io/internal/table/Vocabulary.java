package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Distinct texts, numbered from 0 as they first appear, each with the line where it did.
 *
 * <p>The hash table holds bare numbers, at about 8 bytes a text. A map takes 56, which for a
 * million names fills a small heap.
 */
public final class Vocabulary {
  /** Up to this size a scan beats a hash table, and a wide table saves one for each column. */
  private static final int SMALL = 4;

  private static final int[] NO_SLOTS = {};

  private final List<String> texts = new ArrayList<>(2);
  private int[] lines = new int[2];

  /** Each text's number plus one, at its hash or the next free place. At most half are in use. */
  private int[] slots = NO_SLOTS;

  /** The text's number, new if need be. */
  public int code(String text, int line) {
    int slot = slots.length == 0 ? -1 : slotOf(text);
    int known = slot < 0 ? texts.indexOf(text) : slots[slot] - 1;
    if (known >= 0) {
      return known;
    }
    int code = texts.size();
    texts.add(text);
    if (code == lines.length) {
      lines = Arrays.copyOf(lines, 2 * code);
    }
    lines[code] = line;
    if (2 * code < slots.length) {
      slots[slot] = code + 1;
    } else if (code >= SMALL) {
      slots = new int[4 * code];
      for (int each = 0; each <= code; each++) {
        slots[slotOf(texts.get(each))] = each + 1;
      }
    }
    return code;
  }

  /** String's own hash gives many short names the same value. */
  static int hash(String text) {
    long hash = 0;
    for (int at = 0; at < text.length(); at++) {
      hash = (Long.rotateLeft(hash, 5) ^ text.charAt(at)) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  /** Where the text is, or would go. */
  private int slotOf(String text) {
    int mask = slots.length - 1;
    int slot = hash(text) & mask;
    while (slots[slot] != 0 && !texts.get(slots[slot] - 1).equals(text)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** The texts, by number. */
  public List<String> texts() {
    return texts;
  }

  /** The line where the text of this number first appears. */
  public int line(int code) {
    return lines[code];
  }
}
