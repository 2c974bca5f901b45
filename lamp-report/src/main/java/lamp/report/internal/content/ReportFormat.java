package lamp.report.internal.content;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * One form that a report can take. A new one is a class that implements this, and a constant of
 * {@code Report.Format}. No method has a default, so a format that lacks a kind of report does not
 * compile.
 */
public interface ReportFormat {
  /** The endings of a file's name that stand for this format, the usual one first. */
  List<String> endings();

  /** Writes the report of one run, or of a threshold alone. */
  void write(Content content, Writer out) throws IOException;

  /** Writes the report of an outcome's classes, each against the rest. */
  void write(Classes classes, Writer out) throws IOException;

  /** Writes the report of a search for regions. */
  void write(RegionContent content, Writer out) throws IOException;
}
