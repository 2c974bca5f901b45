package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any mix of search, outcome, options and format answers or refuses, and its answer applies. */
class CombinedOptionsTest {
  private static final List<String> SEARCHES =
      List.of(
          "subgroups --max-arity 2",
          "find --max-arity 3",
          "find --cuts --max-arity 2",
          "run --max-arity 2",
          "regions",
          "interactions",
          "interactions --treatment arm --max-arity 2");
  private static final List<String> OUTCOMES =
      List.of(
          "--label ill --ignore level,months,kind",
          "--label ill --ignore level,months,kind",
          "--label ill --time months --ignore level,kind",
          "--label level --ignore ill,months,kind",
          "--label level --test score --ignore ill,months,kind",
          "--label level --test rank-sum --ignore ill,months,kind",
          "--label kind --each-class --ignore ill,level,months");
  private static final List<String> OPTIONS =
      List.of(
          "--covariate site",
          "--covariate age --covariate dose",
          "--holdout 0.4",
          "--list all",
          "--list leads",
          "--min-effect 1.5 --min-support 5",
          "--sort effect",
          "--top 2",
          "--row-ids",
          "--alternative less",
          "--miner lcm",
          "--alpha 1e-30");
  private static final Pattern UNWORDED = Pattern.compile("`[a-zA-Z]+\\(|\\bNaN\\b|Infinity");

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final List<String> faults = new ArrayList<>();

  @Test
  void noMixFaults() throws IOException {
    int cases = Integer.getInteger("lamp.cases", 60);
    int answers = 0;
    for (int index = 0; index < cases; index++) {
      Path data = study(List.of(12, 60, 300, 300).get(random.nextInt(4)));
      StringBuilder line = new StringBuilder(any(SEARCHES) + " " + any(OUTCOMES));
      OPTIONS.forEach(option -> line.append(random.nextInt(8) == 0 ? " " + option : ""));
      Path report = folder.resolve("report." + any(List.of("html", "html", "tsv", "txt")));
      Path members = folder.resolve("members.csv");
      Call call = checked(line + " --json", data, "-o", report, "--members", members);
      if (call.status() == 0) {
        answers++;
        applies(line.toString(), call, data, report);
      }
    }
    assertEquals("", String.join("\n", faults));
    assertTrue(answers > cases / 3, answers + " answers");
  }

  /** On the data that was searched, every pattern has its support again. */
  private void applies(String line, Call search, Path data, Path report) throws IOException {
    Path result = Files.writeString(folder.resolve("result.json"), search.out());
    Call call = checked("apply --list all --json", result, data, "-o", report);
    if (call.status() != 0) {
      faults.add(line + ", applied: " + call.err());
    } else if (!line.contains("--holdout")
        && !supports(search.json()).equals(supports(call.json()))) {
      faults.add(line + ": " + supports(search.json()) + " became " + supports(call.json()));
    }
  }

  private static List<String> supports(JsonObject answer) {
    List<String> supports = new ArrayList<>();
    if (answer.get("classes") instanceof JsonArray classes) {
      classes.forEach(each -> supports.addAll(supports(each.getAsJsonObject())));
    } else {
      for (JsonElement pattern : answer.getAsJsonArray("patterns")) {
        JsonObject keys = pattern.getAsJsonObject();
        supports.add(keys.get("items") + " " + keys.get("support"));
      }
    }
    return supports;
  }

  private Call checked(String line, Object... more) throws IOException {
    Call call = Call.of(line, more);
    Path report = (Path) more[List.of(more).indexOf("-o") + 1];
    String written = call.status() == 0 ? Files.readString(report) : "";
    String said =
        call.err() + call.out() + written.replaceAll("(?s)<script.*</script>|data-key=.NaN", "");
    var unworded = UNWORDED.matcher(said);
    if (call.status() != 0 && call.status() != 2) {
      faults.add(line + ": " + call.err());
    } else if (unworded.find()) {
      faults.add(line + ": " + said.substring(Math.max(0, unworded.start() - 80), unworded.end()));
    }
    return call;
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Two genes act together, and more under the drug. Some cells are gaps. */
  private Path study(int rows) throws IOException {
    StringBuilder table = new StringBuilder("id,g1,g2,rare,bmi,site,age,dose,arm,");
    table.append("ill,level,months,kind\n");
    for (int row = 0; row < rows; row++) {
      int first = random.nextInt(2);
      int second = random.nextInt(2);
      boolean drug = random.nextBoolean();
      double effect = first * second * (drug ? 6 : 3) + random.nextGaussian();
      table.append(
          String.format(
              Locale.ROOT,
              "p%d,%d,%s,%d,%s,%s,%d,%.2f,%s,%d,%.2f,%.1f,%s%n",
              row,
              first,
              random.nextInt(15) == 0 ? "NA" : second,
              random.nextInt(40) == 0 ? 1 : 0,
              random.nextInt(10) == 0 ? "" : 20 + random.nextInt(20),
              any(List.of("north", "south", "west")),
              20 + random.nextInt(60),
              random.nextDouble(),
              drug ? "drug" : "placebo",
              effect + random.nextGaussian() > 1 ? 1 : 0,
              effect,
              30 * random.nextDouble() * Math.exp(-effect / 2),
              effect > 2 ? "c" : any(List.of("a", "b"))));
    }
    return Files.writeString(folder.resolve("study.csv"), table);
  }
}
