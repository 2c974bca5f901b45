package lamp.io;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;

/** Feeds bytes to a reader as a pipe would. */
final class StandardInput {
  private StandardInput() {}

  static Reading read(DataReader reader, byte[] bytes) {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(bytes));
    try {
      return reader.inspect(Path.of("-"));
    } finally {
      System.setIn(original);
    }
  }
}
