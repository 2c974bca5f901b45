package lamp.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import lamp.api.InputException;
import lamp.report.internal.StagedFile;

/** Writes a file in UTF-8 so that it appears whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Contents {
    /** Writes it all, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  /**
   * Checks, before the work begins, that {@link #write} can write this file. Changes nothing.
   *
   * @param inputs files that must not be overwritten, under any name
   * @throws InputException if it cannot, with the reason
   */
  public static void check(Path file, Path... inputs) {
    try {
      StagedFile.refuseInputs(file, inputs);
      StagedFile.beside(file).close();
    } catch (IOException e) {
      throw StagedFile.failure(file, e);
    }
  }

  /**
   * Writes the file. An earlier one is replaced only once the new one is whole, and a failure or a
   * shutdown leaves no temporary file.
   *
   * @throws InputException if the file cannot be written
   */
  public static void write(Path file, Contents contents) {
    try (StagedFile staged = StagedFile.beside(file)) {
      contents.writeTo(staged.writer());
      staged.commit();
    } catch (IOException e) {
      throw StagedFile.failure(file, e);
    }
  }
}
