package lamp.stats.internal.patterns;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import lamp.stats.internal.association.Score;

/**
 * Runs of candidates in one temporary file. The system removes the file when it is closed or the
 * process ends, however that happens.
 */
final class SpillFile {
  private final FileChannel channel;
  private final List<Run> runs = new ArrayList<>();

  private record Run(long start, int size) {}

  SpillFile() {
    try {
      channel =
          FileChannel.open(
              Files.createTempFile("lamp-", ".patterns"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void append(List<Candidate> sorted) {
    try {
      runs.add(new Run(channel.position(), sorted.size()));
      DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
      for (Candidate candidate : sorted) {
        ByteBuffer record = ByteBuffer.allocate(16 + Integer.BYTES * candidate.ranks().length);
        Score score = candidate.score();
        record.putDouble(score.logP()).putInt(score.support()).putInt(score.positives());
        record.asIntBuffer().put(candidate.ranks());
        out.writeInt(record.capacity());
        out.write(record.array());
      }
      out.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A new reader for each run. */
  List<Iterator<Candidate>> runs() {
    List<Iterator<Candidate>> readers = new ArrayList<>();
    for (Run run : runs) {
      readers.add(new RunReader(run));
    }
    return readers;
  }

  void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        ("Cannot sort the patterns in " + System.getProperty("java.io.tmpdir") + ": " + cause)
            + ". Free some space there, set java.io.tmpdir to another folder, or list fewer.",
        cause);
  }

  private final class RunReader extends InputStream implements Iterator<Candidate> {
    private final DataInputStream in = new DataInputStream(new BufferedInputStream(this));
    private long position;
    private int left;

    RunReader(Run run) {
      position = run.start;
      left = run.size;
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public Candidate next() {
      if (left == 0) {
        throw new NoSuchElementException();
      }
      left--;
      try {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        ByteBuffer record = ByteBuffer.wrap(bytes);
        Score score = new Score(record.getDouble(), record.getInt(), record.getInt());
        int[] ranks = new int[record.remaining() / Integer.BYTES];
        record.asIntBuffer().get(ranks);
        return new Candidate(score, ranks);
      } catch (IOException e) {
        throw failure(e);
      }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = channel.read(ByteBuffer.wrap(into, offset, length), position);
      position += Math.max(0, count);
      return count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
  }
}
