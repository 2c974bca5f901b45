package lamp.io;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a frame as the clients do. */
final class FrameBytes {
  private final Map<String, Object> header = new LinkedHashMap<>();
  private final List<Map<String, Object>> columns = new ArrayList<>();
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  FrameBytes(int rows) {
    header.put("rows", rows);
    header.put("columns", columns);
  }

  FrameBytes rowNames(List<String> names) {
    header.put("rowNames", names);
    return this;
  }

  FrameBytes doubles(String name, String type, double... values) {
    columns.add(new LinkedHashMap<>(Map.of("name", name, "type", type)));
    ByteBuffer bytes = buffer(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    body.writeBytes(bytes.array());
    return this;
  }

  FrameBytes ints(String name, String type, List<String> levels, int... values) {
    columns.add(new LinkedHashMap<>(Map.of("name", name, "type", type, "levels", levels)));
    write(values);
    return this;
  }

  FrameBytes sparse(String name, int[] rows, double... values) {
    write(rows);
    doubles(name, "number", values);
    columns.get(columns.size() - 1).put("sparse", rows.length);
    return this;
  }

  private void write(int[] values) {
    ByteBuffer bytes = buffer(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    body.writeBytes(bytes.array());
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  byte[] bytes() {
    byte[] json = new Gson().toJson(header).getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes("LAMPFRAME1\n".getBytes(StandardCharsets.US_ASCII));
    all.writeBytes(buffer(Integer.BYTES).putInt(json.length).array());
    all.writeBytes(json);
    all.writeBytes(body.toByteArray());
    return all.toByteArray();
  }
}
