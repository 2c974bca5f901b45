package lamp.report.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import java.io.IOException;
import java.util.BitSet;

/** The white space of JSON: an object or array is on one line, or gives each member a line. */
final class JsonLayout implements PrettyPrinter {
  /** By depth, from 1: whether the open object or array gives each member a line. */
  private final BitSet broken = new BitSet();

  private int depth;

  /** The number of open objects and arrays. */
  int depth() {
    return depth;
  }

  /** Gives a line to each further member of the open object or array. */
  void breakLines() {
    broken.set(depth);
  }

  /** Whether what holds the open object or array gives each member a line. */
  boolean parentBreaksLines() {
    return depth > 1 && broken.get(depth - 1);
  }

  @Override
  public void writeRootValueSeparator(JsonGenerator json) {}

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    open(json, '{');
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    beforeFirst(json);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(':');
    json.writeRaw(' ');
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    beforeNext(json);
  }

  @Override
  public void writeEndObject(JsonGenerator json, int members) throws IOException {
    close(json, '}');
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    open(json, '[');
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    beforeFirst(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    beforeNext(json);
  }

  @Override
  public void writeEndArray(JsonGenerator json, int members) throws IOException {
    close(json, ']');
  }

  private void open(JsonGenerator json, char bracket) throws IOException {
    json.writeRaw(bracket);
    broken.set(++depth, depth == 1);
  }

  private void beforeFirst(JsonGenerator json) throws IOException {
    if (broken.get(depth)) {
      newLine(json, depth);
    }
  }

  private void beforeNext(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    if (broken.get(depth)) {
      newLine(json, depth);
    } else {
      json.writeRaw(' ');
    }
  }

  private void close(JsonGenerator json, char bracket) throws IOException {
    if (broken.get(depth--)) {
      newLine(json, depth);
    }
    json.writeRaw(bracket);
  }

  private static void newLine(JsonGenerator json, int indent) throws IOException {
    json.writeRaw('\n');
    for (int space = 0; space < 2 * indent; space++) {
      json.writeRaw(' ');
    }
  }
}
