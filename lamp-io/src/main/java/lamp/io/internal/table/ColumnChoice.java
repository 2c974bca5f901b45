package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/** Finds the columns that the value of an option names. A name wins over a number. */
final class ColumnChoice {
  private final Table table;
  private final List<TableColumn> columns;
  private final String option;
  private final ReadContext context;

  ColumnChoice(Table table, String option, ReadContext context) {
    this.table = table;
    this.columns = table.columns();
    this.option = option;
    this.context = context;
  }

  List<TableColumn> select(List<String> choices) {
    Set<TableColumn> found = new LinkedHashSet<>();
    for (String choice : choices) {
      boolean whole = !named(choice).isEmpty();
      for (String part : whole ? new String[] {choice} : choice.split(",", -1)) {
        found.addAll(find(whole ? part : CellText.clean(part)));
      }
    }
    return new ArrayList<>(found);
  }

  @Nullable TableColumn only(String choice) {
    List<TableColumn> named = named(choice);
    int number = named.size() == 1 ? named.get(0).number() : position(choice);
    return number < 1 || number > columns.size() ? null : columns.get(number - 1);
  }

  private List<TableColumn> find(String choice) {
    List<TableColumn> named = named(choice);
    if (!named.isEmpty()) {
      int number = named.get(0).number();
      if (CellText.isDigits(choice) && position(choice) != number) {
        context.notice(
            table.source(),
            Words.setting(option, choice) + " was taken as a name: that of column " + number + ".");
      }
      return named;
    }
    int dash = choice.indexOf('-');
    int first = position(dash < 0 ? choice : choice.substring(0, dash));
    int last = position(choice.substring(dash + 1));
    // Names may hold dashes themselves, so each is tried as the one between two names.
    for (; dash >= 0 && (first < 1 || last < 1); dash = choice.indexOf('-', dash + 1)) {
      first = numberOf(choice.substring(0, dash));
      last = numberOf(choice.substring(dash + 1));
    }
    if (first < 1 || last < first || last > columns.size()) {
      throw table
          .source()
          .error(
              Words.setting(option, Words.quote(choice))
                  + " names no column. Give a number from 1 to "
                  + columns.size()
                  + " or one of "
                  + Words.list(Table.names(columns))
                  + "."
                  + whereItIsAValue(choice));
    }
    return columns.subList(first - 1, last);
  }

  /** A name that is found among the cells is a sign of a melted table, or of one on its side. */
  private String whereItIsAValue(String choice) {
    for (TableColumn column : columns) {
      int code =
          choice.isEmpty() || position(choice) >= 0 ? -1 : column.firstTexts().indexOf(choice);
      if (code == 0 && column.number() > 1 && table.texts(column).lastIndexOf(choice) == 0) {
        return " It is on line "
            + table.line(0)
            + ". If that is part of the header, give `headerRows(2)`.";
      } else if (code >= 0) {
        return " It is a value in "
            + Words.quote(column.name())
            + (column.number() == 1
                ? ". If each line is a feature and each column a sample, give `transpose()`."
                : ". If that column names the variables of a melted table, give `id()`, `item()` and `value()`.");
      }
    }
    return "";
  }

  private static int position(String text) {
    return CellText.isDigits(text) && text.length() < 10 ? Integer.parseInt(text) : -1;
  }

  private int numberOf(String name) {
    List<TableColumn> named = named(name);
    return named.size() == 1 ? named.get(0).number() : -1;
  }

  /**
   * The column of this name, in any letter case if that leaves no doubt; else all that have it
   * somewhere in a header of several rows.
   */
  private List<TableColumn> named(String typed) {
    String name = CellText.clean(typed);
    TableColumn cleaned = null;
    List<TableColumn> alike = new ArrayList<>();
    List<TableColumn> below = new ArrayList<>();
    for (TableColumn column : columns) {
      if (column.name().equals(typed)) {
        return List.of(column);
      } else if (column.name().equals(name)) {
        cleaned = column;
      } else if (column.name().equalsIgnoreCase(name)) {
        alike.add(column);
      }
      if (hasAlias(column, name)) {
        below.add(column);
      }
    }
    return cleaned != null ? List.of(cleaned) : alike.size() == 1 ? alike : below;
  }

  private static boolean hasAlias(TableColumn column, String name) {
    for (String alias : column.aliases()) {
      if (alias.equalsIgnoreCase(name)) {
        return true;
      }
    }
    return false;
  }
}
