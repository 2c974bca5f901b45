package lamp.report.internal.content;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * One form that a report can take. A new one is a class that implements this, and a constant of
 * {@code Report.Format}.
 */
public interface ReportFormat {
  /** The endings of a file's name that stand for this format, the usual one first. */
  List<String> endings();

  /** Writes the report of any command: one run, or one for each class of an outcome. */
  void write(Runs runs, Writer out) throws IOException;
}
