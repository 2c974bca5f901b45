package lamp.io.internal.format;

import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Separator;
import org.jspecify.annotations.Nullable;

/** A row on each line, as item numbers of any size between spaces. */
public final class FimiFormat implements InputFormat {
  @Override
  public String name() {
    return "fimi";
  }

  @Override
  public String description() {
    return "a row on each line, as item numbers";
  }

  @Override
  public Set<FormatOption> options() {
    return Set.of();
  }

  @Override
  public List<String> extensions() {
    return List.of("fimi");
  }

  @Override
  public boolean matchesLayout(Text text, Options options) {
    return hasNumbers(text)
        && !options.expectsTable()
        && !LineLayout.hasHeader(text, Separator.of(text));
  }

  /** Whether at least half of the first lines hold nothing but item numbers. */
  private static boolean hasNumbers(Text text) {
    int lead = 0;
    for (String line : text.sample()) {
      if (!isRemark(line)) {
        lead += areNumbers(CellText.words(line)) ? 1 : -1;
      }
    }
    return lead >= 0;
  }

  private static boolean areNumbers(List<String> words) {
    for (String word : words) {
      if (itemNumber(word) == null) {
        return false;
      }
    }
    return true;
  }

  /** So that a file named .fimi also takes the fast way. */
  @Override
  public boolean isText() {
    return false;
  }

  /** Plain ASCII is read from its bytes. */
  @Override
  public @Nullable DataFile readIfPlain(InputFile file) {
    FimiBytes bytes = file.options().noHeader ? null : FimiBytes.parse(file.source());
    if (bytes == null) {
      return null;
    }
    Parsed rows = ItemLists.numbered(file.source(), file.context(), bytes.rows(), bytes.largest());
    return new DataFile(file.source(), this, "UTF-8", rows);
  }

  @Override
  public DataFile read(InputFile file) {
    DataFile plain = readIfPlain(file);
    if (plain != null) {
      return plain;
    }
    ItemLists lists = new ItemLists(file.source(), file.context());
    try (Lines lines = file.text().lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (isRemark(line)) {
          file.context()
              .notice(file.source(), "Lines that start with #, % or @ were skipped as remarks.");
          continue;
        }
        for (String word : CellText.words(line)) {
          String item = itemNumber(word);
          if (item == null) {
            throw lines.error(
                Words.quote(word)
                    + " is not an item number, and a FIMI file holds nothing else."
                    + " For items with names give `format(baskets)`, and for a table `format(csv)`.");
          }
          lists.add(item, lines.number());
        }
        lists.endRow();
      }
    }
    return file.parsedAs(this, lists);
  }

  /** Whether the line is a remark in a FIMI or LIBSVM file. */
  public static boolean isRemark(String line) {
    String bare = line.stripLeading();
    return bare.startsWith("#") || bare.startsWith("%") || bare.startsWith("@");
  }

  /** The whole number that the word is, without leading zeros; null if it is none. */
  public static @Nullable String itemNumber(String word) {
    String digits = CellText.withoutZeroFraction(word);
    if (!CellText.isDigits(digits)) {
      return null;
    }
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return digits.substring(start);
  }
}
