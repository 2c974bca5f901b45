package lamp.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lamp.api.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same genotypes give the items that PLINK counts, in every form that the real tools write. */
class ConvertedGenotypesTest extends InputCase {
  private void assertCarriers(
      RandomGenotypes study, String flags, DataReader reader, String... files) throws Exception {
    for (double maxMaf : new double[] {0.5, 0.25}) {
      study.plink(flags + " --recode A --out counts" + (maxMaf < 0.5 ? " --max-maf 0.25" : ""));
      for (int copies = 1; copies <= 2; copies++) {
        List<String> expected = study.carriers("counts.raw", copies);
        DataReader chosen = reader.maxMaf(maxMaf).model(copies == 1 ? "dominant" : "recessive");
        for (String name : files) {
          assertEquals(expected, rows(chosen.read(folder.resolve(name))), name);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1 23 24 25 26, ''", "chr1 chrX chrY XY chrM, ''", "23 24 26 29 X Y, --cow"})
  void callsThatCannotBeAreMissing(String chromosomes, String species) throws Exception {
    RandomGenotypes study = new RandomGenotypes(folder);
    study.ped(150, 300, true, chromosomes.split(" "));
    String write = species + " --output-chr MT --make-bed --out ";
    study.plink("--file study " + write + "one");
    study.plink2("--pedmap study " + write + "two");
    study.plink(
        "--bfile one --keep-allele-order --set-hh-missing --set-mixed-mt-missing "
            + write
            + "clean");
    assertCarriers(study, "--bfile clean " + species, READER, "study.ped", "one.bed", "two.bed");
  }

  @Test
  void rawFilesOfBothVersionsGiveTheSame() throws Exception {
    RandomGenotypes study = new RandomGenotypes(folder);
    study.ped(42, 400, true, "1", "2");
    study.plink("--file study --make-bed --out b");
    study.plink("--bfile b --recode A --out a1");
    study.plink("--bfile b --recode AD include-alt tab --out ad1");
    study.plink2("--bfile b --export A --out a2");
    study.plink2("--bfile b --export AD include-alt --out ad2");
    assertCarriers(study, "--bfile b", READER, "b.bed", "a1.raw", "ad1.raw", "a2.raw", "ad2.raw");
  }

  @Test
  void vcfFilesOfBothVersionsAndOfBcftoolsGiveTheSame() throws Exception {
    RandomGenotypes study = new RandomGenotypes(folder);
    study.ped(70, 400, false, "1", "2", "MT");
    study.plink("--file study --set-mixed-mt-missing --make-bed --out b");
    study.plink("--bfile b --keep-allele-order --output-chr MT --recode vcf-iid --out one");
    study.plink2("--bfile b --export vcf bgz id-paste=iid --out two");
    study.run("bcftools", "view two.vcf.gz -Oz -o three");
    DataReader reader = READER.labels(phenotypes("b.fam"));
    assertCarriers(study, "--bfile b", reader, "b.bed", "one.vcf", "two.vcf.gz", "three");
    assertEquals(
        READER.inspect(folder.resolve("b.bed")).loci().subList(0, 200),
        reader.inspect(folder.resolve("three")).loci().subList(0, 200));
  }

  private Path phenotypes(String fam) throws IOException {
    StringBuilder text = new StringBuilder("FID IID PHENO\n");
    for (String line : Files.readAllLines(folder.resolve(fam))) {
      String[] fields = line.split("\\s");
      text.append(fields[0] + " " + fields[1] + " " + fields[5] + "\n");
    }
    return file("phenotypes", text.toString());
  }

  @Test
  void sitesWithSeveralAllelesAreSplitAsByBcftools() throws Exception {
    Random random = new Random(5);
    StringBuilder vcf = new StringBuilder(VcfTest.HEADER);
    int people = 131;
    for (int person = 0; person < people; person++) {
      vcf.append("\tp" + person);
    }
    for (int site = 1; site <= 200; site++) {
      List<String> alternates = List.of("C", "G", "T", "AT").subList(0, 1 + random.nextInt(4));
      boolean depth = random.nextBoolean();
      vcf.append("\n1\t" + site + "\trs" + site + "\tA\t" + String.join(",", alternates));
      vcf.append("\t.\t.\t.\t" + (depth ? "GT:DP" : "GT"));
      int[] pool = random.ints(5, 0, alternates.size() + 1).toArray();
      for (int person = 0; person < people; person++) {
        String call = pool[random.nextInt(5)] + (random.nextBoolean() ? "/" : "|");
        vcf.append('\t').append(random.nextInt(15) == 0 ? "./." : call + pool[random.nextInt(5)]);
        vcf.append(depth && random.nextBoolean() ? ":" + random.nextInt(200) : "");
      }
    }
    Path sites = file("sites.vcf", vcf + "\n");
    RandomGenotypes study = new RandomGenotypes(folder);
    study.run("bcftools", "norm -m- sites.vcf -o split.vcf");
    study.plink2("--vcf split.vcf --make-bed --out split");
    for (String model : List.of("dominant", "recessive")) {
      Dataset expected = UNLABELLED.model(model).read(folder.resolve("split.bed"));
      Dataset actual = UNLABELLED.model(model).read(sites);
      assertEquals(expected.itemNames().size(), actual.itemNames().size());
      for (int person = 0; person < people; person++) {
        assertArrayEquals(expected.transactions().row(person), actual.transactions().row(person));
      }
    }
  }
}
