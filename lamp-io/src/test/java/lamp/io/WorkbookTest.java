package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks written out as XML, by ECMA-376. */
class WorkbookTest extends InputCase {
  private String settings = "";
  private String styles = "";
  private String strings = "";
  private String linkNamespace =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Sheets named S1, S2 and so on, given the state and the XML of each. */
  private Path book(String... statesAndSheets) throws IOException {
    List<String> parts = new ArrayList<>(List.of("[Content_Types].xml", "<Types/>"));
    StringBuilder tabs = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int tab = 1; 2 * tab <= statesAndSheets.length; tab++) {
      String state = statesAndSheets[2 * tab - 2];
      tabs.append("<sheet name='S%d' state='%s' r:id='r%1$d'/>".formatted(tab, state));
      links.append("<Relationship Id='r%d' Target='../XL/./s%1$d.xml'/>".formatted(tab));
      parts.addAll(
          List.of(
              "xl/s" + tab + ".xml",
              "<worksheet>" + statesAndSheets[2 * tab - 1] + "</worksheet>"));
    }
    String main = "<workbook xmlns:r='%s'>%s<sheets>%s</sheets></workbook>";
    parts.addAll(List.of("xl/workbook.xml", main.formatted(linkNamespace, settings, tabs)));
    parts.addAll(
        List.of("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>"));
    parts.addAll(List.of("xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"));
    parts.addAll(List.of("xl/sharedStrings.xml", "<sst>" + strings + "</sst>"));
    return file("book.xlsx", Packer.zip(parts.toArray(new String[0])));
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  /** A column of this name with these cells, after a column of classes. */
  private static String sheet(String name, String... cells) {
    StringBuilder rows = new StringBuilder("<row>" + text("class") + text(name) + "</row>");
    for (int row = 0; row < cells.length; row++) {
      rows.append("<row><c><v>" + row % 2 + "</v></c>" + cells[row] + "</row>");
    }
    return "<sheetData>" + rows + "</sheetData>";
  }

  private Path column(String... cells) throws IOException {
    return book("visible", sheet("x", cells));
  }

  private List<String> items(String... cells) throws IOException {
    return rows(UNLABELLED.read(column(cells)));
  }

  @ParameterizedTest
  @CsvSource({
    "<c><f>A1</f></c>",
    "<c><f>A1</f><v/></c>",
    "<c t='n'><f t='shared' si='0'/><v> </v></c>",
    "<c t='str'><f>A1</f></c>"
  })
  void aFormulaWithNoResultIsRefused(String cell) throws IOException {
    assertRefused(UNLABELLED, column(text("a"), cell), "line 3", "cell B3", "recalculate");
  }

  @Test
  void aFormulaGivesItsResultWhichMayBeEmptyText() throws IOException {
    assertEquals(
        List.of("x", "", "x", ""),
        items(
            "<c><f>1</f><v>1</v></c>",
            "<c t='str'><f>\"\"</f><v></v></c>",
            "<c t='b'><f>TRUE()</f><v>1</v></c>",
            "<c t='b'><v>0</v></c>"));
  }

  @Test
  void zerosThatStandInForResultsAreRefused() throws IOException {
    String zero = "<c><f>A1</f><v>0</v></c>";
    assertEquals(List.of("", ""), items(zero, zero));
    settings = "<calcPr fullCalcOnLoad='1'/>";
    assertRefused(UNLABELLED, column(zero, zero), "cell B2", "never calculated");
    assertEquals(List.of("", "x"), items(zero, zero.replace('0', '1')));
  }

  @Test
  void anyErrorIsAMissingCell() throws IOException {
    assertEquals(
        List.of("x", "", ""),
        items(
            "<c><v>1</v></c>",
            "<c t='e'><f>A1#</f><v>#SPILL!</v></c>",
            "<c t='e'><v>#NEW!</v></c>"));
  }

  @Test
  void escapesAreDecodedOnceAndPhoneticGuidesSkipped() throws IOException {
    strings = "<si><r><t>r</t></r><r><t>ed_x000D_</t></r><rPh><t>aka</t></rPh></si>";
    String shared = "<c t='s'><v>0</v></c>";
    assertEquals(
        List.of("x=red", "x=red", "x=red", "x=_x0041_", "x=a_x1_b", "x=a_x1_b"),
        items(
            shared,
            text("red_x000D__x000a_"),
            "<c t='str'><f>A1</f><v>_x0072_ed</v></c>",
            text("_x005F_x0041_"),
            text("a_x1_b"),
            text("a_x1_b")));
  }

  /** The days are from the calendar: 2024-03-01 is 45,350 days after 1900-01-01. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          14  |                  | 45352    | 2024-03-01
          22  |                  | 45352.75 | 2024-03-01T18:00
          31  |                  | 45352    | 2024-03-01
          14  |                  | 59       | 1900-02-28
          14  |                  | -3       | -3
          20  |                  | 0.5      | 0.5
          164 | d/m              | 45352    | 2024-03-01
          164 | [$-409]mmm       | 45352    | 2024-03-01
          164 | [h]:mm           | 1.5      | 1.5
          164 | mm:ss            | 0.5      | 0.5
          164 | 0" yy days"      | 12       | 12
          164 | [Red]0\\d_m       | 12       | 12
          164 | General          | 12       | 12
          """)
  void onlyAStyleThatShowsADateMakesOne(int format, String code, String stored, String shown)
      throws IOException {
    styles =
        "<numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>".formatted(code)
            + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='%d'><alignment/></xf></cellXfs>"
                .formatted(format);
    String cell = "<c s='1'><v>" + stored + "</v></c>";
    assertEquals(List.of("x=" + shown, "x=" + shown), items(cell, cell));
  }

  @Test
  void datesMayCountFrom1904OrBeTextInAStrictWorkbook() throws IOException {
    linkNamespace = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    settings = "<workbookPr date1904='true'/>";
    styles = "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs>";
    assertEquals(
        List.of("x=2024-03-01", "x=2024-03-01", "x=2024-03-01"),
        items(
            "<c s='1'><v>43890</v></c>",
            "<c t='d'><v>2024-03-01T00:00:00.000Z</v></c>",
            "<c t='d'><v>2024-03-01</v></c>"));
  }

  @Test
  void aHiddenSheetIsReadOnlyIfChosen() throws IOException {
    String one = "<c><v>1</v></c>";
    String list = "<row>" + text("seen") + "</row><row>" + one + "</row>";
    Path book =
        book("hidden", sheet("old", one), "veryHidden", sheet("older", one), "visible", list);
    assertEquals(List.of("seen"), rows(UNLABELLED.read(book)));
    assertNotice(UNLABELLED.inspect(book), "'S3' was read");
    assertEquals(List.of("older"), rows(UNLABELLED.sheet("S2").read(book)));
    assertRefused(UNLABELLED, book("hidden", list, "hidden", list), "Every sheet is hidden");
  }

  @Test
  void hiddenRowsAndColumnsAreReadWithANotice() throws IOException {
    String rows = sheet("x", "<c><v>1</v></c>").replace("<row><c><v>", "<row hidden='1'><c><v>");
    Reading reading = UNLABELLED.inspect(book("", "<cols><col min='2' hidden='1'/></cols>" + rows));
    assertEquals(List.of("x"), rows(reading.dataset()));
    assertNotice(reading, "hidden columns");
    assertNotice(reading, "hidden or filtered rows");
  }

  @ParameterizedTest
  @CsvSource({
    "<c t='s'><v>7</v></c>",
    "<c><v>one</v></c>",
    "<c t='q'><v>1</v></c>",
    "<c r='ZZZZZZZZ2'><v>1</v></c>",
    "<c><v>&unknown;</v></c>",
    "<c><v>1</c>"
  })
  void aCellThatCannotBeIsDamage(String cell) throws IOException {
    assertRefused(UNLABELLED, column(cell), "book.xlsx", "damaged");
  }

  @Test
  void aMergedCellHasItsValueInEveryRowThatItCovers() throws IOException {
    String merges = "<mergeCells><mergeCell ref='B5:B6'/><mergeCell ref='B2:B4'/></mergeCells>";
    Reading reading =
        UNLABELLED.inspect(
            book("visible", sheet("x", text("a"), "", "", text("b"), "", "") + merges));
    assertEquals(List.of("x=a", "x=a", "x=a", "x=b", "x=b", ""), rows(reading.dataset()));
    assertNotice(reading, "merged cell");
  }

  @Test
  void aMergedTitleIsStillATitle() throws IOException {
    String rows =
        sheet("x", text("a"), text("b"))
            .replace("<sheetData>", "<sheetData><row>" + text("Trial 7") + "</row>");
    Path book = book("visible", rows + "<mergeCells><mergeCell ref='A1:B1'/></mergeCells>");
    assertEquals(List.of("x=a", "x=b"), rows(UNLABELLED.read(book)));
  }

  @ParameterizedTest
  @CsvSource({
    "0000,0042,12345",
    "&quot;S&quot;000,S042,S12345",
    "00-00,00-42,123-45",
    "00&quot; kg&quot;,42,12345",
    "0.00,42,12345"
  })
  void idsArePaddedAsTheirFormatShowsThem(String format, String small, String large)
      throws IOException {
    styles =
        "<numFmts><numFmt numFmtId='164' formatCode='"
            + format
            + "'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs>";
    Dataset data =
        UNLABELLED.id("x").read(column("<c s='0'><v>42</v></c>", "<c s='0'><v>12345</v></c>"));
    assertEquals(List.of(small, large), List.of(data.rowId(0), data.rowId(1)));
  }

  @Test
  void aRowOfFormulasOverTheOthersIsSkippedButAFilledGapIsNot() throws IOException {
    String mean = "<c r='B4'><f>AVERAGE(B2:B3)</f><v>3</v></c>";
    String two = sheet("x", "<c><v>2</v></c>", "<c><v>4</v></c>");
    Path summed =
        book("visible", two.replace("</sheetData>", "<row>" + mean + "</row></sheetData>"));
    assertEquals(List.of("x=2", "x=4"), rows(UNLABELLED.read(summed)));
    assertEquals(List.of("x=2", "x=4", "x=3"), items("<c><v>2</v></c>", "<c><v>4</v></c>", mean));
  }
}
