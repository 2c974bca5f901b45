package lamp.io.internal.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import lamp.api.InputException;
import org.jspecify.annotations.Nullable;

/** A file known to be whole, non-empty text within the limits, with its encoding. */
public final class Text {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARACTERS = 1 << 20;

  private final Source source;
  private final Charset charset;
  private final boolean mixed;
  private @Nullable List<String> sample;

  private Text(Source source, Charset charset, boolean mixed) {
    this.mixed = mixed;
    this.source = source;
    this.charset = charset;
  }

  /**
   * Checks the whole file and settles its encoding: the one that its first bytes show, else UTF-8
   * if it is valid as such, else the user's, else Windows-1252 for the lines that are not UTF-8.
   */
  public static Text of(Source source, ReadContext context) {
    Charset chosen = chosen(context.options().encoding);
    Charset marked = marked(source);
    Text text = new Text(source, marked == null ? StandardCharsets.UTF_8 : marked, false);
    TextScan scan = TextScan.of(text, context.options().monitor);
    if (scan.firstUndecodedLine() > 0
        && marked == null
        && (chosen != null || !scan.hasNonAscii())) {
      int line = scan.firstUndecodedLine();
      text = new Text(source, chosen != null ? chosen : legacy(), false);
      scan = TextScan.of(text, context.options().monitor);
      if (chosen == null) {
        context.notice(
            source,
            "Line "
                + line
                + " is not UTF-8, so the file was read as Windows-1252."
                + " If names look wrong, give `encoding()`.");
      }
    }
    if (scan.firstUndecodedLine() > 0
        && chosen == null
        && text.charset.equals(StandardCharsets.UTF_8)) {
      context.notice(
          source,
          ("Some lines, the first being line " + scan.firstUndecodedLine() + ", are not UTF-8.")
              + " Those were read as Windows-1252. If names look wrong, give `encoding()`.");
      text = new Text(source, StandardCharsets.UTF_8, true);
      scan = TextScan.of(text, context.options().monitor);
    }
    if (scan.firstUndecodedLine() > 0) {
      throw source.error(
          scan.firstUndecodedLine(),
          "Some bytes are not valid "
              + text.encoding()
              + ". Save the file as UTF-8, or name its encoding with `encoding()`.");
    }
    if (chosen != null && !chosen.equals(text.charset) && scan.hasNonAscii()) {
      context.notice(
          source, "The file is " + text.encoding() + ", so `encoding()` was not used for it.");
    }
    return text;
  }

  private static @Nullable Charset chosen(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Words.setting("encoding", Words.quote(String.valueOf(name)))
              + " is not known. Try a name such as windows-1250 or Shift_JIS.",
          e);
    }
  }

  private static @Nullable Charset marked(Source source) {
    if (source.startsWith(0xef, 0xbb, 0xbf)) {
      return StandardCharsets.UTF_8;
    } else if (source.startsWith(0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (source.startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (source.startsWith(0xff, 0xfe) || zeroInOneHalf(source.head(), 1)) {
      return StandardCharsets.UTF_16LE;
    } else if (source.startsWith(0xfe, 0xff) || zeroInOneHalf(source.head(), 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /** UTF-16 without a mark: most byte pairs have a zero at this offset, and not at the other. */
  private static boolean zeroInOneHalf(byte[] head, int offset) {
    int pairs = 0;
    for (int at = 0; at + 1 < head.length; at += 2) {
      if (head[at + offset] == 0 && head[at + 1 - offset] != 0) {
        pairs++;
      }
    }
    return pairs > head.length / 4;
  }

  static Charset legacy() {
    return Charset.forName("windows-1252");
  }

  static CharsetDecoder decoder(Charset charset) {
    return charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE)
        .replaceWith(String.valueOf(TextScan.UNDECODED));
  }

  /** The file. */
  public Source source() {
    return source;
  }

  /** The name of the encoding. */
  public String encoding() {
    return charset.name();
  }

  /** The characters, without a byte-order mark. */
  public BufferedReader reader() throws IOException {
    BufferedReader reader =
        new BufferedReader(
            mixed
                ? new MixedLines(source.open())
                : new InputStreamReader(source.open(), decoder(charset)));
    try {
      reader.mark(1);
      if (reader.read() != '\uFEFF') {
        reader.reset();
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** The lines, whether they end in LF, CRLF or CR. */
  public Lines lines() {
    try {
      return new Lines(source, reader());
    } catch (IOException e) {
      throw source.failed(e, 1);
    }
  }

  /** The first lines that are not blank, from which to recognise the layout. */
  public List<String> sample() {
    if (sample == null) {
      List<String> first = new ArrayList<>();
      try (Lines lines = lines()) {
        long size = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
          if (!line.isBlank()) {
            first.add(line);
            size += line.length();
          }
          if (first.size() == SAMPLE_LINES || (size > SAMPLE_CHARACTERS && first.size() > 2)) {
            break;
          }
        }
      }
      sample = first;
    }
    return sample;
  }
}
