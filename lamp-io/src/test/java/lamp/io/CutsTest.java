package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutsTest extends InputCase {
  private static final DataReader CUTS = UNLABELLED.cuts();

  /** A column x of these cells, after one that never varies. */
  private Path column(int rows, IntFunction<Object> cell) {
    return file(
        "data.csv",
        IntStream.range(0, rows)
            .mapToObj(row -> "0," + cell.apply(row))
            .collect(Collectors.joining("\n", "k,x\n", "\n")));
  }

  private static String cuts(Dataset data) {
    return data.itemNames().stream()
        .filter(name -> name.startsWith("x>="))
        .map(name -> name.substring(3))
        .collect(Collectors.joining(" "));
  }

  @Test
  void cutsAreRoundAndCloseInTheTails() {
    Dataset data = CUTS.read(column(1000, row -> (row * 7 % 1000) / 10.0 + 0.0499));
    assertEquals("2 5 10 20 30 40 50 60 70 80 90 95 98", cuts(data));
    assertEquals(26, data.itemNames().size());
    assertEquals(50, data.transactions().support(data.itemNames().indexOf("x>=95")));
    assertEquals(50, data.transactions().support(data.itemNames().indexOf("x<5")));
  }

  @Test
  void agesAreCutAtEveryFifthYear() {
    String cuts = cuts(CUTS.read(column(1120, row -> 25 + row % 56)));
    assertTrue(cuts.contains(" 30 35 40 45 50 55 60 65 70 75 "), cuts);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 3e7, -1})
  void anyScaleGetsAboutADozenCutsThatLeaveNoWideStretch(double scale) {
    Random random = new Random(5);
    int rows = 20_000;
    Dataset data = CUTS.read(column(rows, row -> scale * Math.exp(2 * random.nextGaussian())));
    assertEquals(28, data.itemNames().size(), 4);
    int before = 0;
    for (int item = 0; item < data.itemNames().size(); item += 2) {
      int below = data.transactions().support(item);
      assertTrue(below > before && below - before <= 0.14 * rows, data.itemNames()::toString);
      double cut = data.item(item).conditions().get(0).number().orElseThrow();
      assertTrue(BigDecimal.valueOf(cut).stripTrailingZeros().precision() <= 2, "" + cut);
      before = below;
    }
    assertTrue(before >= 0.96 * rows);
  }

  @Test
  void theOrderOfTheRowsAndTheOutcomeDoNotCount() {
    List<String> lines = new ArrayList<>();
    Random random = new Random(1);
    IntStream.range(0, 900).forEach(row -> lines.add(random.nextGaussian() + ",#"));
    List<String> names = new ArrayList<>();
    for (int trial = 0; trial < 2; trial++) {
      Collections.shuffle(lines, random);
      String rows =
          lines.stream()
              .map(line -> line.replace("#", "" + random.nextInt(2)))
              .collect(Collectors.joining("/"));
      names.add(cuts(READER.cuts().read(csv("x,class/" + rows))));
    }
    assertEquals(names.get(0), names.get(1));
  }

  @Test
  void fewValuesEachGetACutAndTwoAreCategories() {
    assertEquals("2.5 7", cuts(CUTS.read(column(30, row -> List.of(1, 2.5, 7).get(row % 3)))));
    assertEquals(List.of("x=1", "x=2"), CUTS.read(column(30, row -> 1 + row % 2)).itemNames());
  }

  @Test
  void aColumnOfMostlyZerosIsCutAtZeroAndAmongTheRest() {
    Dataset data = CUTS.read(column(2000, row -> row % 10 > 0 ? 0 : 1 + row / 10));
    assertEquals("1 50 100 120 150 180 190", cuts(data));
    assertEquals(1800, data.transactions().support(data.itemNames().indexOf("x<1")));
  }

  @Test
  void datesAreCutAtTheStartsOfYears() {
    LocalDate first = LocalDate.of(2000, 1, 1);
    Dataset iso = CUTS.read(column(365, row -> first.plusDays(10L * row)));
    assertTrue(cuts(iso).contains("2001-01-01 2002-01-01 2003-01-01"), cuts(iso));
    assertEquals(Feature.Kind.DATE, iso.feature(0).kind());
    for (String form :
        List.of("d/M/yyyy", "MM/dd/yyyy", "dd.MM.yyyy", "d MMM yyyy", "yyyy-MM-dd'T'10:30")) {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(form, Locale.ENGLISH);
      assertEquals(
          rows(iso),
          rows(CUTS.read(column(365, row -> format.format(first.plusDays(10L * row))))),
          form);
    }
  }

  @Test
  void datesThatMayStartWithDayOrMonthAreNotGuessed() {
    Reading reading = CUTS.inspect(column(12, row -> (1 + row % 4) + "/2/2024"));
    assertNotice(reading, "'1/2/2024' may start with the day or with the month");
    assertEquals("", cuts(reading.dataset()));
  }

  @Test
  void categoriesGiveComplementsAndGapsAnItemOnlyAmongCuts() {
    Path data = column(8, row -> List.of("a", "b", "c", "NA").get(row % 4));
    assertEquals(
        List.of("x!=b x!=c x=a", "x!=a x!=c x=b", "x!=a x!=b x=c", "x missing"),
        rows(CUTS.read(data)).subList(0, 4));
    assertEquals(List.of("x=a", "x=b", "x=c"), UNLABELLED.read(data).itemNames());
  }

  @Test
  void commonScalesAreRecognised() {
    List<String> answers =
        List.of("Agree", "Strongly disagree", "Don't know", "Neutral", "Disagree");
    Reading reading = CUTS.inspect(column(20, row -> answers.get(row % 5)));
    assertEquals("Disagree Neutral Agree", cuts(reading.dataset()));
    assertEquals(4, reading.dataset().feature(0).missing().size());
    assertNotice(reading, "was read as a scale");
  }

  @Test
  void theUsersCutsAndOrdersNeedNoOtherSetting() {
    Path data = csv("bmi,grade,age/24.9,b,1/25,c,2/31,a,3/29,b,4");
    Reading reading =
        UNLABELLED.ignore("age").cut("bmi", 30, 25, 80).order("grade", "c", "B", "a").inspect(data);
    assertEquals(
        List.of(
            "bmi<25", "bmi>=25", "bmi<30", "bmi>=30", "grade<B", "grade>=B", "grade<a", "grade>=a"),
        reading.dataset().itemNames());
    assertEquals("bmi<30 bmi>=25 grade<B grade<a", rows(reading.dataset()).get(1));
    assertNotice(reading, "cutting it at 80 makes no item");
    assertRefused(UNLABELLED.order("grade", "a", "b"), data, "line 3", "'c'", "`order()`");
    assertRefused(UNLABELLED.cut("grade", 1), data, "line 2", "needs numbers");
    assertRefused(UNLABELLED.cut("bim", 1), data, "`cut('bim')` names no column");
    assertRefused(UNLABELLED.cut("age", 2).covariates("age"), data, "cannot be both covariate");
  }
}
