package lamp.benchmark;

/** The program that does nothing, which is the floor for starting any other. */
public final class Empty {
  private Empty() {}

  /** Returns at once. */
  public static void main(String[] arguments) {}
}
