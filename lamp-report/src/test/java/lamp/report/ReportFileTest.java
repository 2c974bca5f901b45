package lamp.report;

import static lamp.report.Examples.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import lamp.api.InputException;
import lamp.report.internal.StagedFile;
import lamp.stats.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReportFileTest {
  private final Result result = Examples.run(Examples.simple());

  @TempDir Path folder;

  @Test
  void endingChoosesTheFormatInAnyCase() throws IOException {
    Map<String, String> starts =
        Map.of(
            "a.tsv", "rank\t", "b.CSV", "rank,", "c.json", "{", "d.html", "<!DOC", "e.txt", "Data");
    for (Map.Entry<String, String> entry : starts.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      Report.of(result).write(file);
      assertTrue(Files.readString(file).startsWith(entry.getValue()), entry.getKey());
    }
    assertEquals(starts.size(), files().size());
  }

  @Test
  void failureKeepsTheEarlierFileAndLeavesNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("r.json"), "earlier");
    Result failing =
        Examples.altered(
            Result.class,
            result,
            Map.of(
                "patterns",
                () -> {
                  throw new CancellationException();
                }));
    assertThrows(CancellationException.class, () -> Report.of(failing).write(file));
    assertEquals("earlier", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void closingPreventsTheReplacement() throws IOException {
    StagedFile staged = StagedFile.beside(folder.resolve("r.tsv"));
    staged.writer().write("half");
    staged.close();
    assertThrows(IOException.class, staged::commit);
    assertEquals(List.of(), files());
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void signalLeavesNoTemporaryFile() throws Exception {
    Path file = Files.writeString(folder.resolve("r.tsv"), "earlier");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Stalling.class.getName(),
                file.toString())
            .start();
    try {
      assertEquals('!', child.getInputStream().read());
      assertEquals(2, files().size());
    } finally {
      child.destroy();
      child.waitFor();
    }
    assertEquals(List.of(file), files());
    assertEquals("earlier", Files.readString(file));
  }

  @Test
  void checkChangesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("r.tsv"), "earlier");
    Report.checkWritable(file, folder.resolve("absent.csv"));
    Report.checkWritable(folder.resolve("new.html"));
    assertEquals(List.of(file), files());
    assertEquals("earlier", Files.readString(file));
  }

  @Test
  void checkNamesTheReason() throws IOException {
    Path input = Files.writeString(folder.resolve("data.csv"), "data");
    Path inner = Files.createDirectory(folder.resolve("inner.csv"));
    assertHolds(refusal(folder.resolve("no/r.tsv")), "r.tsv", "its folder does not exist");
    assertHolds(refusal(inner), "it is a folder");
    assertHolds(refusal(input.resolve("r.tsv")), "Cannot write");
    assertHolds(refusal(folder.resolve("r.xlsx")), ".txt, .json, .tsv, .csv or .html");
    assertHolds(refusal(folder.resolve("x".repeat(300) + ".tsv")), "Cannot write");
    assertHolds(refusal(inner.resolve("../data.csv"), input), "it is an input of this run");
    assertEquals(2, files().size());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkIsFollowedAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("private.tsv"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.tsv"), file.getFileName());
    assertHolds(refusal(link, file), "it is an input");
    Report.of(result).write(link);
    assertTrue(Files.isSymbolicLink(link) && Files.readString(file).startsWith("rank"));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  private static String refusal(Path file, Path... inputs) {
    return assertThrows(InputException.class, () -> Report.checkWritable(file, inputs))
        .getMessage();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  /** Starts a file, and waits to be stopped. */
  static final class Stalling {
    public static void main(String[] arguments) throws Exception {
      StagedFile.beside(Path.of(arguments[0])).writer().append("half").flush();
      System.out.print('!');
      System.out.flush();
      Thread.sleep(120_000);
    }
  }
}
