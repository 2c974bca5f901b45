package lamp.io.internal.table;

/** A column of many different numbers: those that are packed, and the values of its other cells. */
public final class PackedCells {
  private final NumberStore store;
  private final Notation notation;
  private final double[] numbers;
  private final Cells others;

  PackedCells(NumberStore store, Notation notation, double[] numbers, Cells others) {
    this.store = store;
    this.notation = notation;
    this.numbers = numbers;
    this.others = others;
  }

  /** Each row's packed number, or NaN. The array is shared. */
  public double[] numbers() {
    return numbers;
  }

  /** The values of the rows that are not packed. The packed rows have none here. */
  public Cells others() {
    return others;
  }

  /** How a value is shown, as {@link Merging} would show it. */
  public String text(double number) {
    for (int code = 0; code < others.valueCount(); code++) {
      if (others.value(code).number() == number) {
        return others.value(code).text();
      }
    }
    String written = null;
    for (int row = 0; row < numbers.length && written == null; row++) {
      written = numbers[row] == number ? store.text(row) : null;
    }
    String plain = written == null ? null : notation.parse(written);
    if (written == null || plain == null) {
      return Notation.shortest(number);
    }
    return others.isNumeric() ? plain : CellText.withoutZeroFraction(written);
  }
}
