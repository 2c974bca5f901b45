package lamp.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's generator under LAMP's conventions: ASCII alone, so that no terminal or encoding can
 * alter it; null for what is missing or not finite; and a line for each member of the outermost
 * object, and for each object in its arrays. The text reaches the writer in blocks, and the last of
 * it when the outermost object or array ends.
 */
public final class JsonWriter {
  private final JsonLayout layout = new JsonLayout();
  private final JsonGenerator json;

  /** Writes to {@code out}, which it neither flushes nor closes. */
  public JsonWriter(Writer out) throws IOException {
    json =
        JsonFactory.builder()
            .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
            .build()
            .createGenerator(out)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
            .setHighestNonEscapedChar('~')
            .setPrettyPrinter(layout);
  }

  /** Opens an object. */
  public JsonWriter beginObject() throws IOException {
    if (json.getOutputContext().inArray() && layout.parentBreaksLines()) {
      layout.breakLines();
    }
    json.writeStartObject();
    return this;
  }

  /** Opens an object that is laid out as the outermost is. */
  public JsonWriter beginSection() throws IOException {
    beginObject();
    layout.breakLines();
    return this;
  }

  /** Closes the open object. */
  public JsonWriter endObject() throws IOException {
    json.writeEndObject();
    return finishIfOutermost();
  }

  /** Opens an array. */
  public JsonWriter beginArray() throws IOException {
    json.writeStartArray();
    return this;
  }

  /** Closes the open array. */
  public JsonWriter endArray() throws IOException {
    json.writeEndArray();
    return finishIfOutermost();
  }

  /** Names the next value. */
  public JsonWriter name(String name) throws IOException {
    json.writeFieldName(name);
    return this;
  }

  /** A string, or null. */
  public JsonWriter value(@Nullable String value) throws IOException {
    json.writeString(value);
    return this;
  }

  /** A whole number. */
  public JsonWriter value(long value) throws IOException {
    json.writeNumber(value);
    return this;
  }

  /** A whole number, or null. */
  public JsonWriter value(OptionalInt value) throws IOException {
    return value.isPresent() ? value(value.getAsInt()) : nullValue();
  }

  /** A whole number, or null. */
  public JsonWriter value(OptionalLong value) throws IOException {
    return value.isPresent() ? value(value.getAsLong()) : nullValue();
  }

  /** A whole number, with all its digits. */
  public JsonWriter value(BigInteger value) throws IOException {
    json.writeNumber(value);
    return this;
  }

  /** A decimal number, with all its digits. */
  public JsonWriter value(BigDecimal value) throws IOException {
    json.writeNumber(value);
    return this;
  }

  /** A number; null if it is infinite or undefined, which JSON cannot say. */
  public JsonWriter value(double value) throws IOException {
    if (!Double.isFinite(value)) {
      return nullValue();
    }
    json.writeNumber(Numbers.shortest(value));
    return this;
  }

  /** True or false. */
  public JsonWriter value(boolean value) throws IOException {
    json.writeBoolean(value);
    return this;
  }

  /** Null. */
  public JsonWriter nullValue() throws IOException {
    json.writeNull();
    return this;
  }

  /** An array of strings. */
  public JsonWriter strings(Iterable<String> values) throws IOException {
    beginArray();
    for (String value : values) {
      value(value);
    }
    return endArray();
  }

  private JsonWriter finishIfOutermost() throws IOException {
    if (layout.depth() == 0) {
      json.writeRaw('\n');
      json.flush();
    }
    return this;
  }
}
