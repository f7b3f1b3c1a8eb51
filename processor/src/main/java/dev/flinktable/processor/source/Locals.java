package dev.flinktable.processor.source;

import com.palantir.javapoet.NameAllocator;
import java.util.List;
import java.util.Locale;

/** Names the variables of one generated method, so that a user's names can clash with none. */
public final class Locals {
  /**
   * Those that the frames declare themselves, and the first names of packages that may be spelled
   * out.
   */
  private static final List<String> RESERVED =
      List.of(
          "in",
          "out",
          "row",
          "number",
          "column",
          "index",
          "part",
          "e",
          "elements",
          "entries",
          "entry",
          "start",
          "outer",
          "form",
          "java",
          "dev",
          "yield",
          "_");

  /** A variable may become a component of a generated record, which cannot have these names. */
  private static final List<String> NO_COMPONENTS =
      List.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private static final NameAllocator TAKEN = new NameAllocator();

  static {
    RESERVED.forEach(name -> TAKEN.newName(name, name));
    NO_COMPONENTS.forEach(name -> TAKEN.newName(name, name));
  }

  private final NameAllocator names = TAKEN.clone();

  public Locals() {}

  /** A new name that starts in lower case, so that it hides no class. */
  public String name(String suggestion) {
    int first = suggestion.offsetByCodePoints(0, 1);
    return Code.allocate(
        names,
        suggestion.substring(0, first).toLowerCase(Locale.ROOT) + suggestion.substring(first));
  }
}
