package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The package says whose code it ships. */
class NoticesIT {
  @Test
  void everyLibraryInThePackageIsListedWithALicence() throws IOException {
    String name = "lamp-" + System.getProperty("lamp.version");
    try (ZipFile zip =
        new ZipFile(Command.home().resolve("lamp-cli/target/" + name + ".zip").toFile())) {
      List<String> shipped =
          zip.stream()
              .map(entry -> entry.getName().replace(name + "/lib/", ""))
              .filter(jar -> jar.endsWith(".jar") && !jar.startsWith("lamp-"))
              .sorted()
              .toList();
      ZipEntry file = zip.getEntry(name + "/THIRD-PARTY.txt");
      assertNotNull(file, "The package has no THIRD-PARTY.txt.");
      byte[] notices = zip.getInputStream(file).readAllBytes();
      List<String> listed =
          Pattern.compile("artifact +\\S+:(\\S+):(\\S+)\\R(?: +home .*\\R)? +licence +\\S")
              .matcher(new String(notices, StandardCharsets.UTF_8))
              .results()
              .map(library -> library.group(1) + "-" + library.group(2) + ".jar")
              .sorted()
              .toList();
      assertFalse(shipped.isEmpty());
      assertEquals(shipped, listed);
    }
  }
}
