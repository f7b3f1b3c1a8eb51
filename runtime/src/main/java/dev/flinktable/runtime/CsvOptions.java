package dev.flinktable.runtime;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How CSV is laid out. It is immutable: each {@code with} method returns a changed copy. */
public final class CsvOptions implements Serializable {
  /** Commas, line feeds, no header, and formulas kept as text. */
  public static final CsvOptions DEFAULT = new CsvOptions(',', "\n", false, true);

  private static final long serialVersionUID = 1L;

  /** What stands between cells. */
  private final char fieldDelimiter;

  /** What ends each row of a stream. */
  private final String rowDelimiter;

  /** Whether a stream starts with the columns' names. */
  private final boolean header;

  /** Whether what looks like a formula gets an apostrophe. */
  private final boolean formulaGuard;

  private CsvOptions(
      char fieldDelimiter, String rowDelimiter, boolean header, boolean formulaGuard) {
    if (fieldDelimiter == '"'
        || fieldDelimiter == '\r'
        || fieldDelimiter == '\n'
        || Character.isSurrogate(fieldDelimiter)) {
      throw new IllegalArgumentException(
          "the field delimiter cannot be a double quote, a line break or a surrogate");
    }
    if (rowDelimiter.isEmpty()
        || rowDelimiter
            .chars()
            .anyMatch(c -> c == '"' || c == fieldDelimiter || Character.isSurrogate((char) c))) {
      throw new IllegalArgumentException(
          "the row delimiter cannot be empty, or hold a double quote, the field delimiter or a surrogate");
    }
    this.fieldDelimiter = fieldDelimiter;
    this.rowDelimiter = rowDelimiter;
    this.header = header;
    this.formulaGuard = formulaGuard;
  }

  /**
   * Sets what stands between cells.
   *
   * @throws IllegalArgumentException if it is a double quote, a line break, a surrogate, or part of
   *     the row delimiter
   */
  public CsvOptions withFieldDelimiter(char delimiter) {
    return new CsvOptions(delimiter, rowDelimiter, header, formulaGuard);
  }

  /**
   * Sets what ends each row of a stream, such as {@code "\r\n"}.
   *
   * @throws IllegalArgumentException if it is empty, or holds a double quote, the field delimiter
   *     or a surrogate
   */
  public CsvOptions withRowDelimiter(String delimiter) {
    return new CsvOptions(fieldDelimiter, delimiter, header, formulaGuard);
  }

  /** Sets whether a stream starts with a line of the columns' names. */
  public CsvOptions withHeader(boolean on) {
    return new CsvOptions(fieldDelimiter, rowDelimiter, on, formulaGuard);
  }

  /**
   * Sets whether a cell that a spreadsheet would run as a formula gets an apostrophe in front. Turn
   * it off for a program, which would take the apostrophe for a part of the value.
   */
  public CsvOptions withFormulaGuard(boolean on) {
    return new CsvOptions(fieldDelimiter, rowDelimiter, header, on);
  }

  /** Returns what stands between cells. */
  public char fieldDelimiter() {
    return fieldDelimiter;
  }

  /** Returns what ends each row of a stream. */
  public String rowDelimiter() {
    return rowDelimiter;
  }

  /** Returns whether a stream starts with the columns' names. */
  public boolean header() {
    return header;
  }

  /** Returns whether formulas are kept as text. */
  public boolean formulaGuard() {
    return formulaGuard;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CsvOptions that
        && fieldDelimiter == that.fieldDelimiter
        && rowDelimiter.equals(that.rowDelimiter)
        && header == that.header
        && formulaGuard == that.formulaGuard;
  }

  @Override
  public int hashCode() {
    return Objects.hash(fieldDelimiter, rowDelimiter, header, formulaGuard);
  }

  @Override
  public String toString() {
    return "CsvOptions[fieldDelimiter="
        + fieldDelimiter
        + ", rowDelimiter="
        + rowDelimiter.replace("\r", "\\r").replace("\n", "\\n")
        + ", header="
        + header
        + ", formulaGuard="
        + formulaGuard
        + "]";
  }
}
