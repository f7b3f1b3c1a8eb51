package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import java.io.IOException;
import java.io.InputStream;

/**
 * Finds where each row of a UTF-8 stream ends, by its brackets and lines, and holds one at a time.
 */
final class RowSplitter extends RowBuffer {
  private enum Layout {
    UNKNOWN,
    LINES,
    ARRAY,
    AFTER_ARRAY
  }

  private Layout layout = Layout.UNKNOWN;
  private long line = 1;
  private long firstLine = 1;
  private long lastLine = 1;
  private long rowsOfArray;

  /** The last line of a scan that was taken back. None before it is taken back again. */
  private long scannedToLine;

  RowSplitter(InputStream in) {
    super(in);
  }

  /** Where the current row lies, for an error. */
  String place() {
    String lines =
        lastLine > firstLine ? "lines " + firstLine + " to " + lastLine : "line " + firstLine;
    return layout == Layout.ARRAY && rowsOfArray > 0 ? "row " + rowsOfArray + ", " + lines : lines;
  }

  /**
   * Moves to the next row, if there is one. It throws where the rows' starts can no longer be told.
   */
  boolean next() throws IOException {
    int first = skipSpace();
    if (layout == Layout.UNKNOWN) {
      layout = first == '[' ? Layout.ARRAY : Layout.LINES;
      first = first == '[' ? skipOneAndSpace() : first;
    }
    if (layout == Layout.ARRAY) {
      first = toNextElement(first);
    }
    if (first == END) {
      return false;
    }
    if (layout == Layout.AFTER_ARRAY) {
      throw new BadValue("there is content after the array of rows");
    }
    if (layout == Layout.ARRAY) {
      scanElement(first);
    } else if (first != '{' || scanValue()) {
      scanRestOfLine();
    }
    return true;
  }

  private int toNextElement(int next) throws IOException {
    if (next == ']') {
      layout = Layout.AFTER_ARRAY;
      return skipOneAndSpace();
    }
    if (rowsOfArray > 0 && next != ',' && next != END) {
      throw new BadValue(
          "expected a comma or ']' after this row, but found " + JsonScanner.describeByte(next));
    }
    int first = rowsOfArray > 0 && next == ',' ? skipOneAndSpace() : next;
    if (first == END) {
      throw new BadValue("the array of rows is cut off");
    }
    rowsOfArray++;
    return first;
  }

  /** Also takes a value that is no object, so that it fails as one row. */
  private void scanElement(int first) throws IOException {
    if (first == '{' || first == '[' || first == '"') {
      scanValue();
    } else if (isInWord(first)) {
      while (isInWord(peek())) {
        position++;
      }
    } else {
      throw new BadValue("expected an object, but found " + JsonScanner.describeByte(first));
    }
  }

  private static boolean isInWord(int c) {
    return c == '-' || c == '+' || c == '.' || (c < 0x80 && Character.isLetterOrDigit(c));
  }

  /**
   * Scans to the closing bracket and returns true or, in damaged lines, to where the next row must
   * begin.
   */
  private boolean scanValue() throws IOException {
    int depth = 0;
    int previous = 0;
    boolean atLineStart = false;
    // A brace that starts the second line is a nested value if the row closes, and else a new row.
    int lengthIfCutOff = 0;
    long lineIfCutOff = 0;
    for (int c = peek(); c != END; c = peek()) {
      if (c == '{' && atLineStart && layout == Layout.LINES) {
        if (line <= scannedToLine || (previous != ':' && previous != ',' && previous != '[')) {
          break;
        }
        if (lastLine == firstLine) {
          lengthIfCutOff = position - start;
          lineIfCutOff = line;
        }
      }
      position++;
      atLineStart = c == '\n' || c == '\r';
      if (JsonScanner.isSpace(c)) {
        countLine(c);
        continue;
      }
      previous = c;
      lastLine = line;
      depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      // An indented row goes on after a broken string, or its nested objects would pass for rows.
      if (c == '"' && !scanString() && line == firstLine) {
        break;
      }
      if (depth == 0) {
        return true;
      }
    }
    if (lengthIfCutOff > 0) {
      scannedToLine = lastLine;
      position = start + lengthIfCutOff;
      line = lineIfCutOff;
      lastLine = firstLine;
    }
    return false;
  }

  /** Whether the string is closed on its line, as a valid one is. */
  private boolean scanString() throws IOException {
    boolean escaped = false;
    for (int c = peek(); !endsLine(c); c = peek()) {
      position++;
      if (c == '"' && !escaped) {
        return true;
      }
      escaped = c == '\\' && !escaped;
    }
    return false;
  }

  /** Makes the rest of the line part of the row, so that anything there is that row's error. */
  private void scanRestOfLine() throws IOException {
    while (!endsLine(peek())) {
      position++;
    }
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  private int skipOneAndSpace() throws IOException {
    position++;
    return skipSpace();
  }

  /** Also passes byte-order marks, of which files that were joined have several. */
  private int skipSpace() throws IOException {
    while (true) {
      start = position;
      int c = peek();
      if (JsonScanner.isSpace(c)) {
        position++;
        countLine(c);
      } else if (c == 0xEF && isAtMark()) {
        position += 3;
      } else {
        firstLine = line;
        lastLine = line;
        return c;
      }
    }
  }

  private void countLine(int consumed) throws IOException {
    if (consumed == '\n' || (consumed == '\r' && peek() != '\n')) {
      line++;
    }
  }

  private boolean isAtMark() throws IOException {
    return has(3) && TextEncoding.afterMark(buffer(), position, position + 3) > position;
  }
}
