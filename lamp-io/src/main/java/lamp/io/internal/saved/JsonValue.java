package lamp.io.internal.saved;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.InputException;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import org.jspecify.annotations.Nullable;

/** A value of a JSON file that knows its line, and refuses to be taken for what it is not. */
final class JsonValue {
  static final int DEPTH = 20;
  static final int CHARACTERS = 500_000_000;
  static final int VALUES = 5_000_000;
  static final int STRING = 100_000;

  private final Source source;
  private final String key;
  private final int line;
  private final JsonToken token;
  private String text = "";
  private Map<String, JsonValue> members = Map.of();
  private List<JsonValue> elements = List.of();

  private JsonValue(Source source, String key, int line, JsonToken token) {
    this.source = source;
    this.key = key;
    this.line = line;
    this.token = token;
  }

  /** Reads the file's one value. Of each object, only the members of these keys are kept. */
  static JsonValue read(Text file, Set<String> keys) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(DEPTH)
            .maxDocumentLength(CHARACTERS)
            .maxStringLength(STRING)
            .maxNumberLength(STRING)
            .build();
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(limits).build();
    Source source = file.source();
    try (JsonParser parser = factory.createParser(file.reader())) {
      return new Tree(source, parser, keys).whole();
    } catch (IOException e) {
      throw source.failed(e, 0);
    }
  }

  private static final class Tree {
    private final Source source;
    private final JsonParser parser;
    private final Set<String> keys;
    private int kept;

    Tree(Source source, JsonParser parser, Set<String> keys) {
      this.source = source;
      this.parser = parser;
      this.keys = keys;
    }

    JsonValue whole() throws IOException {
      try {
        parser.nextToken();
        JsonValue root = value("the result");
        if (parser.nextToken() != null) {
          throw refusal("More follows the end of the result. Keep one result in a file.");
        }
        return root;
      } catch (StreamConstraintsException e) {
        throw refusal(
            ("The JSON is past a limit: " + DEPTH + " levels of nesting, " + STRING)
                + (" characters in a value, or " + CHARACTERS + " in all.")
                + " Give a result as LAMP wrote it, with a smaller `top()` if need be.");
      } catch (JsonProcessingException e) {
        throw refusal(
            "The JSON breaks off or is damaged at character "
                + parser.currentLocation().getColumnNr()
                + ". Give a result as LAMP wrote it, in full.");
      }
    }

    private JsonValue value(String key) throws IOException {
      if (++kept > VALUES) {
        throw refusal(
            ("The patterns hold more than " + VALUES + " values, the limit.")
                + " Write the result with a smaller `top()`.");
      }
      JsonToken token = parser.currentToken();
      if (token == null) {
        throw refusal("The file holds no result. Check that it was written in full.");
      }
      JsonValue value =
          new JsonValue(source, key, parser.currentTokenLocation().getLineNr(), token);
      if (token == JsonToken.START_OBJECT) {
        value.members = new HashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          parser.nextToken();
          if (keys.contains(name)) {
            value.members.put(name, value(name));
          } else {
            parser.skipChildren();
          }
        }
      } else if (token == JsonToken.START_ARRAY) {
        value.elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          value.elements.add(value(key));
        }
      } else {
        value.text = parser.getText();
      }
      return value;
    }

    private InputException refusal(String message) {
      return source.error(parser.currentLocation().getLineNr(), message);
    }
  }

  /** The member of this key, which is absent if this value is absent or has none. */
  JsonValue get(String name) {
    require(token == JsonToken.START_OBJECT || isAbsent(), "an object");
    JsonValue member = members.get(name);
    return member != null ? member : new JsonValue(source, name, line, JsonToken.VALUE_NULL);
  }

  boolean isAbsent() {
    return token == JsonToken.VALUE_NULL;
  }

  boolean isNumber() {
    return token.isNumeric();
  }

  /** The elements; none if the value is absent. */
  List<JsonValue> list() {
    require(token == JsonToken.START_ARRAY || isAbsent(), "a list");
    return elements;
  }

  /** The elements' texts. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (JsonValue element : list()) {
      texts.add(element.text());
    }
    return texts;
  }

  /** A string, or a number or truth value as it is written. */
  String text() {
    require(token.isScalarValue() && !isAbsent(), "text");
    return text;
  }

  @Nullable String textIfAny() {
    return isAbsent() ? null : text();
  }

  double number() {
    require(isNumber() && Double.isFinite(Double.parseDouble(text)), "a number");
    return Double.parseDouble(text);
  }

  /** An error at this value. */
  InputException error(String fault) {
    return source.error(line, fault + " Give a result as LAMP wrote it.");
  }

  private void require(boolean met, String what) {
    if (!met) {
      throw error("'" + key + "' must be " + what + ".");
    }
  }
}
