package lamp.io.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Source;
import org.jspecify.annotations.Nullable;

/** The JSON that describes a frame. Keys that it does not know are skipped. */
final class FrameHeader {
  private final Source source;
  private final JsonParser json;
  private final List<Field> fields = new ArrayList<>();
  private int rowCount = -1;
  private @Nullable List<String> rowNames;

  /**
   * One column.
   *
   * @param sparse how many rows are listed; negative if each row has a value
   */
  record Field(String name, String type, List<String> levels, int sparse) {}

  private FrameHeader(Source source, JsonParser json) {
    this.source = source;
    this.json = json;
  }

  static FrameHeader parse(Source source, byte[] bytes) throws IOException {
    try (JsonParser json =
        new JsonFactory().createParser(new String(bytes, StandardCharsets.UTF_8))) {
      FrameHeader header = new FrameHeader(source, json);
      header.read();
      return header;
    } catch (JsonProcessingException e) {
      throw Frame.damaged(source, "its header is not valid JSON");
    }
  }

  private void read() throws IOException {
    expect(json.nextToken() == JsonToken.START_OBJECT, "an object");
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (key) {
        case "rows" -> rowCount = count();
        case "rowNames" -> rowNames = texts();
        case "columns" -> readFields();
        default -> json.skipChildren();
      }
    }
    expect(rowCount >= 0, "the number of rows");
    expect(rowNames == null || rowNames.size() == rowCount, "one name for each row");
  }

  private void readFields() throws IOException {
    expect(json.currentToken() == JsonToken.START_ARRAY, "a list of columns");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Limits.checkColumns(source, 0, fields.size() + 1);
      fields.add(field());
    }
  }

  private Field field() throws IOException {
    expect(json.currentToken() == JsonToken.START_OBJECT, "an object for each column");
    String name = "";
    String type = "";
    List<String> levels = List.of();
    int sparse = -1;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (key) {
        case "name" -> name = text();
        case "type" -> type = text();
        case "levels" -> levels = texts();
        case "sparse" -> sparse = count();
        default -> json.skipChildren();
      }
    }
    return new Field(name, type, levels, sparse);
  }

  private int count() throws IOException {
    expect(json.currentToken() == JsonToken.VALUE_NUMBER_INT && json.getIntValue() >= 0, "a count");
    return json.getIntValue();
  }

  private String text() throws IOException {
    expect(json.currentToken() == JsonToken.VALUE_STRING, "a string");
    return json.getText();
  }

  private List<String> texts() throws IOException {
    expect(json.currentToken() == JsonToken.START_ARRAY, "a list of strings");
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      texts.add(text());
    }
    return texts;
  }

  private void expect(boolean found, String what) {
    if (!found) {
      throw Frame.damaged(source, "its header lacks " + what);
    }
  }

  int rowCount() {
    return rowCount;
  }

  @Nullable List<String> rowNames() {
    return rowNames;
  }

  List<Field> fields() {
    return fields;
  }
}
