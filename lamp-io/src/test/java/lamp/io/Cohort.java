package lamp.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded genotypes, written in each format. Variant v is named rs(v), lies at 100 (v + 1) on
 * chromosome 7, and has the alleles A (REF) and G (ALT).
 *
 * @param copies for each variant and person, the copies of G; -1 for a missing call
 * @param phenotypes in PLINK's codes
 */
record Cohort(int[][] copies, int[] phenotypes) {
  static final List<String> FORMATS = List.of("bed", "ped", "raw", "vcf");

  static Cohort random(Random random, int people, int variants) {
    int[][] copies = new int[variants][people];
    for (int[] calls : copies) {
      double share = Math.pow(random.nextDouble(), random.nextInt(3) == 0 ? 6 : 1);
      double gaps = random.nextInt(3) * random.nextDouble() / 8;
      for (int person = 0; person < people; person++) {
        int drawn = (random.nextDouble() < share ? 1 : 0) + (random.nextDouble() < share ? 1 : 0);
        // The first person has both alleles and the second is 0/0, so that each file names both.
        calls[person] = person < 2 ? 1 - person : random.nextDouble() < gaps ? -1 : drawn;
      }
    }
    int unlabelled = random.nextInt(3);
    int[] phenotypes = new int[people];
    for (int person = 0; person < people; person++) {
      phenotypes[person] = person > 1 && random.nextInt(4) < unlabelled ? -9 : 1 + person % 2;
    }
    return new Cohort(copies, phenotypes);
  }

  /** The people with a phenotype. */
  int[] labelled() {
    return IntStream.range(0, phenotypes.length).filter(p -> phenotypes[p] > 0).toArray();
  }

  /** The person's copies of this allele; -1 if the call is missing. */
  int copiesOf(String allele, int variant, int person) {
    int call = copies[variant][person];
    return call < 0 || allele.equals("G") ? call : 2 - call;
  }

  /** A reader that has the phenotypes, for a file that {@link #write} put in the folder. */
  static DataReader reader(Path folder, String format) {
    DataReader reader = DataReader.defaults();
    return format.equals("vcf") ? reader.labels(folder.resolve("c.pheno")) : reader;
  }

  Path write(Path folder, String format) throws IOException {
    Files.createDirectories(folder);
    String[] codes =
        switch (format) {
          case "ped" -> new String[] {" 0 0", " A A", " G A", " G G"};
          case "raw" -> new String[] {" NA", " 0", " 1", " 2"};
          default -> new String[] {"", "", "", ""};
        };
    StringBuilder people = new StringBuilder();
    StringBuilder labels = new StringBuilder("FID IID PHENO\n");
    StringBuilder vcf = new StringBuilder(VcfTest.HEADER);
    for (int person = 0; person < phenotypes.length; person++) {
      people.append("f p" + person + " 0 0 0 " + phenotypes[person]);
      for (int[] calls : copies) {
        people.append(codes[calls[person] + 1]);
      }
      people.append('\n');
      labels.append("f p" + person + " " + phenotypes[person] + "\n");
      vcf.append("\tp" + person);
    }
    StringBuilder variants = new StringBuilder();
    StringBuilder header = new StringBuilder("FID IID PAT MAT SEX PHENOTYPE");
    for (int variant = 0; variant < copies.length; variant++) {
      int position = 100 * (variant + 1);
      variants.append(
          "7 rs" + variant + " 0 " + position + (format.equals("bed") ? " G A\n" : "\n"));
      header.append(" rs" + variant + "_G(/A)");
      vcf.append("\n7\t" + position + "\trs" + variant + "\tA\tG\t.\t.\t.\tGT");
      for (int call : copies[variant]) {
        vcf.append(List.of("\t./.", "\t0/0", "\t0|1", "\t1/1").get(call + 1));
      }
    }
    Path main = folder.resolve("c." + format);
    switch (format) {
      case "bed" -> {
        Files.writeString(folder.resolve("c.bim"), variants);
        Files.writeString(folder.resolve("c.fam"), people);
        Files.write(main, bed());
      }
      case "ped" -> {
        Files.writeString(folder.resolve("c.map"), variants);
        Files.writeString(main, people);
      }
      case "raw" -> Files.writeString(main, header + "\n" + people);
      default -> {
        Files.writeString(folder.resolve("c.pheno"), labels);
        Files.writeString(main, vcf + "\n");
      }
    }
    return main;
  }

  private byte[] bed() {
    ByteArrayOutputStream bed = new ByteArrayOutputStream();
    bed.writeBytes(new byte[] {0x6c, 0x1b, 1});
    int[] codes = {0b01, 0b11, 0b10, 0b00};
    for (int[] calls : copies) {
      byte[] packed = new byte[(calls.length + 3) / 4];
      for (int person = 0; person < calls.length; person++) {
        packed[person / 4] |= (byte) (codes[calls[person] + 1] << 2 * (person % 4));
      }
      bed.writeBytes(packed);
    }
    return bed.toByteArray();
  }
}
