package lamp.stats.internal.patterns;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Runs of candidates in one temporary file. The system removes the file when it is closed or the
 * process ends, however that happens.
 *
 * <p>A run is a series of blocks, each of {@link PackedCandidates} behind their numbers of cells
 * and of candidates. A reader holds one block at a time.
 */
final class SpillFile {
  private static final int CELLS_PER_BLOCK = 4096;
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private final FileChannel channel;
  private final List<Run> runs = new ArrayList<>();

  private record Run(long start, long end) {}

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

  void append(Iterator<Candidate> sorted) {
    try {
      long start = channel.position();
      while (sorted.hasNext()) {
        List<Candidate> block = new ArrayList<>();
        for (int cells = 0; cells < CELLS_PER_BLOCK && sorted.hasNext(); ) {
          Candidate next = sorted.next();
          block.add(next);
          cells += PackedCandidates.cellsFor(next);
        }
        write(PackedCandidates.of(block));
      }
      runs.add(new Run(start, channel.position()));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void write(PackedCandidates block) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES * block.cells().length);
    bytes.asIntBuffer().put(block.cells().length).put(block.size()).put(block.cells());
    while (bytes.hasRemaining()) {
      channel.write(bytes);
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

  private final class RunReader implements Iterator<Candidate> {
    private final long end;
    private long position;
    private Iterator<Candidate> block = Collections.emptyIterator();

    RunReader(Run run) {
      position = run.start;
      end = run.end;
    }

    @Override
    public boolean hasNext() {
      return block.hasNext() || position < end;
    }

    @Override
    public Candidate next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (!block.hasNext()) {
        ByteBuffer header = read(HEADER_BYTES);
        int[] cells = new int[header.getInt()];
        read(Integer.BYTES * cells.length).asIntBuffer().get(cells);
        block = new PackedCandidates(cells, header.getInt()).iterator();
      }
      return block.next();
    }

    private ByteBuffer read(int length) {
      ByteBuffer bytes = ByteBuffer.allocate(length);
      try {
        while (bytes.hasRemaining()) {
          if (channel.read(bytes, position + bytes.position()) < 0) {
            throw new EOFException("the file ends early");
          }
        }
      } catch (IOException e) {
        throw failure(e);
      }
      position += length;
      return bytes.flip();
    }
  }
}
