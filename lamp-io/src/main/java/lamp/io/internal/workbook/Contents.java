package lamp.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.workbook.Parts.Relationship;

/**
 * What a workbook says of itself.
 *
 * @param sheets in the order of their tabs
 * @param values the strings and styles that the sheets share
 * @param needsCalculation whether its writer asked for all formulas to be calculated on opening
 */
record Contents(List<Sheet> sheets, CellValues values, boolean needsCalculation) {
  /** A tab, and the part that holds its cells. */
  record Sheet(String name, boolean hidden, String part) {}

  static Contents read(Parts parts) throws IOException {
    String main = Parts.find(parts.relationships(""), "officeDocument", "xl/workbook.xml");
    List<Relationship> links = parts.relationships(main);
    Map<String, String> partOfId = new HashMap<>();
    for (Relationship link : links) {
      partOfId.put(link.id(), link.part());
    }
    List<Sheet> sheets = new ArrayList<>();
    boolean from1904 = false;
    boolean needsCalculation = false;
    try (XmlPart xml = parts.open(main)) {
      while (xml.next()) {
        if (xml.is("sheet")) {
          String state = xml.attribute("state");
          sheets.add(
              new Sheet(
                  CellValues.unescaped(xml.attribute("name")),
                  state.equals("hidden") || state.equals("veryHidden"),
                  partOfId.getOrDefault(xml.attribute("id"), "")));
        }
        from1904 |= xml.is("workbookPr") && xml.isSet("date1904");
        needsCalculation |= xml.is("calcPr") && xml.isSet("fullCalcOnLoad");
      }
    }
    if (sheets.isEmpty()) {
      throw new IOException("There is no sheet");
    }
    return new Contents(sheets, values(parts, links, from1904), needsCalculation);
  }

  private static CellValues values(Parts parts, List<Relationship> links, boolean from1904)
      throws IOException {
    List<String> strings = List.of();
    String stringsPart = Parts.find(links, "sharedStrings", "xl/sharedStrings.xml");
    if (parts.has(stringsPart)) {
      try (XmlPart xml = parts.open(stringsPart)) {
        strings = CellValues.readSharedStrings(xml);
      }
    }
    NumberStyles styles = new NumberStyles();
    String stylesPart = Parts.find(links, "styles", "xl/styles.xml");
    if (parts.has(stylesPart)) {
      try (XmlPart xml = parts.open(stylesPart)) {
        styles.read(xml);
      }
    }
    return new CellValues(strings, styles, from1904);
  }
}
