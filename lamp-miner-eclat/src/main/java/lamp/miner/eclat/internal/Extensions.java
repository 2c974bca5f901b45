package lamp.miner.eclat.internal;

/** Columns that each complete a prefix to the maximum size, with one item or with two. */
interface Extensions {
  /** For each row of the data, the columns that it holds, 32 to a word. */
  int[][] rows();

  /** A number from 0 that changes whenever the rows do. */
  int version();

  /** A support that every column of the word reaches. It tends to fall from word to word. */
  int leastSupport(int word);

  /** Writes the column's items so that they end just before {@code end}. */
  void copyItems(int column, int[] into, int end);
}
