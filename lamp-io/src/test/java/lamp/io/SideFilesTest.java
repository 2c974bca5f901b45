package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.io.DataReader.OutcomeKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of labels, covariates and groups. */
class SideFilesTest extends InputCase {
  private static final String MATRIX = "name,x/ann,1/bob,0/cy,1/di,0";

  private Path side(String lines) {
    return file("side.txt", lines.replace('/', '\n'));
  }

  private Path fimi() {
    return file("a.dat", "1\n2\n3\n4\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/0/0/1",
        "1\r/0\r/0\r/1\r/",
        "+1/-1/-1/+1",
        "1.0/0/0.0/1//",
        "y/1/0/0/1",
        "1//0//0//1//",
        "\"TRUE\"/false/False/true",
        "1,/0,/0,/1,",
        "is ill/not ill/not ill/is ill",
        "row,y/4,1/3,0/1,1/2,0",
        ",0/0,1/1,0/2,0/3,1"
      })
  void labelsMayBeWrittenInManyWays(String labels) {
    assertEquals(List.of("+1", "-2", "-3", "+4"), rows(READER.labels(side(labels)).read(fimi())));
  }

  @Test
  void aBlankLabelIsMissingWhenTheCountSaysSo() {
    assertEquals(List.of("+1", "-3", "+4"), rows(READER.labels(side("1//0/1")).read(fimi())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/0/1", "1/0/1/0/1", "a/b/a/b/a", "label/1/0/1"})
  void aWrongCountOfLabelsNamesBothFiles(String labels) {
    assertRefused(
        READER.labels(side(labels)), fimi(), "side.txt", "labels, but", "a.dat has 4 rows");
  }

  @Test
  void numbersInALabelsFileMayHaveDecimalCommas() {
    Dataset data =
        READER.outcome(OutcomeKind.NUMERIC).labels(side("1,5/2/-0,25/3,125")).read(fimi());
    assertEquals(3.125, data.outcome().orElseThrow().value(3));
    assertRefused(READER.labels(side("1/2/3,125/4")), fimi(), "line 3", "decimal comma");
  }

  @Test
  void namesAreJoinedInAnyOrder() {
    List<String> expected = List.of("+x", "-", "-x", "+");
    assertEquals(expected, rows(READER.labels(side("di,1/cy,0/ann,1/BOB,0")).read(csv(MATRIX))));
    Path wide = side("name,age,ill/di,3,yes/cy,4,no/ann,5,yes/bob,6,no");
    assertEquals(expected, rows(READER.labels(wide).label("ill").read(csv(MATRIX))));
    assertRefused(READER.labels(wide), csv(MATRIX), "'age', 'ill'", "`label()`");
  }

  @Test
  void anUnmatchedOrRepeatedNameIsNamed() {
    Path data = csv(MATRIX);
    assertRefused(READER.labels(side("name,y/ann,1/bob,0/di,1")), data, "no line for 'cy'");
    assertRefused(READER.labels(side("ann,1/bob,0/cy,0/di,1/ed,0")), data, "line 5", "'ed'");
    assertRefused(READER.labels(side("ann,1/bob,0/cy,0/di,1/bob,0")), data, "line 5", "'bob'");
    assertRefused(
        READER.labels(side("ann,1/bob,0/cy,0/di,1")), csv(MATRIX + "/cy,0"), "data.csv", "'cy'");
  }

  private static List<Integer> strata(Dataset data) {
    return IntStream.range(0, data.transactions().rowCount()).mapToObj(data::stratum).toList();
  }

  @Test
  void covariatesCombineIntoStrataAndMakeNoItems() {
    Path data = csv("x,site,sex,class/1,a,m,1/0,a,f,0/1,b,m,0/0,,m,1/1,a,m,0");
    Reading reading = READER.covariates("site", "sex").inspect(data);
    assertEquals(List.of(0, 1, 2, 0), strata(reading.dataset()));
    assertEquals(List.of("x"), reading.dataset().itemNames());
    assertNotice(reading, "Left out 1 row with no value for the covariate 'site'");
    assertRefused(READER.label("site").covariates("site"), data, "both label and covariate");
  }

  @Test
  void aMeasuredCovariateIsCutButCodesAreNot() {
    Path data = csv("bmi,site/20.5,1/31.5,2/22.5,3/28.5,4/21.5,5/35.5,1");
    assertEquals(
        List.of(0, 1, 0, 1, 0, 1), strata(UNLABELLED.covariates("bmi").bins(2).read(data)));
    assertEquals(List.of(0, 1, 2, 3, 4, 0), strata(UNLABELLED.covariates("site").read(data)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "north/south/south/north",
        "site/1/2/2/1",
        "site,sex/n,m/s,m/s,m/n,m",
        "name,site/cy,s/di,n/bob,s/ann,n",
        "FID IID site/f cy 2/f di 1/g bob 2/g ann 1"
      })
  void covariatesMayComeFromAFile(String lines) {
    assertEquals(
        List.of(0, 1, 1, 0), strata(UNLABELLED.covariateFile(side(lines)).read(csv(MATRIX))));
  }

  @Test
  void groupsAreGeneSetsOrPairs() {
    Map<String, Set<String>> expected = Map.of("g1", Set.of("a", "B c"), "g2", Set.of("a"));
    assertEquals(expected, READER.readGroups(file("sets.gmt", "g1\tna\ta\tB c\t\ng2\t\ta\n")));
    assertEquals(expected, READER.readGroups(side("g1\ta/g2\ta/g1\tB c")));
    assertEquals(expected, READER.readGroups(side("Title/item,group/a,g1/a,g2/B c,g1")));
    InputException e =
        assertThrows(InputException.class, () -> READER.readGroups(side("g,a/g,b,c")));
    assertTrue(e.getMessage().contains("line 2"), e.getMessage());
  }
}
