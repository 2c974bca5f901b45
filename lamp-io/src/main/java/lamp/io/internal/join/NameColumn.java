package lamp.io.internal.join;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.Identifiers;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/**
 * Finds the column of a side file that names the rows, by its values. Its place plays no part, and
 * its heading only where the values of several columns fit.
 */
final class NameColumn {
  /** With fewer rows than this, numbers may all differ by chance. */
  private static final int ENOUGH_ROWS = 10;

  private static final int SAMPLED_TEXTS = 20;
  private static final List<String> INDEX_HEADINGS =
      List.of("index", "row", "rownames", "no", "no.", "nr", "#", "x", "...1", "unnamed: 0");

  /** What a heading says, from the least trusted up. */
  private enum Trust {
    INDEX,
    NEUTRAL,
    IDENTIFIER,
    NAMESAKE
  }

  private final Table table;
  private final DataFile data;
  private final Parsed parsed;
  private final boolean restUnused;
  private final List<TableColumn> candidates = new ArrayList<>();

  /**
   * Prepares to choose among the columns that no setting has claimed.
   *
   * @param restUnused whether those columns are of no use unless they name the rows
   */
  NameColumn(Table table, List<TableColumn> free, DataFile data, boolean restUnused) {
    this.table = table;
    this.data = data;
    this.parsed = data.parsed();
    this.restUnused = restUnused;
    for (int rank = Trust.values().length - 1; rank >= 0; rank--) {
      for (TableColumn column : free) {
        if (trust(column) == Trust.values()[rank] && mayName(column)) {
          candidates.add(column);
        }
      }
    }
  }

  /**
   * The column that holds the data's names. Failing that, one that looks like names, so that the
   * files are not joined by order; and else null.
   */
  @Nullable TableColumn find() {
    TableColumn best = bestMatch();
    if (best != null && trust(best) != Trust.INDEX) {
      return best;
    }
    TableColumn likeliest = null;
    int most = -1;
    for (TableColumn column : candidates) {
      boolean likely = looksLikeNames(column);
      if (!(likely || allDiffer(column)) || (best != null && trust(column) == Trust.INDEX)) {
        continue;
      }
      List<String> texts = column.vocabulary().texts();
      // Of a patient's and a sample's id, the data may have been named by the other.
      parsed.preferRowNames(column.isNamed() ? column.name() : "", new HashSet<>(texts));
      List<String> rowNames = parsed.rowNames();
      int matches = NameForm.best(rowNames, texts).matches(rowNames, texts);
      if (likely && matches > most) {
        likeliest = column;
        most = matches;
      }
      if (isMost(matches, texts, rowNames)) {
        return column;
      }
    }
    // An index that fits only a number of the data's rows must not stand in for names that do not.
    return likeliest != null && (best == null || !NameJoin.isCount(parsed.rowNames()))
        ? likeliest
        : best;
  }

  /** Whether the column holds ids of some kind, and so is neither an outcome nor a covariate. */
  boolean isIdentifier(TableColumn column) {
    return candidates.contains(column)
        && (column.holdsRowNames()
            || (Identifiers.identifies(table, column)
                && (trust(column) != Trust.NEUTRAL || !table.cells(column).isNumeric())));
  }

  private @Nullable TableColumn bestMatch() {
    List<String> rowNames = parsed.rowNames();
    TableColumn best = null;
    int most = 0;
    for (TableColumn column : rowNames.isEmpty() ? List.<TableColumn>of() : candidates) {
      List<String> texts = column.vocabulary().texts();
      int matches = NameForm.AS_WRITTEN.matches(rowNames, texts);
      if (!isMost(matches, texts, rowNames) || mayMatchByChance(column)) {
        continue;
      }
      if (best == null) {
        best = column;
        most = matches;
      } else if (rivals(best, most, column, matches)) {
        throw table
            .source()
            .error(
                ("Both " + Words.quote(best.name()) + " and " + Words.quote(column.name()))
                    + (" could name the rows of " + data.source().name() + ", in different ways.")
                    + " Remove the one that does not.");
      }
    }
    return best;
  }

  /** Whether the second column, whose heading is trusted no more, has as good a claim. */
  private boolean rivals(
      TableColumn first, int firstMatches, TableColumn second, int secondMatches) {
    Trust firstTrust = trust(first);
    Trust secondTrust = trust(second);
    boolean outranked =
        firstTrust != secondTrust
            && (firstTrust == Trust.NAMESAKE
                || secondTrust == Trust.INDEX
                || firstMatches >= secondMatches);
    return !outranked && !table.texts(first).equals(table.texts(second));
  }

  private static boolean isMost(int matches, List<String> texts, List<String> rowNames) {
    return 2L * matches > Math.min(texts.size(), rowNames.size());
  }

  /** Ages and counts fall among numbered names too, but they repeat. */
  private boolean mayMatchByChance(TableColumn column) {
    return 10L * column.vocabulary().texts().size() < 9L * table.rowCount()
        && !CellText.namesIdentifier(column.name())
        && table.cells(column).isNumeric();
  }

  private boolean mayName(TableColumn column) {
    List<String> texts = column.vocabulary().texts();
    if (column.holdsRowNames()) {
      return true;
    } else if (2L * texts.size() <= table.rowCount() || CellText.namesLabel(column.name())) {
      return false;
    }
    // This spares a wide file of measurements the comparison of each with the names.
    int fractions = 0;
    for (String text : texts.subList(0, Math.min(texts.size(), SAMPLED_TEXTS))) {
      fractions += text.startsWith("0.") || text.startsWith("-") ? 1 : 0;
    }
    return fractions < SAMPLED_TEXTS / 2;
  }

  private boolean looksLikeNames(TableColumn column) {
    if (column.holdsRowNames() || Identifiers.identifies(table, column)) {
      return true;
    }
    // Beside named rows, a refusal costs less than names that are taken for a measurement.
    return allDiffer(column)
        && (restUnused || trust(column) == Trust.NAMESAKE || !parsed.rowNames().isEmpty());
  }

  /**
   * Whether each line has its own text or whole number, and there are too many lines for chance.
   */
  private boolean allDiffer(TableColumn column) {
    Cells cells = table.cells(column);
    if (cells.valueCount() < table.rowCount() || table.rowCount() < 3) {
      return false;
    }
    return !cells.isNumeric() || (cells.isWhole() && table.rowCount() >= ENOUGH_ROWS);
  }

  private Trust trust(TableColumn column) {
    if (column.holdsRowNames()) {
      return Trust.NAMESAKE;
    } else if (!column.isNamed()) {
      return table.hasHeader() ? Trust.INDEX : Trust.NEUTRAL;
    } else if (INDEX_HEADINGS.contains(CellText.key(column.name()))) {
      return Trust.INDEX;
    }
    for (String name : parsed.columnNames()) {
      if (name.equalsIgnoreCase(column.name())) {
        return Trust.NAMESAKE;
      }
    }
    return CellText.namesIdentifier(column.name()) ? Trust.IDENTIFIER : Trust.NEUTRAL;
  }
}
