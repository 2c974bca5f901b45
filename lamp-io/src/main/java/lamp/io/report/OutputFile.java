package lamp.io.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;

/**
 * Writes a file so that it appears whole or not at all.
 *
 * @deprecated use {@link lamp.report.OutputFile}
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("InlineMeSuggester")
public final class OutputFile {
  private OutputFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Contents {
    /** Writes it all, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  /** As {@link lamp.report.OutputFile#check}. */
  public static void check(Path file, Path... inputs) {
    lamp.report.OutputFile.check(file, inputs);
  }

  /** As {@link lamp.report.OutputFile#write}. */
  public static void write(Path file, Contents contents) {
    lamp.report.OutputFile.write(file, contents::writeTo);
  }
}
