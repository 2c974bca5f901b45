package lamp.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Item;
import lamp.api.Locus;
import lamp.api.RowFinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The conditions of variants and genes pick, in the file itself, the rows that hold the items. */
class VariantConditionsTest extends InputCase {
  private static int variantOf(Condition condition) {
    return Integer.parseInt(condition.column().substring(2));
  }

  private static boolean meets(Cohort cohort, int person, Condition condition) {
    assertEquals(Operator.AT_LEAST, condition.operator());
    return cohort.copiesOf(condition.allele().orElseThrow(), variantOf(condition), person)
        >= condition.number().orElseThrow();
  }

  private static void assertRowsMeetConditions(Cohort cohort, Dataset data, Random random) {
    int[] people = cohort.labelled();
    int items = data.itemNames().size();
    assertEquals(people.length, data.transactions().rowCount());
    for (int item = 0; item < items; item++) {
      int[] calls = cohort.copies()[variantOf(data.item(item).conditions().get(0))];
      assertEquals(Feature.Kind.VARIANT, data.feature(item).kind());
      assertArrayEquals(
          IntStream.range(0, people.length).filter(row -> calls[people[row]] < 0).toArray(),
          data.unknown(item).toArray());
      for (int[] pattern : new int[][] {{item}, {item, random.nextInt(items)}}) {
        List<Condition> conditions =
            Arrays.stream(pattern)
                .boxed()
                .flatMap(i -> data.item(i).conditions().stream())
                .toList();
        assertArrayEquals(
            IntStream.range(0, people.length)
                .filter(row -> conditions.stream().allMatch(c -> meets(cohort, people[row], c)))
                .toArray(),
            new RowFinder(data.transactions()).find(pattern));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bed", "ped", "raw", "vcf"})
  void theRowsThatMeetAPatternsConditionsAreItsRows(String format) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Cohort cohort = Cohort.random(random, 5 + random.nextInt(300), 15);
      Path home = folder.resolve("t" + trial);
      DataReader reader = Cohort.reader(home, format);
      Dataset data =
          reader.model(trial % 3 == 0 ? "recessive" : "dominant").read(cohort.write(home, format));
      assertFalse(data.itemNames().isEmpty());
      assertRowsMeetConditions(cohort, data, random);
      Condition first = data.item(0).conditions().get(0);
      Locus locus = new Locus("7", 100L * (variantOf(first) + 1));
      assertEquals(format.equals("raw") ? Optional.empty() : Optional.of(locus), first.locus());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bed", "ped", "raw", "vcf"})
  void anotherCohortIsJudgedByTheSameAlleleWhicheverIsMinorThere(String format) throws IOException {
    Random random = new Random(2);
    for (String earlier : Cohort.FORMATS) {
      Path one = folder.resolve(earlier).resolve("one");
      Path two = one.resolveSibling("two");
      DataReader first =
          Cohort.reader(one, earlier).model(random.nextBoolean() ? "recessive" : "dominant");
      Dataset found = first.read(Cohort.random(random, 90, 30).write(one, earlier));
      List<Item> items =
          IntStream.range(0, found.itemNames().size()).mapToObj(found::item).toList();
      Cohort cohort = Cohort.random(random, 140, 30);
      Dataset judged = Cohort.reader(two, format).items(items).read(cohort.write(two, format));
      assertEquals(found.itemNames(), judged.itemNames());
      for (int item = 0; item < items.size(); item++) {
        Condition condition = judged.item(item).conditions().get(0);
        assertEquals(items.get(item).conditions().get(0).allele(), condition.allele());
        assertEquals(items.get(item).conditions().get(0).number(), condition.number());
      }
      assertRowsMeetConditions(cohort, judged, random);
    }
  }

  private static Item variant(String name, String allele, long position) {
    return new Item(
        name,
        List.of(
            Condition.of(name, Operator.AT_LEAST, 1)
                .onVariant(allele, new Locus("chr1", position))));
  }

  private Path vcf(String... lines) {
    return file("calls.vcf", VcfTest.text(lines));
  }

  @Test
  void aVariantThatDoesNotFitIsNeverASilentZero() {
    Path vcf =
        vcf(
            "1 1 other C T . . . GT 0/1 0/0 0/0 0/0",
            "1 2 constant A . . . . GT 0/0 0/0 0/0 0/0",
            "1 3 . A G . . . GT 0/1 0/0 0/0 0/0",
            "1 4 several A C,G . . . GT 0/1 0/2 2/2 0/0",
            "1 5 twice A G . . . GT 0/1 0/0 0/0 0/0",
            "1 6 twice A G . . . GT 0/0 0/0 0/0 0/1",
            "1 7 mirror A T . . . GT 1/1 1/1 1/1 0/0");
    List<Item> wanted =
        List.of(
            variant("other", "G", 1),
            variant("constant", "G", 2),
            variant("renamed", "G", 3),
            variant("several", "G", 4),
            variant("twice", "G", 6),
            variant("mirror", "T", 7),
            variant("gone", "G", 8));
    Reading reading = UNLABELLED.items(wanted).inspect(vcf);
    assertEquals(
        List.of("mirror renamed", "mirror several", "mirror several", "twice"),
        rows(reading.dataset()));
    assertEquals(List.of("other", "constant", "gone"), List.copyOf(reading.misfits().keySet()));
    assertTrue(reading.misfits().get("other").contains("--flip"));
    assertTrue(reading.misfits().get("constant").contains("only 'A'"));
    assertNotice(reading, "under another name: 'renamed'");
    assertNotice(reading, "complement, in 'mirror'");
  }

  @Test
  void aFileThatNamesOneAlleleStillServesForTheOther() {
    Path raw =
        file(
            "a.raw",
            "FID IID PAT MAT SEX PHENOTYPE one_G two_T\nf a 0 0 0 1 2 1\nf b 0 0 0 2 0 0\n");
    Reading reading =
        READER.items(List.of(variant("one", "A", 1), variant("two", "A", 2))).inspect(raw);
    assertEquals(List.of("-", "+one"), rows(reading.dataset()));
    assertNotice(reading, "only the other allele of 'one'");
    assertTrue(reading.misfits().containsKey("two"));
  }

  @Test
  void aBareNameStandsForTheMinorAlleleWithANotice() {
    DataReader reader = UNLABELLED.items(List.of(new Item("rs1", List.of())));
    Reading reading = reader.inspect(vcf("1 5 rs1 A G . . . GT 1/1 1/1 0/0 1/1"));
    assertEquals(List.of("", "", "rs1", ""), rows(reading.dataset()));
    assertNotice(reading, "name no alleles");
  }

  @Test
  void typedConditionsCountTheMinorAllele() {
    List<Item> wanted =
        List.of(
            new Item("bare", List.of(Condition.of("rs1", Operator.HAS, "rs1"))),
            new Item("not", List.of(Condition.of("rs1", Operator.EQUALS, "no"))),
            new Item("one", List.of(Condition.of("rs1", Operator.EQUALS, "1"))),
            new Item("over", List.of(Condition.of("rs1", Operator.AT_LEAST, Math.nextUp(1.0)))),
            new Item("gap", List.of(Condition.missing("rs1"))),
            new Item("word", List.of(Condition.of("rs1", Operator.EQUALS, "high"))));
    Reading reading = UNLABELLED.items(wanted).inspect(vcf("1 5 rs1 A G . . . GT 0/1 1/1 0/0 ./."));
    assertEquals(List.of("bare one", "bare over", "not", "gap"), rows(reading.dataset()));
    assertEquals(List.of("word"), List.copyOf(reading.misfits().keySet()));
  }

  @Test
  void theSamplesWithALineForAGeneMeetItsCondition() {
    Random random = new Random(3);
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < 900; line++) {
      lines.add("G" + random.nextInt(1 + random.nextInt(40)) + "\ts" + random.nextInt(200));
    }
    Dataset data =
        UNLABELLED.read(
            file("a.maf", "Hugo_Symbol\tTumor_Sample_Barcode\n" + String.join("\n", lines)));
    assertEquals(lines.stream().distinct().count(), data.transactions().cells());
    for (int item = 0; item < data.itemNames().size(); item++) {
      Condition condition = data.item(item).conditions().get(0);
      assertEquals(Operator.HAS, condition.operator());
      assertArrayEquals(
          IntStream.range(0, data.transactions().rowCount())
              .filter(
                  row -> lines.contains(condition.text().orElseThrow() + "\t" + data.rowId(row)))
              .toArray(),
          data.transactions().column(item).toArray());
    }
  }
}
