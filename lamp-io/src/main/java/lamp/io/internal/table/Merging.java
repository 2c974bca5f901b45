package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells.Value;
import org.jspecify.annotations.Nullable;

/** Turns texts into values, by merging the spellings of one value and setting aside the missing. */
public final class Merging {
  private final Source source;
  private final ReadContext context;

  /** Merges the texts of this file. */
  public Merging(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
  }

  /**
   * The values of a column. A value is shown in its most frequent spelling.
   *
   * @param codes each row's text; overwritten
   * @param notation how numbers are written, or null for names, among which 007 is not 7
   */
  public Cells cells(String name, Vocabulary vocabulary, int[] codes, @Nullable Notation notation) {
    return merge(name, vocabulary, codes, notation, true);
  }

  /** The names of variables, of which none is missing: Na is sodium. */
  public Cells names(String name, Vocabulary vocabulary, int[] codes) {
    return merge(name, vocabulary, codes, null, false);
  }

  private Cells merge(
      String name,
      Vocabulary vocabulary,
      int[] codes,
      @Nullable Notation notation,
      boolean mayBeMissing) {
    List<String> texts = vocabulary.texts();
    int[] counts = Cells.tally(codes, texts.size());
    int[] merged = new int[texts.size()];
    int[] bestCounts = new int[texts.size()];
    ValueKeys keys = new ValueKeys(texts, notation, areGenotypes(texts));
    List<Value> values = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    boolean numeric = true;
    boolean told = false;
    for (int code = 0; code < merged.length; code++) {
      context.checkCancelled();
      String text = CellText.withoutZeroFraction(texts.get(code));
      if (counts[code] == 0 || (mayBeMissing && CellText.isMissing(text))) {
        merged[code] = Cells.MISSING;
        continue;
      }
      String number = keys.number(code);
      numeric &= number != null;
      int first = keys.firstAlike(code, number);
      int known = first == code ? values.size() : merged[first];
      merged[code] = known;
      if (first == code) {
        bestCounts[known] = counts[code];
        values.add(
            new Value(
                text,
                number == null ? Double.NaN : Double.parseDouble(number),
                vocabulary.line(code)));
        if (numeric && number != null) {
          numbers.add(number);
        }
        continue;
      }
      Value value = values.get(known);
      if (!told && number == null && !text.equals(value.text()) && CellText.truth(text) == null) {
        told = true;
        tell(name, value.text(), text);
      }
      int lead = counts[code] - bestCounts[known];
      if (lead > 0 || (lead == 0 && text.compareTo(value.text()) > 0)) {
        bestCounts[known] = counts[code];
        values.set(known, new Value(text, value.number(), value.line()));
      }
    }
    for (int code = 0; numeric && code < values.size(); code++) {
      values.set(
          code, new Value(numbers.get(code), values.get(code).number(), values.get(code).line()));
    }
    Cells.recode(codes, merged);
    return new Cells(source, name, codes, values);
  }

  /** The values of a column that declares them: no two are merged, and only a blank is missing. */
  Cells asDeclared(String name, Vocabulary vocabulary, int[] codes, TableColumn.Type type) {
    List<Value> values = new ArrayList<>();
    int[] known = new int[vocabulary.texts().size()];
    for (int code = 0; code < known.length; code++) {
      String text = vocabulary.texts().get(code);
      known[code] = text.isEmpty() ? Cells.MISSING : code;
      double number = text.isEmpty() ? Double.NaN : declaredNumber(text, type);
      values.add(new Value(text, number, vocabulary.line(code)));
    }
    Cells.recode(codes, known);
    return new Cells(source, name, codes, values);
  }

  private static double declaredNumber(String text, TableColumn.Type type) {
    if (type == TableColumn.Type.DATE) {
      return Dates.day(text, true);
    }
    String number = type == TableColumn.Type.NOMINAL ? Notation.POINT.prefer(text) : null;
    number = type == TableColumn.Type.NUMBER ? text : number;
    return number == null ? Double.NaN : Double.parseDouble(number);
  }

  private void tell(String name, String one, String other) {
    context.notice(
        source,
        "In "
            + Words.quote(name)
            + ", values that differ only in letter case, such as "
            + Words.quote(one)
            + " and "
            + Words.quote(other)
            + ", were taken as one.");
  }

  /** AA, Aa and aa are three genotypes, not three spellings. */
  private static boolean areGenotypes(List<String> texts) {
    String shared = null;
    for (String text : texts) {
      if (!CellText.isMissing(text)) {
        String key = CellText.key(text);
        if (key.length() != 2
            || key.charAt(0) != key.charAt(1)
            || (shared != null && !shared.equals(key))) {
          return false;
        }
        shared = key;
      }
    }
    return true;
  }
}
