package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import lamp.testkit.SharedData;

/** Seeded genotypes in a folder, and the real tools to convert and count them. */
record RandomGenotypes(Path folder) {
  /**
   * Writes study.ped and study.map, with missing calls and phenotypes, unknown sexes and ties at
   * 0.5. Calls take no heed of the chromosome, so many of those on X, Y and MT cannot be.
   */
  Path ped(int people, int variants, boolean families, String... chromosomes) throws IOException {
    Random random = new Random(7);
    StringBuilder map = new StringBuilder();
    for (int variant = 0; variant < variants; variant++) {
      map.append(chromosomes[variant * chromosomes.length / variants]);
      map.append(" rs" + variant + " 0 " + (variant + 1) + "\n");
    }
    Files.writeString(folder.resolve("study.map"), map);
    double[] shares = random.doubles(variants).map(x -> x < 0.2 ? 0.5 : x * x).toArray();
    StringBuilder ped = new StringBuilder();
    for (int person = 0; person < people; person++) {
      ped.append("f p" + person + (families && person % 7 == 6 ? " p0 p1 " : " 0 0 "));
      ped.append(person % 11 == 10 ? 0 : 1 + person % 2).append(' ');
      ped.append(List.of("1", "2", "1", "2", "0", "-9").get(random.nextInt(6)));
      for (int variant = 0; variant < variants; variant++) {
        String one = random.nextDouble() < shares[variant] ? " A" : " G";
        String other = random.nextDouble() < shares[variant] ? " A" : " G";
        ped.append(random.nextInt(20) == 0 ? " 0 0" : one + other);
      }
      ped.append('\n');
    }
    return Files.writeString(folder.resolve("study.ped"), ped);
  }

  void plink(String arguments) throws IOException, InterruptedException {
    run("plink1.9", "--memory 256 --allow-no-sex " + arguments);
  }

  void plink2(String arguments) throws IOException, InterruptedException {
    run("plink2", "--memory 640 --threads 1 " + arguments);
  }

  void run(String tool, String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(SharedData.tool(tool).toString()));
    command.addAll(List.of(arguments.split(" +")));
    Path log = folder.resolve("output.txt");
    Files.deleteIfExists(log);
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertTrue(process.waitFor(2, TimeUnit.MINUTES));
    assertEquals(0, process.exitValue(), Files.readString(log));
  }

  /**
   * From PLINK 1.9's counts of minor alleles: each person with a phenotype, as + or - and the
   * variants of which they have so many copies.
   */
  List<String> carriers(String raw, int copies) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(raw));
    String[] names = lines.get(0).split(" ");
    List<String> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(" ");
      TreeSet<String> items = new TreeSet<>();
      for (int index = 6; index < fields.length; index++) {
        if (!fields[index].equals("NA") && Integer.parseInt(fields[index]) >= copies) {
          items.add(names[index].substring(0, names[index].indexOf('_')));
        }
      }
      if (!fields[5].equals("-9") && !fields[5].equals("0")) {
        rows.add((fields[5].equals("2") ? "+" : "-") + String.join(" ", items));
      }
    }
    return rows;
  }
}
