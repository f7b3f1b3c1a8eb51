package dev.flinktable.runtime.internal;

/** The rule for a union that holds in every format. */
public final class Unions {
  private Unions() {}

  /** Takes the count of a union's members that are set. */
  public static void requireOne(int set) {
    if (set != 1) {
      throw new BadValue("is a union, which needs exactly one member set, but has " + set);
    }
  }
}
