package lamp.io.internal.format;

import lamp.api.InputException;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Records;
import lamp.io.internal.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** The data file before it is parsed. Its text is checked at most once, and only if asked for. */
public final class InputFile {
  private final Source source;
  private final ReadContext context;
  private @Nullable Text text;

  /** Wraps a file that the context has opened. */
  public InputFile(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
  }

  /** Its bytes. */
  public Source source() {
    return source;
  }

  /** The reading that it is part of. */
  public ReadContext context() {
    return context;
  }

  /** What the user chose. */
  public Options options() {
    return context.options();
  }

  /** Its text. The first call reads the whole file, and refuses one that is not text. */
  public Text text() {
    if (text == null) {
      text = Text.of(source, context);
    }
    return text;
  }

  /**
   * The result of parsing it, in the encoding of its text; "binary" if that was never asked for.
   */
  public DataFile parsedAs(InputFormat format, Parsed parsed) {
    return new DataFile(source, format, text == null ? "binary" : text.encoding(), parsed);
  }

  /** Refuses the options that the format does not take, and parses the file. */
  public DataFile readAs(InputFormat format) {
    FormatOption.check(format, this);
    return format.read(this);
  }

  /** The rows of a text, or of a workbook's sheet. */
  public Records records(InputFormat format) {
    if (!XlsxFormat.isWorkbook(source)) {
      FormatOption.SHEET.refuseIfGiven(format, this);
      return Delimited.open(text());
    }
    return sheet(format);
  }

  /** The rows of the sheet that the user chose, or else of the first that holds a table. */
  public Records sheet(InputFormat format) {
    Options options = options();
    if (options.encoding != null && options.labels == null && options.covariateFile == null) {
      throw inapplicable("encoding", format, "a workbook is not text");
    }
    return Workbook.open(source, context, options.sheet);
  }

  InputException inapplicable(String setting, InputFormat format, String reason) {
    return source.error(
        Words.setting(setting, "")
            + " does not apply to a file read as "
            + format.name()
            + ": "
            + reason
            + ". Leave it out, or give another `format()`.");
  }
}
