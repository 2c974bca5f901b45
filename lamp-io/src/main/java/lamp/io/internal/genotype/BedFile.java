package lamp.io.internal.genotype;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.List;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

/**
 * Reads a .bed file with its .bim and .fam. After three bytes of signature, each variant has two
 * bits for a person, four people to a byte, the first in the lowest bits.
 */
final class BedFile {
  private static final int SIGNATURE = 3;
  private static final int SAMPLED = 1000;

  /** Room for the bytes of one variant. */
  private static final class Codes {
    final int width;
    final byte[] bytes;
    private final Calls calls;
    private final long[] words;
    private final LongBuffer view;

    Codes(int people) {
      width = (people + 3) / 4;
      calls = new Calls(people);
      words = new long[2 * calls.first.length];
      bytes = new byte[Long.BYTES * words.length];
      view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }

    Calls decode() {
      view.get(0, words);
      calls.setCodes(words);
      return calls;
    }
  }

  private BedFile() {}

  static Genotypes read(Source bed, ReadContext context) {
    if (!bed.startsWith(0x6c, 0x1b, 1)) {
      throw bed.error(
          "This does not start like a PLINK 1 .bed file ordered by variant."
              + " Write it again with plink --make-bed, or from .pgen with plink2 --make-bed.");
    }
    List<Variant> variants = VariantFile.read(PlinkFiles.companion(bed, "bim", context), true);
    Pedigree people = fam(PlinkFiles.companion(bed, "fam", context), context);
    Genotypes study =
        new Genotypes(bed, context, people, Ploidy.of(people, variants, bed, context));
    checkSize(bed, variants, study);
    try (InputStream in = new BufferedInputStream(bed.stream(), 1 << 16)) {
      in.skipNBytes(SIGNATURE);
      readCalls(bed, in, variants, study);
    } catch (IOException e) {
      throw bed.failed(e, 0);
    }
    return study;
  }

  /** If the calls might not fit the heap, estimates their size from some across the file. */
  private static void checkSize(Source bed, List<Variant> variants, Genotypes study) {
    File file = bed.plainFile();
    Codes codes = new Codes(study.rowCount());
    long size = SIGNATURE + (long) codes.width * variants.size();
    if (file == null
        || file.length() != size
        || !study.needsAll()
        || study.budget().fits(size + (double) HeapBudget.BYTES_PER_VARIANT * variants.size())) {
      return;
    }
    double bytes = 0;
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      for (long sample = 0; sample < SAMPLED; sample++) {
        int index = (int) (sample * variants.size() / SAMPLED);
        in.seek(SIGNATURE + (long) codes.width * index);
        in.readFully(codes.bytes, 0, codes.width);
        bytes += study.measure(variants.get(index), codes.decode());
      }
    } catch (IOException e) {
      throw bed.failed(e, 0);
    }
    study.budget().checkEstimate(bytes / SAMPLED * variants.size());
  }

  private static void readCalls(Source bed, InputStream in, List<Variant> variants, Genotypes study)
      throws IOException {
    int people = study.rowCount();
    String expected =
        Words.count(variants.size(), "variant")
            + " of the .bim file for the "
            + people
            + " people of the .fam file. Copy the three files again.";
    Codes codes = new Codes(people);
    byte[] bytes = codes.bytes;
    int width = codes.width;
    for (Variant variant : variants) {
      if (in.readNBytes(bytes, 0, width) < width) {
        throw bed.error(
            "The file is cut off at variant "
                + variant.number()
                + ", "
                + Words.quote(variant.id())
                + ". It should hold the "
                + expected);
      }
      // PLINK fills the spare bits of the last byte with zeros.
      if (people % 4 != 0 && (bytes[width - 1] & 0xff) >> (2 * (people % 4)) != 0) {
        throw bed.error("The file holds more people than it should for the " + expected);
      }
      if (study.needs(variant)) {
        study.add(variant, codes.decode(), variant.number() / (double) variants.size());
      }
    }
    if (in.read() >= 0) {
      throw bed.error("The file holds more than the " + expected);
    }
  }

  /** As PLINK does, skips the lines that start with # and the fields after the sixth. */
  private static Pedigree fam(Text text, ReadContext context) {
    Pedigree people = new Pedigree(text.source());
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> fields = CellText.words(line);
        if (fields.isEmpty() || fields.get(0).startsWith("#")) {
          continue;
        } else if (fields.size() < Pedigree.FIELDS) {
          throw lines.error(
              "The line has "
                  + Words.count(fields.size(), "field")
                  + ". Give six: family, id, father, mother, sex and phenotype, with 0 for any that"
                  + " is not known.");
        } else if (fields.size() > Pedigree.FIELDS) {
          context.notice(
              text.source(),
              "The fields after the sixth were skipped. For another phenotype, give `labels()`.");
        }
        people.add(fields, lines);
      }
    }
    return people;
  }
}
