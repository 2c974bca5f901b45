package lamp.io.internal.genotype;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lamp.io.internal.source.Compression;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;

/** Finds the files of a PLINK set, which share a prefix and may each be packed. */
final class PlinkFiles {
  private PlinkFiles() {}

  /** The .ped or .bed file, given another file of its set or their shared prefix; else the path. */
  static Path mainFile(Path path, boolean preferPed) {
    String name = path.toString();
    if (!path.toFile().exists()) {
      for (String extension : preferPed ? List.of("ped", "bed") : List.of("bed", "ped")) {
        if (withExtension(name, extension).toFile().isFile()) {
          return withExtension(name, extension);
        }
      }
      return path;
    }
    String lower = Compression.withoutEnding(name).toLowerCase(Locale.ROOT);
    if (lower.endsWith(".bim") || lower.endsWith(".fam")) {
      return sibling(name, "bed");
    }
    return lower.endsWith(".map") ? sibling(name, "ped") : path;
  }

  /** The text of another file of the set. */
  static Text companion(Source main, String extension, ReadContext context) {
    if (main.isPipe()) {
      throw main.error(
          "PLINK data is a set of files, so it cannot come through a pipe. Give its path.");
    }
    Path path = sibling(main.name(), extension);
    if (!path.toFile().exists()) {
      throw main.error(
          "The file " + path + " must be beside this one, but is missing. Copy it there.");
    }
    return Text.of(context.open(path), context);
  }

  private static Path sibling(String name, String extension) {
    String bare = Compression.withoutEnding(name);
    int dot = bare.lastIndexOf('.');
    return withExtension(
        dot > bare.lastIndexOf(File.separatorChar) ? bare.substring(0, dot) : bare, extension);
  }

  /** The first spelling that exists, or else the plain one. */
  private static Path withExtension(String prefix, String extension) {
    List<String> ends = new ArrayList<>(List.of(extension));
    for (Compression compression : Compression.values()) {
      for (String ending : compression.endings()) {
        ends.add(extension + ending);
      }
    }
    ends.add(extension.toUpperCase(Locale.ROOT));
    for (String end : ends) {
      if (new File(prefix + "." + end).exists()) {
        return Path.of(prefix + "." + end);
      }
    }
    return Path.of(prefix + "." + extension);
  }
}
