package lamp.api;

/**
 * The counts that a visitor has no interest in, so that a miner need not show them. A cube of
 * support x and marked support a is ruled out if {@code low(x) < a && a < high(x)}. The answers of
 * one screen never change. It is asked only on the thread of the visitor that gave it, and may be
 * asked about every support from 1 to the number of rows.
 *
 * @see CubeVisitor#screen()
 */
public interface Screen {
  /** Rules out nothing. */
  Screen NONE =
      new Screen() {
        @Override
        public int low(int support) {
          return -1;
        }

        @Override
        public int high(int support) {
          return 0;
        }
      };

  /** The marked supports up to this one are of interest for being low; -1 if none is. */
  int low(int support);

  /** The marked supports from this one on are of interest; above the support if none is. */
  int high(int support);
}
