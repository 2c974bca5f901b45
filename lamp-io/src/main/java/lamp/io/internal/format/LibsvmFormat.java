package lamp.io.internal.format;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Notation;
import lamp.io.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A label, then pairs index:value. An index whose value is not 0 is an item. */
public final class LibsvmFormat implements InputFormat {
  @Override
  public String name() {
    return "libsvm";
  }

  @Override
  public String description() {
    return "a row on each line, as a label and pairs index:value";
  }

  @Override
  public Set<FormatOption> options() {
    return Set.of();
  }

  @Override
  public List<String> extensions() {
    return List.of("libsvm", "svm", "svmlight");
  }

  @Override
  public boolean matchesLayout(Text text, Options options) {
    int lead = 0;
    for (String line : text.sample()) {
      List<String> words = CellText.words(line);
      if (!FimiFormat.isRemark(line) && words.size() > 1) {
        lead += isLabel(words.get(0)) && arePairs(words.subList(1, words.size())) ? 1 : -1;
      }
    }
    return lead > 0;
  }

  /** A date is no label, and the time after it is no pair. */
  private static boolean isLabel(String word) {
    boolean parted =
        word.indexOf('-', 1) > 0
            || word.indexOf('/') > 0
            || word.indexOf('.') != word.lastIndexOf('.');
    return !(parted && Character.isDigit(word.charAt(0))) || Notation.POINT.parse(word) != null;
  }

  /** Looks at the first two, so that one faulty pair further on is refused as such. */
  private static boolean arePairs(List<String> words) {
    return isPair(words.get(0))
        && (words.size() < 2 || words.get(1).startsWith("#") || words.get(1).indexOf(':') > 0);
  }

  private static boolean isPair(String word) {
    int colon = word.indexOf(':');
    return word.startsWith("qid:")
        || (colon > 0
            && CellText.isDigits(word.substring(0, colon))
            && Notation.POINT.parse(word.substring(colon + 1)) != null);
  }

  @Override
  public DataFile read(InputFile file) {
    Text text = file.text();
    ReadContext context = file.context();
    Vocabulary classes = new Vocabulary();
    ItemLists lists = new ItemLists(text.source(), context);
    int[] labels = new int[64];
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        int remark = line.indexOf('#');
        List<String> words = CellText.words(remark < 0 ? line : line.substring(0, remark));
        if (words.isEmpty()) {
          continue;
        }
        boolean labelled = words.get(0).indexOf(':') < 0;
        if (labelled && words.get(0).indexOf(',') >= 0) {
          throw lines.error(
              "The row has several labels, "
                  + Words.quote(words.get(0))
                  + ", and a test takes one outcome. Give each row one label: 1 if it has the"
                  + " label of interest, and 0 if not.");
        } else if (labelled && words.size() > 1 && words.get(1).indexOf(':') < 0) {
          throw lines.error(
              "A LIBSVM line is a label and then pairs such as 3:1, but this one starts "
                  + Words.quote(line)
                  + ". Remove it, or put # before it.");
        }
        int row = lists.rowCount();
        labels = row < labels.length ? labels : ItemRows.grown(text.source(), labels, row + 1L);
        labels[row] = classes.code(labelled ? words.get(0) : "", lines.number());
        for (String pair : words.subList(labelled ? 1 : 0, words.size())) {
          String item = pair.startsWith("qid:") ? null : presentIndex(pair, lines);
          if (item != null) {
            lists.add(item, lines.number());
          } else if (!pair.startsWith("qid:")
              && CellText.isMissing(pair.substring(pair.indexOf(':') + 1))) {
            lists.addGap(
                String.valueOf(FimiFormat.itemNumber(pair.substring(0, pair.indexOf(':')))));
          }
        }
        lists.endRow();
      }
    }
    int[] codes = Arrays.copyOf(labels, lists.rowCount());
    lists.setLabel(
        new Merging(text.source(), context).cells("label", classes, codes, Notation.POINT));
    return file.parsedAs(this, lists);
  }

  private static @Nullable String presentIndex(String pair, Lines lines) {
    int colon = pair.indexOf(':');
    String index = colon < 0 ? null : FimiFormat.itemNumber(pair.substring(0, colon));
    String written = pair.substring(colon + 1);
    String value = Notation.POINT.prefer(written);
    if (index == null || written.isEmpty() || (value == null && !CellText.isMissing(written))) {
      throw lines.error(
          Words.quote(pair) + " is not a LIBSVM pair. Write an index and a number, such as 3:1.");
    }
    return value == null || value.equals("0") ? null : index;
  }
}
