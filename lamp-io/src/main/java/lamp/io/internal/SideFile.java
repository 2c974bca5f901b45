package lamp.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.Identifiers;
import lamp.io.internal.format.PlinkCodes;
import lamp.io.internal.format.XlsxFormat;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Header;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableParser;
import lamp.io.internal.workbook.Workbook;
import org.jspecify.annotations.Nullable;

/** A file of labels or covariates, brought into the order of the data's rows. */
final class SideFile {
  private static final int FAM_COLUMNS = 6;

  private final DataFile data;
  private final ReadContext context;
  private final Source source;
  private final boolean labels;
  private final String noun;
  private final String option;

  private SideFile(Path path, DataFile data, ReadContext context, boolean labels) {
    this.data = data;
    this.context = context;
    this.source = context.open(path);
    this.labels = labels;
    this.noun = labels ? "label" : "covariate value";
    this.option = labels ? "--label" : "--covariate";
  }

  /** The outcome of each row. */
  static Cells labels(Path path, DataFile data, ReadContext context) {
    String column = context.options().label;
    return new SideFile(path, data, context, true)
        .read(column == null ? List.of() : List.of(column))
        .get(0);
  }

  /** The covariates of each row. */
  static List<Cells> covariates(Path path, DataFile data, ReadContext context) {
    return new SideFile(path, data, context, false).read(context.options().covariates);
  }

  private List<Cells> read(List<String> choices) {
    Cells list =
        choices.isEmpty() && labels ? LabelList.digits(source, data.parsed().rowCount()) : null;
    if (list != null) {
      return List.of(decoded(list, false, false));
    }
    if (XlsxFormat.isWorkbook(source)) {
      return readTable(Workbook.open(source, context, null), choices);
    }
    Text text = Text.of(source, context);
    if (choices.isEmpty() && LabelList.recognises(text, labels)) {
      return List.of(decoded(LabelList.read(text, context, data, noun), false, false));
    }
    return readTable(Delimited.open(text), choices);
  }

  private List<Cells> readTable(Records records, List<String> choices) {
    Set<String> known = new HashSet<>(data.parsed().rowNames());
    Table table = TableParser.parse(source, context, records, Header.GUESSED, known);
    List<Column> rest = new ArrayList<>();
    for (Column column : table.columns()) {
      if (column.isNamed() || !column.isBlank()) {
        rest.add(column);
      }
    }
    if (rest.size() > 2
        && table.hasHeader()
        && !rest.get(0).isNamed()
        && Identifiers.identifies(table, rest.get(1))) {
      rest.remove(0);
    }
    List<Column> chosen = table.select(option, choices);
    boolean families = rest.size() > 2 && isPlinkLayout(table, rest.get(0), rest.get(1));
    boolean plink = families || (rest.size() > 1 && startsWithOwnId(rest.get(0)));
    NameJoin join = new NameJoin(table, data, context);
    int[] recordOfRow;
    if (families) {
      recordOfRow = join.byFamilyAndId(rest.remove(0), rest.remove(0), labels);
    } else {
      Column key = plink ? rest.get(0) : rest.size() > 1 ? key(table, rest, chosen, known) : null;
      rest.remove(key);
      recordOfRow = key == null ? join.byPosition(noun) : join.byName(key, noun, labels);
    }
    if (chosen.isEmpty()) {
      rest.removeIf(
          column ->
              column.isMetadata()
                  || column.holdsRowNames()
                  || (plink && isPedigree(table, column)));
    }
    if (chosen.isEmpty() && rest.isEmpty()) {
      throw source.error("The file names samples, but has no " + noun + " for them. Add a column.");
    }
    List<Cells> columns = new ArrayList<>();
    for (Column column :
        choose(table, chosen.isEmpty() ? rest : chosen, plink && chosen.isEmpty())) {
      Cells cells = plink ? PlinkCodes.withoutNone(table.cells(column)) : table.cells(column);
      if (plink
          && isSex(table, column)
          && cells.find("1") != Cells.MISSING
          && cells.find("2") != Cells.MISSING) {
        cells = cells.without("0");
      }
      columns.add(decoded(cells, plink, families).select(recordOfRow));
    }
    return columns;
  }

  /** PLINK 2 may leave the family out. */
  private boolean startsWithOwnId(Column first) {
    return first.name().equals("#IID")
        || (first.name().equals("IID") && source.extension().equals("psam"));
  }

  /** Whether the file is a .fam file, or a .psam file written like one. */
  private boolean isFam(Table table) {
    return !table.hasHeader()
        && table.columns().size() >= FAM_COLUMNS
        && List.of("fam", "psam").contains(source.extension());
  }

  /**
   * Whether the column is none of the values asked for: it gives a parent or, among labels, sex.
   */
  private boolean isPedigree(Table table, Column column) {
    boolean parent =
        isFam(table)
            ? column.number() < FAM_COLUMNS - 1
            : List.of("SID", "PAT", "MAT").contains(column.name());
    boolean samples =
        isFam(table)
            || source.extension().equals("psam")
            || table.columns().get(0).name().startsWith("#");
    return parent || (labels && samples && isSex(table, column));
  }

  private boolean isSex(Table table, Column column) {
    return isFam(table) ? column.number() == FAM_COLUMNS - 1 : column.name().equals("SEX");
  }

  /** Whether the first two columns are PLINK's family and own id. */
  private boolean isPlinkLayout(Table table, Column first, Column second) {
    if (table.hasHeader()) {
      return first.name().replace("#", "").equalsIgnoreCase("FID")
          && second.name().equalsIgnoreCase("IID");
    }
    if (isFam(table)) {
      return true;
    }
    if (!data.parsed().fullNames().isEmpty()) {
      return Identifiers.overlap(
          NameJoin.fullNames(table, first, second), new HashSet<>(data.parsed().fullNames()));
    }
    return Identifiers.identifies(table, second) && table.texts(first).equals(table.texts(second));
  }

  /** The column of row names: one named as such, or else the first if it can be. */
  private @Nullable Column key(
      Table table, List<Column> columns, List<Column> chosen, Set<String> known) {
    Column first = columns.get(0);
    // Of a patient's and a sample's id, the data may use either.
    for (Column column : columns) {
      if (CellText.namesIdentifier(column.name())
          && column.isNamed()
          && !chosen.contains(column)
          && (column.holdsRowNames() || !table.cells(column).isNumeric())
          && 2 * column.vocabulary().texts().size() > table.rowCount()
          && Identifiers.overlap(column.vocabulary().texts(), known)) {
        return column;
      }
    }
    for (Column column : columns) {
      boolean plausible =
          column.equals(first) || CellText.namesIdentifier(column.name()) || columns.size() == 2;
      List<String> texts = column.vocabulary().texts();
      if (plausible
          && !chosen.contains(column)
          && !CellText.namesLabel(column.name())
          && (Identifiers.identifies(table, column)
              || (texts.size() > 2
                  && Identifiers.overlap(texts, known)
                  && 2 * texts.size() > table.rowCount()))) {
        return column;
      }
    }
    boolean pair =
        labels
            && columns.size() == 2
            && !chosen.contains(first)
            && !CellText.namesLabel(first.name());
    return pair && 2 * first.vocabulary().texts().size() > table.rowCount() ? first : null;
  }

  private List<Column> choose(Table table, List<Column> candidates, boolean firstWins) {
    if (!labels || candidates.size() == 1) {
      return candidates;
    }
    List<Column> named = table.labelColumns();
    named.retainAll(candidates);
    if (named.size() == 1) {
      return named;
    }
    if (!firstWins) {
      throw source.error(
          "The outcome could be any of "
              + Words.list(Table.names(candidates))
              + ". Choose with --label.");
    }
    context.notice(
        source,
        "The outcome is the first phenotype, "
            + Words.quote(candidates.get(0).name())
            + ". Choose another with --label.");
    return candidates.subList(0, 1);
  }

  /**
   * Applies PLINK's codes in its own layout, and to other files that go with PLINK data. Without
   * family ids a file may not be PLINK's, so there 0 and 1 with no 2 mean what they say.
   */
  private Cells decoded(Cells cells, boolean plinkLayout, boolean families) {
    if (!plinkLayout && !data.parsed().isGenotypes()) {
      return cells;
    }
    boolean coded = labels && (families || cells.find("2") != Cells.MISSING);
    return coded ? PlinkCodes.decodePhenotype(cells) : cells.without("-9");
  }
}
