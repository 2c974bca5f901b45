package lamp.report;

import static lamp.report.Examples.json;
import static lamp.report.Examples.render;
import static lamp.report.Examples.table;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.report.Report.Format;
import lamp.stats.Hypothesis;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Result;
import lamp.stats.Sort;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command, with every kind of outcome, gives a whole report in every format. */
class EveryReportTest {
  @ParameterizedTest
  @CsvSource({
    "classes,false",
    "classes,true",
    "number,false",
    "number,true",
    "time,false",
    "time,true"
  })
  void tablesAreSquareAndAgreeWithJsonAndNoFigureHasAMarkNowhere(String outcome, boolean strata)
      throws IOException {
    Feature dose = Cohort.numbers("dose", row -> row % 31 == 0 ? Double.NaN : Cohort.dose(row));
    Dataset data =
        new Cohort()
            .cuts(Cohort.AGE, 40, 50)
            .cuts(dose, 5)
            .dataset()
            .withOutcome(
                outcome.equals("classes")
                    ? Cohort.status(Cohort::ill)
                    : outcome.equals("number") ? Cohort.level() : Cohort.survival());
    data =
        strata
            ? data.withStrata(IntStream.range(0, Cohort.ROWS).map(row -> row % 7).toArray())
            : data;
    Feature arms =
        Feature.categories(
            "arm",
            List.of("a", "b"),
            IntStream.range(0, Cohort.ROWS).map(row -> Cohort.age(row) / 50).toArray());
    Lamp lamp = Lamp.defaults().maxArity(2);
    Lamp held = lamp.holdout(0.3);
    List<Hypothesis> claims = List.of(Cohort.claim("gone"), Cohort.claim("age>=50", "dose>=5"));
    for (Result result :
        List.of(
            lamp.run(data),
            lamp.find(data),
            lamp.sort(Sort.EFFECT).listing(Listing.LEADS).subgroups(data),
            lamp.minSupport(1200).listing(Listing.LEADS).find(data),
            lamp.alpha(1e-300).holdout(0.3).find(data),
            held.run(data),
            held.subgroups(data),
            held.interactions(data),
            held.interactions(data.withTreatment(arms)),
            Lamp.defaults().regions(data, List.of()).result(),
            Lamp.defaults().apply(claims, data))) {
      Report report = Report.of(result);
      List<CSVRecord> rows = table(report, Format.TSV);
      JsonArray patterns = json(report).getAsJsonArray("patterns");
      assertEquals(result.patternCount(), rows.size());
      assertEquals(rows.size(), patterns.size());
      for (int index = 0; index < rows.size(); index++) {
        CSVRecord row = rows.get(index);
        assertEquals(row.size(), row.toMap().size(), "a name for each cell, and none twice");
        JsonElement support = patterns.get(index).getAsJsonObject().get("support");
        assertEquals(support.isJsonNull() ? "NA" : support.getAsString(), row.get("support"));
      }
      Examples.assertFits(report, 80);
      assertFalse(
          render(report, Format.HTML)
              .lines()
              .anyMatch(
                  line ->
                      line.matches("<(g|line|circle|rect|poly\\w+)\\b.*[\" ,](NA|-?Inf)[\" ,].*")));
    }
  }
}
