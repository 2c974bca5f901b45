package lamp.io.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds which texts spell the same value. Only the hashes of their keys are kept: the keys of a
 * million names would take as much memory as the names.
 */
final class ValueKeys {
  private final List<String> texts;
  private final @Nullable Notation notation;
  private final boolean keepCase;
  private final int[] hashes;

  /**
   * A text's number plus one, at its key's hash or the next free place. At most half are in use.
   */
  private final int[] slots;

  ValueKeys(List<String> texts, @Nullable Notation notation, boolean keepCase) {
    this.texts = texts;
    this.notation = notation;
    this.keepCase = keepCase;
    hashes = new int[texts.size()];
    slots = new int[2 * texts.size() + 1];
  }

  /**
   * The number that this text is, in its plain form; null if it is none, or the texts are names.
   */
  @Nullable String number(int code) {
    return notation == null ? null : notation.prefer(texts.get(code));
  }

  /** The first text asked about that has the same value as this one, whose number is given. */
  int firstAlike(int code, @Nullable String number) {
    String key = key(code, number);
    hashes[code] = Vocabulary.hash(key);
    int slot = Math.floorMod(hashes[code], slots.length);
    for (; slots[slot] != 0; slot = (slot + 1) % slots.length) {
      int other = slots[slot] - 1;
      if (hashes[other] == hashes[code] && key(other, number(other)).equals(key)) {
        return other;
      }
    }
    slots[slot] = code + 1;
    return code;
  }

  private String key(int code, @Nullable String number) {
    if (number != null) {
      return number;
    }
    String text = CellText.withoutZeroFraction(texts.get(code));
    return keepCase ? text : CellText.key(text);
  }
}
