package dev.flinktable.testkit;

/**
 * A source file.
 *
 * @param path from the source root, such as {@code shop/Order.java}
 */
public record Source(String path, String text) {
  private static final String IMPORTS =
      "import dev.flinktable.annotations.*; import dev.flinktable.annotations.foreign.*;"
          + " import java.math.*; import java.time.*; import java.util.*;"
          + " import org.jspecify.annotations.*; ";

  /**
   * A file of a type's declaration. Its package and the usual imports go on the first line, so that
   * line numbers are those of the declaration.
   */
  public static Source of(String qualifiedName, String declaration) {
    int dot = qualifiedName.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + qualifiedName.substring(0, dot) + "; ";
    return new Source(qualifiedName.replace('.', '/') + ".java", header + IMPORTS + declaration);
  }
}
