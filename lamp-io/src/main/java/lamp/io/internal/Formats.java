package lamp.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.format.ArffFormat;
import lamp.io.internal.format.BasketFormat;
import lamp.io.internal.format.CsvFormat;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FimiFormat;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.FrameFormat;
import lamp.io.internal.format.InputFile;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.format.KmerFormat;
import lamp.io.internal.format.LibsvmFormat;
import lamp.io.internal.format.LongFormat;
import lamp.io.internal.format.RoaryFormat;
import lamp.io.internal.format.RtabFormat;
import lamp.io.internal.format.TsvFormat;
import lamp.io.internal.format.XlsxFormat;
import lamp.io.internal.genotype.BedFormat;
import lamp.io.internal.genotype.MafFormat;
import lamp.io.internal.genotype.PedFormat;
import lamp.io.internal.genotype.RawFormat;
import lamp.io.internal.genotype.VcfFormat;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/** The list of input formats, and the choice of one for a file. */
public final class Formats {
  /** In the order of help. Where two could answer to a file, the later one is asked first. */
  public static final List<InputFormat> ALL =
      List.of(
          new CsvFormat(),
          new TsvFormat(),
          new XlsxFormat(),
          new ArffFormat(),
          new BasketFormat(),
          new LongFormat(),
          new FimiFormat(),
          new LibsvmFormat(),
          new RtabFormat(),
          new RoaryFormat(),
          new KmerFormat(),
          new PedFormat(),
          new BedFormat(),
          new RawFormat(),
          new VcfFormat(),
          new MafFormat(),
          new FrameFormat());

  private Formats() {}

  /** Parses the data in the format that the user, its first bytes, its name or its text show. */
  static DataFile read(Path path, ReadContext context) {
    String choice = context.options().format;
    if (choice != null) {
      InputFormat format = named(choice);
      return new InputFile(context.open(format.mainFile(path)), context).readAs(format);
    }
    List<InputFormat> formats = new ArrayList<>(ALL);
    Collections.reverse(formats);
    Path main = path;
    for (InputFormat format : formats) {
      main = format.mainFile(main);
    }
    return recognise(new InputFile(context.open(main), context), formats);
  }

  private static InputFormat named(String name) {
    List<String> known = new ArrayList<>();
    for (InputFormat format : ALL) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
      known.add(format.name());
    }
    throw new InputException(
        "`format()` "
            + Words.quote(name)
            + " is not known. Choose from "
            + String.join(", ", known)
            + ".");
  }

  private static DataFile recognise(InputFile file, List<InputFormat> formats) {
    InputFormat byName = null;
    for (InputFormat format : formats) {
      if (format.matchesBytes(file.source())) {
        return file.readAs(format);
      } else if (byName == null && format.extensions().contains(file.source().extension())) {
        byName = format;
      }
    }
    if (byName != null) {
      return file.readAs(byName.isText() ? byHeader(file, formats, byName) : byName);
    }
    for (InputFormat format : formats) {
      DataFile plain = format.readIfPlain(file);
      if (plain != null) {
        FormatOption.check(format, file);
        return plain;
      }
    }
    return file.readAs(byHeader(file, formats, null));
  }

  private static InputFormat byHeader(
      InputFile file, List<InputFormat> formats, @Nullable InputFormat byName) {
    for (InputFormat format : formats) {
      if (format.matchesHeader(file.text(), file.options())) {
        return format;
      }
    }
    return byName != null ? byName : byLayout(file, formats);
  }

  /** Any text can be read as lists of names, so that is what remains. */
  private static InputFormat byLayout(InputFile file, List<InputFormat> formats) {
    for (InputFormat format : formats) {
      if (format.matchesLayout(file.text(), file.options())) {
        return format;
      }
    }
    return new BasketFormat();
  }
}
