package lamp.io.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.Dataset;
import lamp.io.internal.format.XlsxFormat;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Records.Row;
import lamp.io.internal.table.Separator;
import lamp.io.internal.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** Reads groups of items: GMT gene sets, genes by place or by list, or pairs of group and item. */
public final class GroupFile {
  private static final List<String> GROUP_HEADERS =
      List.of(
          "group", "set", "gene_set", "geneset", "gene set", "pathway", "gene", "category", "term");
  private static final List<String> ITEM_HEADERS =
      List.of("item", "gene", "variant", "snp", "feature", "column", "member", "name", "product");

  private final Source source;
  private final Map<String, Set<String>> groups = new LinkedHashMap<>();

  private GroupFile(Source source) {
    this.source = source;
  }

  /** The groups. Only with the data can they be genes, given by their places or their variants. */
  public static Map<String, Set<String>> read(Path file, @Nullable Dataset data, Options options) {
    ReadContext context = new ReadContext(options);
    Source source = context.open(file);
    GroupFile reader = new GroupFile(source);
    if (XlsxFormat.isWorkbook(source)) {
      reader.readPairs(Workbook.open(source, context, null));
    } else {
      Text text = Text.of(source, context);
      Map<String, Set<String>> lists = data == null ? Map.of() : VariantLists.read(text, data);
      if (!lists.isEmpty()) {
        return lists;
      } else if (GeneIntervals.recognises(text)) {
        return GeneIntervals.read(text, data);
      } else if (isGmt(text)) {
        reader.readGmt(text);
      } else {
        reader.readPairs(Delimited.open(text, Separator.ofRagged(text)));
      }
    }
    if (reader.groups.isEmpty()) {
      throw source.error("The file names no groups. Give a group and an item on each line.");
    }
    return reader.groups;
  }

  private static boolean isGmt(Text text) {
    int longer = 0;
    for (String line : text.sample()) {
      longer += line.strip().split("\t").length > 2 ? 1 : 0;
    }
    return text.source().extension().equals("gmt") || 2 * longer > text.sample().size();
  }

  private void readGmt(Text text) {
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (CellText.clean(line).isEmpty() || line.startsWith("#")) {
          continue;
        }
        String[] fields = line.split("\t", -1);
        if (fields.length < 3) {
          throw lines.error(
              "A GMT line has a name, a description and then the items, with tabs between them,"
                  + " but this one is "
                  + Words.quote(line)
                  + ". Complete or remove it.");
        }
        String group = CellText.clean(fields[0]);
        if (groups.containsKey(group)) {
          throw lines.error("Two groups are named " + Words.quote(group) + ". Rename one.");
        }
        for (int index = 2; index < fields.length; index++) {
          add(group, CellText.clean(fields[index]));
        }
      }
    }
  }

  private void readPairs(Records records) {
    try (records) {
      int groupAt = -1;
      for (Row row = records.next(); row != null; row = records.next()) {
        boolean title = groupAt < 0 && row.filled() == 1;
        if (row.extent() == 0 || row.get(0).startsWith("#") || title) {
          continue;
        }
        if (row.extent() != 2 || row.get(0).isEmpty()) {
          throw source.error(
              row.line(),
              "The line has "
                  + Words.count(row.filled(), "value")
                  + ". Give a group and one item on each line, or use the GMT format.");
        }
        if (groupAt < 0) {
          groupAt = isHeader(row, 1) ? 1 : 0;
          if (isHeader(row, groupAt)) {
            continue;
          }
        }
        add(row.get(groupAt), row.get(1 - groupAt));
      }
    }
  }

  /** Whether the row is a header that has the group at this index and the item at the other. */
  private static boolean isHeader(Row row, int groupAt) {
    return GROUP_HEADERS.contains(CellText.key(row.get(groupAt)))
        && ITEM_HEADERS.contains(CellText.key(row.get(1 - groupAt)));
  }

  private void add(String group, String item) {
    if (!item.isEmpty()) {
      groups.computeIfAbsent(group, unseen -> new LinkedHashSet<>()).add(item);
    }
  }
}
