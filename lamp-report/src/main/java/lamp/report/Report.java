package lamp.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import lamp.api.InputException;
import lamp.report.input.Provenance;
import lamp.report.internal.Version;
import lamp.report.internal.content.Presentation;
import lamp.report.internal.content.ReportFormat;
import lamp.report.internal.content.Runs;
import lamp.report.internal.data.DelimitedFormat;
import lamp.report.internal.data.JsonFormat;
import lamp.report.internal.data.MemberRows;
import lamp.report.internal.html.HtmlFormat;
import lamp.report.internal.text.TextFormat;
import lamp.stats.Preset;
import lamp.stats.RegionResult;
import lamp.stats.Result;
import lamp.stats.Threshold;

/**
 * A result, ready to be written. Immutable: each option returns a changed copy.
 *
 * <pre>{@code
 * Report.of(result).input(reading).write(Path.of("result.html"));
 * }</pre>
 */
public final class Report {
  private static final int LEAST_WIDTH = 20;

  private final Threshold threshold;

  /** None for a threshold alone, and several for the classes of an outcome. */
  private final List<Result> results;

  private final Presentation presentation;

  /** The forms that a report can take. */
  public enum Format {
    /** A summary and an aligned table, for a terminal or a .txt file. */
    TEXT(new TextFormat()),
    /** One object, with names exactly as they were read. */
    JSON(new JsonFormat()),
    /** A header and a row for each pattern, separated by tabs. */
    TSV(new DelimitedFormat('\t', ".tsv")),
    /** The same, separated by commas. */
    CSV(new DelimitedFormat(',', ".csv")),
    /** One page with tables and figures, which works offline. */
    HTML(new HtmlFormat()),
    ;

    @SuppressWarnings("ImmutableEnumChecker") // a format holds no state
    private final ReportFormat writer;

    Format(ReportFormat writer) {
      this.writer = writer;
    }

    /**
     * The format that the ending of a file's name stands for.
     *
     * @throws InputException if there is none
     */
    public static Format of(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      for (Format format : values()) {
        for (String ending : format.writer.endings()) {
          if (name.endsWith(ending)) {
            return format;
          }
        }
      }
      throw new InputException(
          "Cannot tell which format to write to "
              + file
              + ". End its name with "
              + endings()
              + ".");
    }

    /** The usual ending of each format, as a phrase that ends in "or .html". */
    public static String endings() {
      List<String> endings = new ArrayList<>();
      for (Format format : values()) {
        endings.add(format.writer.endings().get(0));
      }
      String last = endings.remove(endings.size() - 1);
      return String.join(", ", endings) + " or " + last;
    }
  }

  private Report(Threshold threshold, List<Result> results, Presentation presentation) {
    this.threshold = threshold;
    this.results = results;
    this.presentation = presentation;
  }

  /**
   * The report of any search, or of applied patterns. The result must stay open until the report
   * has been written.
   */
  public static Report of(Result result) {
    return new Report(result.threshold(), List.of(result), Presentation.DEFAULT);
  }

  /** The report of a threshold alone, with what plain Bonferroni would cost. */
  public static Report of(Threshold threshold) {
    return new Report(threshold, List.of(), Presentation.DEFAULT);
  }

  /** The report of a search for regions: its clusters or, if it lists them, the regions. */
  public static Report of(RegionResult result) {
    return of(result.result());
  }

  /**
   * One report of an outcome's classes, each against the rest. The results must stay open until it
   * has been written.
   *
   * @param results what {@link lamp.stats.Lamp#runEach} or {@link lamp.stats.Lamp#applyEach}
   *     returned
   * @throws IllegalArgumentException unless they are all the results of one such call, and at least
   *     two
   */
  public static Report ofClasses(List<Result> results) {
    boolean whole = results.size() > 1;
    for (Result result : results) {
      whole &=
          result.preset() == results.get(0).preset()
              && (result.preset() == Preset.APPLY
                  || result.threshold().classes() == results.size());
    }
    if (!whole) {
      throw new IllegalArgumentException(
          "A report of classes takes all the results of one Lamp.runEach on two or more classes.");
    }
    return new Report(results.get(0).threshold(), List.copyOf(results), Presentation.DEFAULT);
  }

  /** LAMP's version, as reports record it; {@code unpackaged} outside its jar. */
  public static String version() {
    return Version.current();
  }

  /** Names the files that were read. JSON and HTML also record their SHA-256 and notices. */
  public Report input(Provenance reading) {
    return with(presentation.withReading(reading));
  }

  /** Records the command's arguments, as they were typed, in JSON and HTML. */
  public Report options(List<String> arguments) {
    return with(presentation.withOptions(List.copyOf(arguments)));
  }

  /**
   * Passes LAMP's own sentences through this function: notices, warnings, hints, and why a search
   * stopped or found nothing. They name a setting by its Java method between backticks, such as
   * {@code `maxArity(3)`}, which a program may want to put in its own terms.
   */
  public Report wording(UnaryOperator<String> rewrite) {
    return with(presentation.withWording(rewrite));
  }

  /** Adds the ids of the rows behind each pattern. */
  public Report rowIds() {
    return with(presentation.withRowIds());
  }

  /**
   * Shows at most so many of the listed findings, or so many of each size if they are grouped by
   * size. The totals stay those of the whole result. Default: all that it lists.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Report top(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("A report cannot show " + count + " patterns.");
    }
    return with(presentation.withTop(count));
  }

  /** Fits text into this many columns, or 20 if it is fewer. Default: 120. */
  public Report width(int columns) {
    return with(presentation.withWidth(Math.max(LEAST_WIDTH, columns)));
  }

  /** Writes the report, and flushes the writer without closing it. */
  public void write(Writer out, Format format) throws IOException {
    format.writer.write(new Runs(threshold, results, presentation), out);
    out.flush();
  }

  /**
   * Writes a .tsv, .csv, .json, .html or .txt file in UTF-8. An earlier file is replaced only once
   * the new one is whole, and a failure or a shutdown leaves no temporary file.
   *
   * @throws InputException if the name has another ending, or the file cannot be written
   */
  public void write(Path file) {
    Format format = Format.of(file);
    OutputFile.write(file, out -> write(out, format));
  }

  /**
   * Checks, before the work begins, that {@link #write(Path)} can write this file. Changes nothing.
   *
   * @param inputs files that must not be overwritten, under any name
   * @throws InputException if it cannot, with the reason
   */
  public static void checkWritable(Path file, Path... inputs) {
    OutputFile.check(file, inputs);
    Format.of(file);
  }

  /**
   * Writes a .tsv or .csv table with a line for each row of the data: its id, and for each pattern
   * 1 if the row holds it, 0 if not, and nothing if that is not known. The patterns are the leads;
   * or the listed ones, if there are no leads or all combinations are listed.
   *
   * @throws InputException if the name has another ending, or the file cannot be written
   */
  public void writeMembers(Path file) {
    MemberRows members = new MemberRows(new Runs(threshold, results, presentation));
    char separator = separatorOfMembers(file);
    OutputFile.write(file, out -> members.write(separator, out));
  }

  /**
   * As {@link #checkWritable}, for {@link #writeMembers}.
   *
   * @throws InputException if it cannot be written, with the reason
   */
  public static void checkMembers(Path file, Path... inputs) {
    OutputFile.check(file, inputs);
    separatorOfMembers(file);
  }

  private static char separatorOfMembers(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".tsv") && !name.endsWith(".csv")) {
      throw new InputException(
          "The members go into a table. End the name " + file + " with .tsv or .csv.");
    }
    return name.endsWith(".csv") ? ',' : '\t';
  }

  private Report with(Presentation changed) {
    return new Report(threshold, results, changed);
  }
}
