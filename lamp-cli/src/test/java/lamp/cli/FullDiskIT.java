package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit on the size of files stands in for a full disk: a write is cut short, and then fails. */
@DisabledOnOs(OS.WINDOWS)
class FullDiskIT {
  /** The launcher makes its own files on first use, before the limit is set. */
  private static final String LIMIT = "lamp --version >/dev/null; ulimit -f 8; ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "run --top all, k.tsv",
    "run --top all, k.csv",
    "run --top 40, k.json",
    "run --top 1, k.html",
    "run --top all, k.txt",
    "mine --support 50, k.tsv"
  })
  void failedWriteKeepsTheEarlierFile(String command, String name) throws Exception {
    Path file = Files.createDirectory(folder.resolve("out")).resolve(name);
    Files.writeString(file, "earlier");

    Call call = new Shell(folder).run(LIMIT + "lamp " + command + " \"$DATA\" -o out/" + name);

    assertEquals(2, call.status(), call.err());
    assertTrue(call.err().contains("Cannot write out/" + name + ": File too large"), call.err());
    assertEquals("earlier", Files.readString(file));
    try (Stream<Path> files = Files.list(file.getParent())) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run --top all", "run --top 40 --json", "mine --support 50"})
  void failedWriteToStandardOutputIsAnError(String command) throws Exception {
    Call call = new Shell(folder).run(LIMIT + "lamp " + command + " \"$DATA\" > out.txt");

    assertEquals(2, call.status(), call.err());
    assertTrue(call.err().contains("Cannot write to standard output"), call.err());
  }
}
