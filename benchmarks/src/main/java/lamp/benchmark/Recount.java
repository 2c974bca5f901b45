package lamp.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import lamp.it.Fisher;

/** Checks printed patterns against the data files, where no table has the answer. */
final class Recount {
  private final Map<String, BitSet> columns = new HashMap<>();
  private final BitSet positive = new BitSet();
  private final Fisher fisher;

  Recount(Path data, Path labels) {
    List<String> rows = lines(data);
    List<String> classes = lines(labels);
    for (int row = 0; row < rows.size(); row++) {
      positive.set(row, classes.get(row).strip().equals("1"));
      for (StringTokenizer items = new StringTokenizer(rows.get(row)); items.hasMoreTokens(); ) {
        columns.computeIfAbsent(items.nextToken(), item -> new BitSet()).set(row);
      }
    }
    fisher = new Fisher(rows.size(), positive.cardinality());
  }

  static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fails unless there are 20 patterns, in order, significant, and with the right figures. */
  void check(JsonObject answer, boolean twoSided) {
    Bench.requireEqual("the number of patterns", 20, answer.getAsJsonArray("patterns").size());
    double previous = Double.NEGATIVE_INFINITY;
    for (JsonElement element : answer.getAsJsonArray("patterns")) {
      JsonObject pattern = element.getAsJsonObject();
      BitSet rows = new BitSet();
      rows.set(0, answer.get("rows").getAsInt());
      for (JsonElement item : pattern.getAsJsonArray("items")) {
        rows.and(columns.getOrDefault(item.getAsString(), new BitSet()));
      }
      int support = rows.cardinality();
      rows.and(positive);
      Bench.requireEqual("the support of " + pattern, support, pattern.get("support"));
      Bench.requireEqual(
          "the positives of " + pattern, rows.cardinality(), pattern.get("positives"));
      double log10P = fisher.log10P(support, rows.cardinality(), twoSided);
      Bench.require(
          Math.abs(log10P - pattern.get("log10P").getAsDouble()) < 1e-4,
          "wrong answer: " + pattern + " has log10P " + log10P);
      Bench.require(
          log10P >= previous - 1e-6 && log10P <= answer.get("log10Threshold").getAsDouble(),
          "wrong answer: " + pattern + " is out of order or not significant");
      previous = log10P;
    }
  }
}
