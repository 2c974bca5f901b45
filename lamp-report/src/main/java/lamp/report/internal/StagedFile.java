package lamp.report.internal;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import lamp.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that takes its target's place once it is whole. Closing it sooner, from any
 * thread, deletes it, and so does a shutdown of the JVM, as on Ctrl-C.
 */
public final class StagedFile implements Closeable {
  private static final int MOST_LINKS = 40;
  private static final int BYTES_A_WRITE = 1 << 17;

  private final Path target;
  private final Path temporary;
  private final Thread hook = new Thread(new Discard(), "lamp-discard-output");
  private @Nullable FileChannel channel;
  private @Nullable Writer writer;
  private boolean discarded;

  private StagedFile(Path target) {
    this.target = target;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".lamp-" + unique + ".tmp");
  }

  /** Starts a file that will replace this one or, if it is a link, the file that it points to. */
  public static StagedFile beside(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("it is a loop of links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    boolean exists = checkReplaceable(target);
    StagedFile staged = new StagedFile(target);
    try {
      staged.open(exists);
    } catch (IOException e) {
      staged.close();
      throw e;
    }
    return staged;
  }

  /** Fails if the file is one of the inputs, under any name. */
  public static void refuseInputs(Path file, Path... inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new IOException("it is an input of this run");
      }
    }
  }

  /** The failure, in words for a user. */
  public static InputException failure(Path file, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      reason = refusal.getReason();
    }
    return new InputException(
        "Cannot write " + file + (reason == null ? "" : ": " + reason) + ". Choose another path.",
        cause);
  }

  /** Where the content goes, as UTF-8. */
  public synchronized Writer writer() throws IOException {
    if (writer == null) {
      CharsetEncoder encoder =
          StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
      // Channels.newWriter would drop the rest of a short write; this stream writes until it fails.
      OutputStream bytes = Channels.newOutputStream(channel());
      writer =
          new BufferedWriter(
              new OutputStreamWriter(new BufferedOutputStream(bytes, BYTES_A_WRITE), encoder));
    }
    return writer;
  }

  /** Puts the content on the disk, and then in the target's place. */
  public void commit() throws IOException {
    writer().flush();
    channel().force(false);
    synchronized (this) {
      channel().close();
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook will find nothing left to delete.
    }
  }

  private static boolean checkReplaceable(Path target) throws IOException {
    BasicFileAttributes existing;
    try {
      existing = Files.readAttributes(target, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException absent) {
      return false;
    }
    if (!existing.isRegularFile()) {
      throw new IOException(existing.isDirectory() ? "it is a folder" : "it is not a plain file");
    }
    if (!Files.isWritable(target)) {
      throw new IOException("it is read-only");
    }
    return true;
  }

  /** The hook comes first and shares this lock, so the file never exists unguarded. */
  private synchronized void open(boolean replacing) throws IOException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new IOException("the program is stopping", shuttingDown);
    }
    channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (replacing && view != null) {
      var permissions = view.readAttributes().permissions();
      // Some mounts give all files one mode, and refuse any change to it.
      if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
        Files.setPosixFilePermissions(temporary, permissions);
      }
    }
  }

  private synchronized FileChannel channel() throws IOException {
    if (discarded || channel == null) {
      throw new IOException("the program is stopping");
    }
    return channel;
  }

  private synchronized void discard() throws IOException {
    discarded = true;
    if (channel != null) {
      try {
        channel.close();
      } finally {
        Files.deleteIfExists(temporary);
      }
    }
  }

  private final class Discard implements Runnable {
    @Override
    public void run() {
      try {
        discard();
      } catch (IOException e) {
        throw failure(temporary, e);
      }
    }
  }
}
