package lamp.io.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import lamp.io.Reading;
import lamp.stats.RegionResult;
import lamp.stats.Result;
import lamp.stats.Threshold;

/**
 * A result, ready to be written.
 *
 * @deprecated use {@link lamp.report.Report}
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("InlineMeSuggester")
public final class Report {
  private final lamp.report.Report current;

  private Report(lamp.report.Report current) {
    this.current = current;
  }

  /** The forms that a report can take. */
  public enum Format {
    /** A summary and an aligned table. */
    TEXT,
    /** One object. */
    JSON,
    /** A table, separated by tabs. */
    TSV,
    /** A table, separated by commas. */
    CSV,
    /** One page with tables and figures. */
    HTML;

    /** The format that the ending of a file's name stands for. */
    public static Format of(Path file) {
      return valueOf(lamp.report.Report.Format.of(file).name());
    }

    /** The usual ending of each format, as a phrase. */
    public static String endings() {
      return lamp.report.Report.Format.endings();
    }

    lamp.report.Report.Format current() {
      return lamp.report.Report.Format.valueOf(name());
    }
  }

  /** The report of a run. */
  public static Report of(Result result) {
    return new Report(lamp.report.Report.of(result));
  }

  /** The report of a threshold alone. */
  public static Report of(Threshold threshold) {
    return new Report(lamp.report.Report.of(threshold));
  }

  /** The report of a search for regions. */
  public static Report of(RegionResult result) {
    return new Report(lamp.report.Report.of(result));
  }

  /** As {@link lamp.report.Report#ofClasses}. */
  public static Report ofClasses(List<Result> results) {
    return new Report(lamp.report.Report.ofClasses(results));
  }

  /** As {@link lamp.report.Report#version}. */
  public static String version() {
    return lamp.report.Report.version();
  }

  /** As {@link lamp.report.Report#input}. */
  public Report input(Reading reading) {
    return new Report(current.input(reading));
  }

  /** As {@link lamp.report.Report#options}. */
  public Report options(List<String> arguments) {
    return new Report(current.options(arguments));
  }

  /** As {@link lamp.report.Report#rowIds}. */
  public Report rowIds() {
    return new Report(current.rowIds());
  }

  /** As {@link lamp.report.Report#top}. */
  public Report top(int count) {
    return new Report(current.top(count));
  }

  /** As {@link lamp.report.Report#width}. */
  public Report width(int columns) {
    return new Report(current.width(columns));
  }

  /** Writes the report, and flushes the writer without closing it. */
  public void write(Writer out, Format format) throws IOException {
    current.write(out, format.current());
  }

  /** Writes a file, in the format that its ending stands for. */
  public void write(Path file) {
    current.write(file);
  }

  /** As {@link lamp.report.Report#checkWritable}. */
  public static void checkWritable(Path file, Path... inputs) {
    lamp.report.Report.checkWritable(file, inputs);
  }
}
