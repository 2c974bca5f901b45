package lamp.it.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamp.it.Command;
import lamp.testkit.SharedData;

/** Builds the releases from git history, and keeps them under {@code it-tests/target}. */
final class Releases {
  private Releases() {}

  /** Each release, oldest first. Without the history the test is skipped, or fails under CI. */
  static List<Checkout> built() throws IOException {
    List<Checkout> releases = new ArrayList<>();
    for (String release : System.getProperty("lamp.releases").strip().split("\\s+")) {
      String[] versionAndCommit = release.split("=", 2);
      Path folder = Command.home().resolve("it-tests/target/releases/" + versionAndCommit[1]);
      if (!Files.exists(folder.resolve("complete"))) {
        export(versionAndCommit[1], folder);
        build(folder);
        Files.createFile(folder.resolve("complete"));
      }
      releases.add(new Checkout(versionAndCommit[0], folder));
    }
    return releases;
  }

  /** The release of this version, and all later ones. */
  static List<Checkout> since(String version) throws IOException {
    List<Checkout> releases = built();
    int first = releases.stream().map(Checkout::version).toList().indexOf(version);
    if (first < 0) {
      throw new IllegalArgumentException(version + " is not in lamp.releases.");
    }
    return releases.subList(first, releases.size());
  }

  private static void export(String commit, Path folder) throws IOException {
    Path git = SharedData.tool("git");
    if (new Command(git, "cat-file", "-e", commit).in(Command.home()).run().status() != 0) {
      SharedData.absent(
          "The git history lacks the release at "
              + commit
              + ". Test in a full clone, or run: git fetch --unshallow");
    }
    Path archive = Files.createDirectories(folder).resolve("sources.tar");
    new Command(git, "archive", "-o", archive, commit).in(Command.home()).run().succeeded();
    new Command("tar", "-xf", archive).in(folder).run().succeeded();
    Files.delete(archive);
  }

  private static void build(Path folder) {
    new Command(Path.of(System.getProperty("maven.home"), "bin", "mvn"), "--batch-mode", "--quiet")
        .with("-Dmaven.repo.local=" + System.getProperty("lamp.repository"))
        .with("-Dquick", "-Dmaven.test.skip", "-Dassembly.skipAssembly")
        .with("--projects", "!it-tests", "package")
        .variable("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        .variable("MAVEN_BASEDIR", folder)
        .in(folder)
        .limit(600)
        .run()
        .succeeded();
  }
}
