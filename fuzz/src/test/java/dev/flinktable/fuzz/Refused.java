package dev.flinktable.fuzz;

/** An oracle's verdict that the input is no row. */
final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refused(String why) {
    super(why, null, false, false);
  }

  static void unless(boolean holds, String why) {
    if (!holds) {
      throw new Refused(why);
    }
  }
}
