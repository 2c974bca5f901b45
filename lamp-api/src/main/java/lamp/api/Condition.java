package lamp.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a row must have in one column. It holds all that is needed to judge the rows of another
 * file. A missing value meets only {@link Operator#MISSING}. Immutable.
 */
public final class Condition {
  /** How a row's value is compared with the condition's. */
  public enum Operator {
    /** The row has this category. */
    EQUALS("="),
    /** The row has another category. */
    NOT_EQUALS("!="),
    /** The row has this number, ordered category or number of copies, or a higher one. */
    AT_LEAST(">="),
    /** The row has a lower one. */
    BELOW("<"),
    /** The row has no value. */
    MISSING("missing"),
    /** The row's basket or list holds this entry. */
    HAS("has");

    private final String symbol;

    Operator(String symbol) {
      this.symbol = symbol;
    }

    /** The operator as JSON and typed patterns write it. */
    public String symbol() {
      return symbol;
    }
  }

  private final String column;
  private final Operator operator;
  private final @Nullable String text;
  private final double number;
  private final List<String> levels;
  private final @Nullable String allele;
  private final @Nullable Locus locus;

  private Condition(
      String column,
      Operator operator,
      @Nullable String text,
      double number,
      List<String> levels,
      @Nullable String allele,
      @Nullable Locus locus) {
    this.column = column;
    this.operator = operator;
    this.text = text;
    this.number = number + 0.0; // turns -0.0 into 0.0
    this.levels = levels;
    this.allele = allele;
    this.locus = locus;
  }

  /** A condition on a category, an entry, or a date in the form of ISO 8601. */
  public static Condition of(String column, Operator operator, String value) {
    if (operator == Operator.MISSING) {
      throw new InputException("A gap in '" + column + "' is compared with no value.");
    }
    return new Condition(column, operator, value, Double.NaN, List.of(), null, null);
  }

  /** A threshold on a number. */
  public static Condition of(String column, Operator operator, double value) {
    if (!Double.isFinite(value) || (operator != Operator.AT_LEAST && operator != Operator.BELOW)) {
      throw new InputException("A threshold on '" + column + "' takes >= or < and a number.");
    }
    return new Condition(column, operator, null, value, List.of(), null, null);
  }

  /** The column has no value. */
  public static Condition missing(String column) {
    return new Condition(column, Operator.MISSING, null, Double.NaN, List.of(), null, null);
  }

  /** This threshold as one on the copies of a variant's allele, as far as the file tells. */
  public Condition onVariant(@Nullable String countedAllele, @Nullable Locus place) {
    return new Condition(column, operator, text, number, levels, countedAllele, place);
  }

  /** This threshold as one on ordered categories, which are given lowest first. */
  public Condition inOrder(List<String> order) {
    return new Condition(column, operator, text, number, List.copyOf(order), allele, locus);
  }

  /** The name of the column or variant. */
  public String column() {
    return column;
  }

  /** The comparison. */
  public Operator operator() {
    return operator;
  }

  /** The value, if it is a category, an entry or a date. */
  public Optional<String> text() {
    return Optional.ofNullable(text);
  }

  /** The value, if it is a number. */
  public OptionalDouble number() {
    return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
  }

  /** For a threshold on ordered categories, all of them, lowest first; otherwise none. */
  public List<String> levels() {
    return levels;
  }

  /** For a variant, the allele whose copies are counted. */
  public Optional<String> allele() {
    return Optional.ofNullable(allele);
  }

  /** For a variant or a mutation, where it lies. */
  public Optional<Locus> locus() {
    return Optional.ofNullable(locus);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Condition that
        && column.equals(that.column)
        && operator == that.operator
        && Objects.equals(text, that.text)
        && Double.compare(number, that.number) == 0
        && levels.equals(that.levels)
        && Objects.equals(allele, that.allele)
        && Objects.equals(locus, that.locus);
  }

  @Override
  public int hashCode() {
    return Objects.hash(column, operator, text, number, allele);
  }

  @Override
  public String toString() {
    String value = text != null ? " " + text : Double.isNaN(number) ? "" : " " + number;
    return column + " " + operator.symbol + value + (allele == null ? "" : " of " + allele);
  }
}
