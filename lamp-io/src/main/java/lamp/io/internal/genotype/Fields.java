package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.table.CellText;

/** A cursor over the fields of a person's line. There may be millions, so none is copied. */
final class Fields {
  final String line;

  /** Where the current field starts and ends. */
  int start;

  int end;

  Fields(String line) {
    this.line = line;
  }

  /** Moves to the next field, if there is one. */
  boolean advance() {
    start = end;
    while (start < line.length() && CellText.isSpace(line.charAt(start))) {
      start++;
    }
    end = start;
    while (end < line.length() && !CellText.isSpace(line.charAt(end))) {
      end++;
    }
    return end > start;
  }

  String text() {
    return line.substring(start, end);
  }

  /** The next fields, of which there may be fewer. */
  List<String> take(int count) {
    List<String> fields = new ArrayList<>();
    while (fields.size() < count && advance()) {
      fields.add(text());
    }
    return fields;
  }

  /** The number of fields in a line. */
  static int count(String line) {
    Fields fields = new Fields(line);
    int count = 0;
    while (fields.advance()) {
      count++;
    }
    return count;
  }
}
