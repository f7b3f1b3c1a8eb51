package dev.flinktable.runtime.internal.text;

/** A table's text is damaged. */
public final class TableSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String problem;

  public TableSyntaxException(int line, String problem) {
    super("line " + line + ": " + problem);
    this.line = line;
    this.problem = problem;
  }

  /** Counted from 1. */
  public int line() {
    return line;
  }

  public String problem() {
    return problem;
  }
}
