package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as people and their programs save them. */
class UntidyTablesTest extends InputCase {
  private static final String HEADER = "dose,smoker,town,class\n";
  private static final String BODY =
      "0.5,1,Köln,case\n1.25,0,Köln,control\n2.5,1,Graz,control\n"
          + "1200.5,0,Köln,case\n3,1,Graz,control\n0.75,0,Graz,control\n";
  private static final String CLEAN = HEADER + BODY;
  private static final List<String> ROWS =
      List.of(
          "+dose<1.25 smoker town=Köln",
          "-1.25<=dose<3 town=Köln",
          "-1.25<=dose<3 smoker town=Graz",
          "+dose>=3 town=Köln",
          "-dose>=3 smoker town=Graz",
          "-dose<1.25 town=Graz");

  static Stream<Named<String>> variants() {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        Named.of("clean", CLEAN),
        Named.of("decimal commas", german),
        Named.of("points for thousands", german.replace("1200", "1.200")),
        Named.of("declared separator", "sep=;\n" + german),
        Named.of("tabs and decimal commas", german.replace(';', '\t')),
        Named.of("commas for thousands", CLEAN.replace("1200.5", "\"1,200.50\"")),
        Named.of("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        Named.of("padded", CLEAN.replace(",", " ,\u00A0 ")),
        Named.of("letter case", CLEAN.replace("5,1,Köln,case", "5,1,KÖLN,Case")),
        Named.of("decomposed accents", CLEAN.replaceFirst("ö", "o\u0308")),
        Named.of("1.0 for 1", CLEAN.replace("5,1,", "5,1.0,").replace("\n3,", "\n3.00,")),
        Named.of("full-width digits", CLEAN.replace("3,1,", "３,１,")),
        Named.of("mixed words for yes", CLEAN.replace("3,1,", "3,TRUE,")),
        Named.of("empty rows", CLEAN.replace("case\n", "case\n\n,,,\n  \n")),
        Named.of("title", "Trial 7\n" + CLEAN),
        Named.of("remarks", "# by a, b, c, d\n# final\n" + CLEAN),
        Named.of("padded title", "Trial 7,,,\nExported,May,,\n,,,\n" + CLEAN),
        Named.of("title with commas", "Trial 7, by site, final\n\n" + CLEAN),
        Named.of("index from pandas", "," + HEADER + numbered(0, "")),
        Named.of(
            "index and doubled line ends",
            ("," + HEADER + numbered(0, "")).replace("\n", "\r\r\n")),
        Named.of("index saved twice", "Unnamed: 0," + HEADER + numbered(0, "")),
        Named.of("write.csv", "\"\"," + HEADER + numbered(1, "\"")),
        Named.of("write.table", (HEADER + numbered(1, "\"")).replace(',', ' ')),
        Named.of("trailing separators", CLEAN.replace("\n", ",\n")),
        Named.of("trailing separators in rows", HEADER + BODY.replace("\n", ",,\n")),
        Named.of("trailing separator in the header", HEADER.replace("\n", ",\n") + BODY),
        Named.of("repeated header", CLEAN.replace("1200.5", HEADER + "1200.5")),
        Named.of("units", HEADER + "mg,,,\n" + BODY),
        Named.of("totals", CLEAN + "Total,3,,2\n"));
  }

  private static String numbered(int first, String quote) {
    AtomicInteger number = new AtomicInteger(first);
    return Pattern.compile(".+")
        .matcher(BODY)
        .replaceAll(row -> quote + number.getAndIncrement() + quote + ",$0");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aVariantGivesTheRowsOfTheCleanFile(String text) {
    assertEquals(ROWS, rows(READER.read(file("data.csv", text))));
  }

  @Test
  void windows1252IsReadAndSaidAloud() {
    Reading reading =
        READER.inspect(file("a.csv", CLEAN.getBytes(Charset.forName("windows-1252"))));
    assertEquals(ROWS, rows(reading.dataset()));
    assertEquals("windows-1252", reading.encoding());
    assertNotice(reading, "`encoding()`");
  }

  @Test
  void anotherCodePageCanBeNamed() {
    byte[] bytes = "town,class\nŁódź,1\nBrno,0".getBytes(Charset.forName("windows-1250"));
    assertEquals(
        List.of("+town=Łódź", "-town=Brno"),
        rows(READER.encoding("windows-1250").read(file("a.csv", bytes))));
  }

  @Test
  void aQuotedLineBreakStaysInItsCellAndLinesAreStillCounted() {
    String text = "note,class\r\n\"a\r\nb, \"\"c\"\"\",1\r\nd,0\r\n";
    assertEquals(List.of("+note=a\nb, \"c\"", "-note=d"), rows(READER.read(file("a.csv", text))));
    assertRefused(READER, file("a.csv", text + "e\r\n"), "line 5");
  }

  @Test
  void genotypesThatDifferInLetterCaseStayApart() {
    assertEquals(
        List.of("g=AA", "g=Aa", "g=aa"),
        READER.read(csv("g,class/AA,1/Aa,0/aa,0/Aa,1")).itemNames());
  }

  @Test
  void aCommaThatCouldMeanEitherIsRefused() {
    assertRefused(
        READER, file("a.tsv", "x\tclass\n999\t1\n1,234\t0\n"), "line 3", "'1,234'", "decimal");
  }

  @Test
  void aForgottenNoHeaderIsNoticed() {
    assertRefused(
        UNLABELLED, csv("red,big,ann/red,small,bob/blue,big,cy"), "line 1", "`noHeader()`");
  }

  @Test
  void numbersCanNameColumns() {
    assertEquals(
        List.of("0", "1", "2"), UNLABELLED.read(csv("0,1,2/1,0,1/0,1,1/0,0,0")).itemNames());
  }
}
