package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.Limits;
import java.io.IOException;
import java.io.InputStream;

/**
 * Finds where each row of a UTF-8 stream ends, by its brackets and lines, and holds one at a time.
 */
final class RowSplitter {
  private static final int END = JsonScanner.END;
  private static final int CHUNK = 64 << 10;

  private enum Layout {
    UNKNOWN,
    LINES,
    ARRAY,
    AFTER_ARRAY
  }

  private final InputStream in;
  private Layout layout = Layout.UNKNOWN;
  private byte[] buffer = new byte[CHUNK];
  private int start;
  private int position;
  private int filled;
  private long line = 1;
  private long firstLine = 1;
  private long lastLine = 1;
  private long rowsOfArray;

  RowSplitter(InputStream in) {
    this.in = in;
  }

  byte[] buffer() {
    return buffer;
  }

  int start() {
    return start;
  }

  int length() {
    return position - start;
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
    if (first == '{') {
      scanObject();
    } else if (layout == Layout.ARRAY) {
      throw new BadValue("expected an object, but found " + JsonScanner.describeByte(first));
    } else {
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

  /** Scans to the closing brace or, in damaged lines, to where the next row must begin. */
  private void scanObject() throws IOException {
    int depth = 0;
    int previous = 0;
    boolean atLineStart = false;
    for (int c = peek(); c != END; c = peek()) {
      if (c == '{'
          && atLineStart
          && layout == Layout.LINES
          && previous != ':'
          && previous != ','
          && previous != '[') {
        return;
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
      if (c == '"' && !scanString()) {
        return;
      }
      if (depth == 0) {
        scanRestOfLine();
        return;
      }
    }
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
    while (layout == Layout.LINES && !endsLine(peek())) {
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
      } else if (c == 0xEF && has(3) && TextEncoding.startsWithMark(buffer, position, filled)) {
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

  private int peek() throws IOException {
    return position < filled || has(1) ? buffer[position] & 0xFF : END;
  }

  private boolean has(int count) throws IOException {
    while (filled - position < count) {
      makeRoom();
      int read = in.read(buffer, filled, Math.min(buffer.length - filled, CHUNK));
      if (read < 0) {
        return false;
      }
      filled += read;
    }
    return true;
  }

  /** Moves the current row to the front of a buffer that suits its size, larger or smaller. */
  private void makeRoom() {
    if (length() > Limits.STREAM_ROW_BYTES) {
      throw new BadValue(
          "a row is over a stream's limit of " + (Limits.STREAM_ROW_BYTES >> 20) + " MiB");
    }
    int held = filled - start;
    int wanted = Math.max(CHUNK, Math.min(2 * held, Limits.STREAM_ROW_BYTES + 1));
    if (filled < buffer.length && buffer.length <= 2 * wanted) {
      return;
    }
    byte[] target = wanted == buffer.length ? buffer : new byte[wanted];
    System.arraycopy(buffer, start, target, 0, held);
    buffer = target;
    position -= start;
    filled = held;
    start = 0;
  }
}
