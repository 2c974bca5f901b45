package lamp.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import lamp.io.DataReader;
import lamp.io.Reading;
import lamp.stats.Lamp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reports under their earlier names, on a file that was really read. */
@SuppressWarnings("deprecation")
class EarlierNamesTest {
  @TempDir Path folder;

  @Test
  void everyFormatIsWrittenAndTheInputIsRecorded() throws Exception {
    Path file =
        Files.writeString(folder.resolve("d.csv"), "drug,class\n" + "1,1\n0,0\n0,0\n".repeat(9));
    String sha256 =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    Reading reading = DataReader.defaults().inspect(file);
    Report report = Report.of(Lamp.defaults().run(reading.dataset())).input(reading);
    for (Report.Format format : Report.Format.values()) {
      StringWriter out = new StringWriter();
      report.write(out, format);
      assertTrue(out.toString().contains("drug"), format.name());
      assertEquals(
          format == Report.Format.JSON || format == Report.Format.HTML,
          out.toString().contains(sha256));
    }
    StringWriter out = new StringWriter();
    Overview.of(reading).writeJson(out);
    assertTrue(out.toString().contains(sha256));
  }
}
