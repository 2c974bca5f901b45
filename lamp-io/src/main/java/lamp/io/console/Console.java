package lamp.io.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lamp.report.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and standard error, both in UTF-8.
 *
 * @deprecated A program should own its streams. {@link Prose} lays out text for them.
 */
@Deprecated(since = "1.2.0")
public final class Console {
  private final Writer out;
  private final PrintWriter err;
  private final int outWidth;
  private final int errWidth;
  private volatile boolean written;
  private volatile boolean sealed;
  private volatile boolean muted;
  private volatile @Nullable IOException failure;

  /** Takes each stream with its width in columns, which is {@link Prose#NO_WIDTH} for a pipe. */
  public Console(OutputStream stdout, OutputStream stderr, int outWidth, int errWidth) {
    out = new BufferedWriter(new OutputStreamWriter(new Watched(stdout), UTF_8), 1 << 15);
    err =
        new PrintWriter(stderr, false, UTF_8) {
          @Override
          public void write(String text, int offset, int length) {
            write(text.toCharArray(), offset, length);
          }

          @Override
          public void write(char[] text, int offset, int length) {
            super.write(text, offset, muted ? 0 : length);
            flush();
          }

          @Override
          public void write(int character) {
            write(String.valueOf((char) character));
          }

          @Override
          public void close() {}
        };
    this.outWidth = outWidth;
    this.errWidth = errWidth;
  }

  /** This process's streams, as wide as {@code COLUMNS} says. */
  @SuppressWarnings("SystemConsoleNull")
  public static Console ofProcess() {
    int usual = System.console() == null ? Prose.NO_WIDTH : 80;
    Integer told = Ints.tryParse(System.getenv().getOrDefault("COLUMNS", ""));
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        told != null && told > 0 ? Math.max(20, told) : usual,
        "dumb".equals(System.getenv("TERM")) ? Prose.NO_WIDTH : usual);
  }

  /** Standard output, buffered. */
  public Writer out() {
    return out;
  }

  /** Standard error as a writer, with no buffer. */
  public Writer err() {
    return err;
  }

  /** The width of standard output. */
  public int outWidth() {
    return outWidth;
  }

  /** The width of standard error. */
  public int errWidth() {
    return errWidth;
  }

  /** Whether anything has left the buffer of standard output. */
  public boolean written() {
    return written;
  }

  /** Why standard output could not be written, if that happened. */
  public Optional<IOException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Lets nothing more reach standard output, and ends a line that was cut off on a terminal. */
  public void seal() {
    sealed = true;
    err.write(written && outWidth != Prose.NO_WIDTH ? "\n" : "");
  }

  /** Tells the user something, on standard error. The message may hold their text. */
  public synchronized void tell(String message) {
    for (String line : ("lamp: " + message).split("\n", -1)) {
      err.write(Prose.wrap(Prose.escape(line), errWidth));
    }
  }

  void mute() {
    muted = true;
  }

  private final class Watched extends OutputStream {
    private final OutputStream stream;

    Watched(OutputStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      written = true;
      if (sealed) {
        throw new CancellationException("The run was stopped.");
      }
      try {
        stream.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
