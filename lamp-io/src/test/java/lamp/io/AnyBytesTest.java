package lamp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.io.DataReader.OutcomeKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes give a data set or an input error: seeded damage to a sound file of each kind. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AnyBytesTest extends InputCase {
  private static final int ROUNDS = Integer.getInteger("lamp.rounds", 400);
  private static final List<String> PIECES =
      List.of(
          ",",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\n",
          "\r",
          "\"",
          "'",
          "\\",
          "{",
          "[",
          "]",
          "(",
          "|",
          "}",
          "%",
          "#",
          ":",
          "?",
          "-",
          ".",
          "e",
          "$",
          "0",
          "1",
          "2",
          "-9",
          "NA",
          "1e999",
          "1e-999",
          "1,234",
          "99999999999",
          "class",
          "id",
          "FID IID",
          "sep=;",
          "@data",
          "Total",
          "é",
          "\u00A0",
          "\uFEFF",
          "\u2003",
          "\u001A",
          "\u001C");

  static Stream<FormatsTest.Sample> samples() {
    return Stream.concat(
        FormatsTest.samples(),
        Stream.of(
            new FormatsTest.Sample(
                "n.csv", "csv", "x;y;class\n1,5;a;1\n2;b;0\n-3;a;0\n4e2;c;1\n7%;a;1\n", "")));
  }

  private static byte[] damaged(byte[] sound, Random random) {
    if (random.nextInt(20) == 0) {
      byte[] noise = new byte[random.nextInt(12)];
      random.nextBytes(noise);
      return noise;
    }
    byte[] bytes = random.nextInt(8) == 0 ? new byte[0] : sound;
    for (int edits = 1 + random.nextInt(bytes.length == 0 ? 12 : 3); edits > 0; edits--) {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      edited.write(bytes, 0, from);
      switch (random.nextInt(12)) {
        case 0 -> edited.write(random.nextInt(256));
        case 1, 2 -> edited.write(bytes, from, (to - from) / 2);
        default -> edited.writeBytes(PIECES.get(random.nextInt(PIECES.size())).getBytes(UTF_8));
      }
      edited.write(bytes, to, bytes.length - to);
      bytes = edited.toByteArray();
    }
    return bytes;
  }

  private void survives(String name, byte[] sound, Consumer<Path> read) {
    Random random = new Random(name.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = damaged(sound, random);
      try {
        read.accept(file(name, bytes));
      } catch (InputException e) {
        assertTrue(
            e.getMessage().contains(folder.toString()), "No file is named in: " + e.getMessage());
      } catch (RuntimeException e) {
        fail("Round " + round + " of " + name + ":\n" + new String(bytes, UTF_8), e);
      }
    }
    read.accept(file(name, sound));
  }

  private void survives(String name, String sound, Consumer<Path> read) {
    survives(name, sound.getBytes(UTF_8), read);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void dataFiles(FormatsTest.Sample sample) {
    DataReader optional = READER.outcome(OutcomeKind.OPTIONAL);
    survives(sample.name(), sample.text(), optional::read);
    DataReader reader =
        sample.labels().isEmpty() ? READER : READER.labels(file("labels", sample.labels()));
    survives("named-" + sample.name(), sample.text(), reader.format(sample.format())::read);
  }

  @Test
  void tablesWithNoHeader() {
    survives("bare.csv", "a,1,2.5\nb,0,3\na,1,7\nc,0,9\n", READER.noHeader().label("2")::read);
  }

  @Test
  void otherShapesOfTables() {
    String melted = "id,what,n,class\na,x,1,1\na,y,0,1\nb,x,2,0\nb,y,1,0\n";
    survives("sales.csv", melted, READER.item("2")::read);
    survives("melted.csv", melted, READER.id("1").item("2").value("3").presence()::read);
    String lists = "s,dx1,dx2\n\"['a', 'b']\",x,y\n[],y,\n['c (d)'],z,x\n";
    survives("lists.csv", lists, UNLABELLED.split("1").pool("2-3")::read);
    survives("plain-lists.csv", lists, UNLABELLED::read);
    survives("turned.csv", "gene,a,b,c\ng,1,0,1\nclass,0,1,1\n", READER.transpose()::read);
    survives("headers.csv", "id,A,,B\n,x,y,z\na,1,0,1\nb,0,1,1\n", UNLABELLED.headerRows(2)::read);
  }

  @Test
  void exportsAndListsInBrackets() {
    survives(
        "roary.csv",
        "Gene,Non-unique Gene name,Annotation,a,b\ng,,x,a1,\nh,,x,a2,b2\n",
        UNLABELLED::read);
    survives(
        "survey.csv",
        "ResponseId,Q1\nId,Why?\n{'ImportId': 1},{'ImportId': 2}\na,1\nb,0\n",
        UNLABELLED::read);
    survives(
        "clinical.tsv", "#P\tS\n#STRING\tNUMBER\nPATIENT_ID\tS\na\t1\nb\t0\n", UNLABELLED::read);
    survives("python.txt", "['a', 'b']\n[]\n['b']\n", UNLABELLED::read);
    Path named = file("named.csv", "id,class\np,1\nq,0\nr,1\n");
    survives("ids.basket", "p,a,b\nq,b\nr,a\n", READER.labels(named)::read);
    survives(
        "ids.txt",
        "p,['a', 'b']\nq,[]\nr,['b']\n",
        READER.labels(named).matchedOnly().id("1")::read);
    Path data = csv("id,x/p,1/q,0/r,1");
    survives(
        "s.psam", "#IID SEX PHENO1\np 1 2\nq 2 1\nr 0 1\n", path -> READER.labels(path).read(data));
  }

  @Test
  void packedFiles() throws IOException {
    survives("a.gz", gzip("1 2\n3\n".getBytes(UTF_8)), UNLABELLED::read);
    survives("a.xlsx", workbook("a,class\n1,0\n0,1"), READER::read);
  }

  @Test
  void sideFiles() {
    Path data = csv("id,x/a,1/b,0/c,1/d,1");
    DataReader numeric = READER.outcome(OutcomeKind.NUMERIC);
    survives("list", "1\n0\n0\n1\n", path -> READER.labels(path).read(data));
    survives("named", "id,y\nb,1.5\na,2\nd,0\nc,7\n", path -> numeric.labels(path).read(data));
    survives(
        "covariates",
        "FID IID s t\nf a 1 .5\nf b 2 .1\nf c 1 .7\nf d 2 .3\n",
        path -> UNLABELLED.covariateFile(path).read(data));
    survives("sets.gmt", "g\tna\ta\tb\nh\tna\tc\n", READER::readGroups);
    survives("pairs", "g,a\ng,b\nh,c\n", READER::readGroups);
  }

  @Test
  void plinkFiles() {
    String map = "1 rs1 0 1\nX rs2 0 2\n";
    file("s.map", map);
    survives("s.ped", "f a 0 0 1 2 A G C C\nf b 0 0 2 1 A A 0 0\n", READER::read);
    survives("s.map", map, READER::read);
    survives("pheno", "f a 1\nf b 2\n", path -> READER.labels(path).read(folder.resolve("s.ped")));
    String bim = "1 rs1 0 1 A G\n1 . 0 2 C T\n";
    String fam = "f a 0 0 1 2\nf b 0 0 2 1\n";
    file("b.bim", bim);
    file("b.fam", fam);
    survives("b.bed", new byte[] {0x6c, 0x1b, 1, 0b1110, 0b1000}, READER::read);
    survives("b.bim", bim, READER::read);
    survives("b.fam", fam, READER::read);
  }

  @Test
  void theFastAndTheGeneralFimiParsersAgree() {
    Random random = new Random(3);
    List<String> gaps = List.of(" ", " ", "  ", "\t", "\n", "\r\n", "\r", " \n", "\n\n");
    for (int round = 0; round < 30; round++) {
      StringBuilder text = new StringBuilder();
      for (int count = random.nextInt(round < 20 ? 20 : 40_000); count >= 0; count--) {
        text.append(gaps.get(random.nextInt(gaps.size())))
            .append(random.nextInt(1 << random.nextInt(12)));
      }
      Dataset fast = UNLABELLED.read(file("fast.dat", text.toString()));
      Dataset general = UNLABELLED.read(file("general.dat", "\uFEFF" + text));
      assertEquals(general.itemNames(), fast.itemNames());
      assertEquals(rows(general), rows(fast));
    }
  }
}
