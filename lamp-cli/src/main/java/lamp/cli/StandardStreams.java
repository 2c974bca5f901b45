package lamp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lamp.report.Prose.NO_WIDTH;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lamp.report.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Standard output and standard error, both in UTF-8, and a status line that makes way for whatever
 * else is written.
 */
final class StandardStreams {
  private static final int USUAL_WIDTH = 80;
  private static final int LEAST_WIDTH = 20;

  private final OutputStream stdout;
  private final PrintStream stderr;
  private final Writer out = new BufferedWriter(new OutputStreamWriter(new Gate(), UTF_8), 1 << 15);
  private final int outWidth;
  private final int errWidth;
  private volatile boolean written;
  private volatile boolean sealed;
  private volatile @Nullable IOException failure;
  private boolean muted;
  private int statusLength;

  /** Takes each stream with its width in columns, which is {@link Prose#NO_WIDTH} for a pipe. */
  StandardStreams(OutputStream stdout, OutputStream stderr, int outWidth, int errWidth) {
    this.stdout = stdout;
    this.stderr = new PrintStream(stderr, true, UTF_8);
    this.outWidth = outWidth;
    this.errWidth = errWidth;
  }

  /** This process's streams, with the widths that the launcher or {@code COLUMNS} gives. */
  static StandardStreams ofProcess() {
    boolean console = System.getProperty("lamp.launcher") == null && hasConsole();
    int outWidth = width(System.getProperty("lamp.stdout.columns"), console);
    int errWidth = width(System.getProperty("lamp.stderr.columns"), console);
    return new StandardStreams(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        columns(System.getenv("COLUMNS"), outWidth),
        "dumb".equals(System.getenv("TERM")) ? NO_WIDTH : errWidth);
  }

  /** Java 22 to 24 offer a console even for pipes. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    int release = Runtime.version().feature();
    return (release < 22 || release > 24) && System.console() != null;
  }

  private static int width(@Nullable String told, boolean console) {
    return told != null || console ? columns(told, USUAL_WIDTH) : NO_WIDTH;
  }

  private static int columns(@Nullable String text, int otherwise) {
    if (text == null) {
      return otherwise;
    }
    try {
      int columns = Integer.parseInt(text);
      return columns > 0 ? Math.max(LEAST_WIDTH, columns) : otherwise;
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  /** Standard output, buffered. */
  Writer out() {
    return out;
  }

  /** The width of standard output. */
  int outWidth() {
    return outWidth;
  }

  /** The width of standard error. */
  int errWidth() {
    return errWidth;
  }

  /** Whether anything has left the buffer of standard output. */
  boolean written() {
    return written;
  }

  /** Why standard output could not be written, if that happened. */
  Optional<IOException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Lets nothing more reach standard output, and ends a line that was cut off on a terminal. */
  void seal() {
    sealed = true;
    if (written && outWidth != NO_WIDTH) {
      printError("\n");
    }
  }

  /** Lets nothing more reach standard error. */
  synchronized void mute() {
    muted = true;
  }

  /** Tells the user something, on standard error. The message may hold their text. */
  void tell(String message) {
    StringBuilder text = new StringBuilder();
    for (String line : ("lamp: " + Wording.CHOSEN.apply(message)).split("\n", -1)) {
      text.append(Prose.wrap(Prose.escape(line), errWidth));
    }
    printError(text.toString());
  }

  /** Writes to standard error as it is. */
  private synchronized void printError(String text) {
    if (muted) {
      return;
    }
    clearStatus();
    stderr.print(text);
    stderr.flush();
  }

  /** Standard error as a writer, with no buffer. */
  Writer err() {
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) {
        printError(new String(text, offset, length));
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }

  /** Replaces the status line, unless results are appearing on the same screen. */
  synchronized void showStatus(String line) {
    if (!sealed && !(written && outWidth != NO_WIDTH)) {
      stderr.print("\r" + line + " ".repeat(Math.max(0, statusLength - line.length())));
      stderr.flush();
      statusLength = line.length();
    }
  }

  synchronized void clearStatus() {
    if (statusLength > 0) {
      stderr.print("\r" + " ".repeat(errWidth - 1) + "\r");
      stderr.flush();
      statusLength = 0;
    }
  }

  /** Holds no lock while it writes, so a stalled reader cannot keep a run from being stopped. */
  private final class Gate extends OutputStream {
    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      written = true;
      if (sealed) {
        throw new CancellationException("The run was stopped.");
      }
      if (outWidth != NO_WIDTH) {
        clearStatus();
      }
      try {
        stdout.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
