package lamp.io.internal.format;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

/**
 * Reads PLINK's two file sets into the layout of a .bed file: for each variant, two bits a person,
 * four people a byte, the first in the lowest bits.
 */
public final class PlinkFiles {
  static final int TWO_FIRST = 0;
  static final int MISSING = 1;
  static final int ONE_EACH = 2;
  static final int TWO_SECOND = 3;

  private PlinkFiles() {}

  /** The .ped or .bed file, given another file of its set or their shared prefix; else the path. */
  public static Path mainFile(Path path, boolean preferPed) {
    String name = path.toString();
    if (!path.toFile().exists()) {
      for (String extension : preferPed ? List.of(".ped", ".bed") : List.of(".bed", ".ped")) {
        if (new File(name + extension).isFile()) {
          return Path.of(name + extension);
        }
      }
      return path;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".bim") || lower.endsWith(".fam")) {
      return sibling(name, "bed");
    }
    return lower.endsWith(".map") ? sibling(name, "ped") : path;
  }

  private static Path sibling(String name, String extension) {
    String bare =
        name.toLowerCase(Locale.ROOT).endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    int dot = bare.lastIndexOf('.');
    String prefix = dot > bare.lastIndexOf(File.separatorChar) ? bare.substring(0, dot) : bare;
    for (String end : List.of(extension, extension + ".gz", extension.toUpperCase(Locale.ROOT))) {
      if (new File(prefix + "." + end).exists()) {
        return Path.of(prefix + "." + end);
      }
    }
    return Path.of(prefix + "." + extension);
  }

  private static Text companion(Source main, String extension, ReadContext context) {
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

  /** Reads a .bed file with its .bim and .fam. */
  public static Genotypes bed(Source bed, ReadContext context) {
    if (!bed.startsWith(0x6c, 0x1b, 1)) {
      throw bed.error(
          "This does not start like a PLINK 1 .bed file ordered by variant."
              + " Write it again with plink --make-bed.");
    }
    List<Variant> variants = Variant.read(companion(bed, "bim", context), true);
    Pedigree people = fam(companion(bed, "fam", context));
    int width = (people.size() + 3) / 4;
    byte[][] calls = new byte[variants.size()][];
    String expected =
        Words.count(variants.size(), "variant")
            + " of the .bim file for the "
            + people.size()
            + " people of the .fam file. Copy the three files again.";
    try (InputStream in = new BufferedInputStream(bed.open(), 1 << 16)) {
      in.skipNBytes(3);
      for (int variant = 0; variant < calls.length; variant++) {
        calls[variant] = in.readNBytes(width);
        if (calls[variant].length < width) {
          throw bed.error(
              "The file is cut off at variant "
                  + (variant + 1)
                  + ", "
                  + Words.quote(variants.get(variant).id)
                  + ". It should hold the "
                  + expected);
        }
        // PLINK fills the spare bits of the last byte with zeros.
        if (people.size() % 4 != 0
            && (calls[variant][width - 1] & 0xff) >> (2 * (people.size() % 4)) != 0) {
          throw bed.error("The file holds more people than it should for the " + expected);
        }
      }
      if (in.read() >= 0) {
        throw bed.error("The file holds more than the " + expected);
      }
    } catch (IOException e) {
      throw bed.failed(e, 0);
    }
    return new Genotypes(bed, context, people, variants, calls);
  }

  private static Pedigree fam(Text text) {
    Pedigree people = new Pedigree(text.source());
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> fields = CellText.words(line);
        if (fields.size() == Pedigree.FIELDS) {
          people.add(fields, lines);
        } else if (!fields.isEmpty()) {
          throw lines.error(
              "The line has "
                  + Words.count(fields.size(), "field")
                  + ". Give six: family, id, father, mother, sex and phenotype.");
        }
      }
    }
    return people;
  }

  /** Reads a .ped file with its .map. */
  public static Genotypes ped(Text ped, ReadContext context) {
    List<Variant> variants = Variant.read(companion(ped.source(), "map", context), false);
    Pedigree people = new Pedigree(ped.source());
    List<byte[]> quartets = new ArrayList<>();
    try (Lines lines = ped.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        PedLine fields = new PedLine(line, lines);
        if (fields.count() > 0 && !line.startsWith("#")) {
          int slot = people.size() % 4;
          if (slot == 0) {
            quartets.add(new byte[variants.size()]);
          }
          fields.readCalls(variants, quartets.get(quartets.size() - 1), 2 * slot);
          people.add(fields.person(), lines);
        }
      }
    }
    byte[][] calls = new byte[variants.size()][quartets.size()];
    for (int quartet = 0; quartet < quartets.size(); quartet++) {
      byte[] byVariant = quartets.get(quartet);
      for (int variant = 0; variant < calls.length; variant++) {
        calls[variant][quartet] = byVariant[variant];
      }
    }
    return new Genotypes(ped.source(), context, people, variants, calls);
  }
}
