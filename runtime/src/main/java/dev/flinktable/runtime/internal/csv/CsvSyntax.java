package dev.flinktable.runtime.internal.csv;

import dev.flinktable.runtime.CsvOptions;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;

/** The options, worked out as bytes. */
final class CsvSyntax implements Serializable {
  private static final long serialVersionUID = 1L;

  /** With the full-width forms, which spreadsheets in East Asian locales take for the same. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n\uFF1D\uFF0B\uFF0D\uFF20";

  final byte[] fieldDelimiter;
  final byte[] rowDelimiter;
  final boolean header;
  private final boolean formulaGuard;

  /**
   * The first byte of each character that needs quotes. Quoting others that share it is harmless.
   */
  private final boolean[] special = new boolean[256];

  CsvSyntax(CsvOptions options) {
    this.fieldDelimiter = utf8(String.valueOf(options.fieldDelimiter()));
    this.rowDelimiter = utf8(options.rowDelimiter());
    this.header = options.header();
    this.formulaGuard = options.formulaGuard();
    ("\"\r\n" + options.fieldDelimiter() + options.rowDelimiter())
        .chars()
        .forEach(c -> special[utf8(Character.toString(c))[0] & 0xFF] = true);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Whether a cell needs quotes. An empty one does, to differ from null. */
  boolean needsQuotes(byte[] bytes, int start, int end) {
    for (int i = start; i < end; i++) {
      if (special[bytes[i] & 0xFF]) {
        return true;
      }
    }
    // At the start of a file, a reader would drop a bare U+FEFF as a byte order mark.
    return start == end || firstChar(bytes, start) == '\uFEFF';
  }

  /** Whether a cell needs an apostrophe. Spaces do not hide a formula, since an import may trim. */
  boolean needsGuard(byte[] bytes, int start, int end) {
    int first = start;
    while (first < end && bytes[first] == ' ') {
      first++;
    }
    return formulaGuard && first < end && FORMULA_STARTS.indexOf(firstChar(bytes, first)) >= 0;
  }

  /** Decodes only characters of one or three bytes, which all that matter here have. */
  private static int firstChar(byte[] bytes, int at) {
    return (bytes[at] & 0xF0) == 0xE0
        ? (bytes[at] & 0x0F) << 12 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F)
        : bytes[at] & 0xFF;
  }
}
