package lamp.it.compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lamp.it.Command;

/** A folder of LAMP's sources that Maven has built. */
record Checkout(String version, Path home) {
  /** The version under test. */
  static Checkout current() {
    return new Checkout(System.getProperty("lamp.version"), Command.home());
  }

  Command lamp(Object... arguments) {
    return new Command(home.resolve("bin/lamp")).with(arguments);
  }

  Path jar(String module) {
    return home.resolve(module + "/target/" + module + "-" + version + ".jar");
  }

  /** The names of the modules that users get. */
  List<String> modules() throws IOException {
    try (Stream<Path> folders = Files.list(home)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("src/main/java")))
          .map(folder -> folder.getFileName().toString())
          .filter(name -> name.startsWith("lamp-"))
          .sorted()
          .toList();
    }
  }

  /** The jars of the command line, with their libraries. */
  String classPath() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("lamp-cli/target/lib"))) {
      return String.join(
          File.pathSeparator,
          files.map(Path::toString).filter(name -> name.endsWith(".jar")).sorted().toList());
    }
  }

  @Override
  public String toString() {
    return version;
  }
}
