package dev.flinktable.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A row cannot be written or read. The message begins with the column's path, as in {@code
 * Order.items[2].price: is null, but its type is NOT NULL}.
 */
public final class RowFormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Where in the row the problem lies. */
  private final String path;

  /** What is wrong there. */
  private final String problem;

  /** Creates the exception for a problem at a path, with what caused it, if anything did. */
  public RowFormatException(String path, String problem, @Nullable Throwable cause) {
    super(path + ": " + problem, cause);
    this.path = path;
    this.problem = problem;
  }

  /**
   * Returns the record's name and the way to the column, such as {@code Order.items[2].price}. A
   * map's entries count from 0, as in {@code Order.tags[0].key}.
   */
  public String path() {
    return path;
  }

  /** Returns the message without the path. */
  public String problem() {
    return problem;
  }
}
