package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where each column's value lies in an object whose keys are not in the record's order. */
final class ObjectIndex {
  /** How well a key fits a column. A better fit replaces a worse one. */
  private static final byte OTHER_CASE = 1;

  private static final byte FORMER_NAME = 2;
  private static final byte EXACT = 3;

  /** In place of a position: several keys fit equally well, or the key fits several columns. */
  private static final int AMBIGUOUS = -1;

  private final JsonScanner in;
  private final JsonColumns columns;
  private final int depth;
  private final @Nullable ObjectIndex outer;
  private final int[] positions;
  private final byte[] fits;
  private final int end;

  /** Scans the rest of the object, of which the first columns have been read in order. */
  ObjectIndex(
      JsonScanner in,
      JsonColumns columns,
      int columnsRead,
      int depth,
      @Nullable ObjectIndex outer) {
    this.in = in;
    this.columns = columns;
    this.depth = depth;
    this.outer = outer;
    this.positions = new int[columns.size()];
    this.fits = new byte[columns.size()];
    Arrays.fill(fits, 0, columnsRead, EXACT);
    scan(columnsRead);
    this.end = in.position;
  }

  private void scan(int columnsRead) {
    String key = "";
    try {
      for (int count = columnsRead; in.hasMore(count, '}'); count = 1) {
        key = in.readKey();
        note(key);
        in.skipValue();
        key = "";
      }
    } catch (BadValue e) {
      boolean isColumn = key.isEmpty() || columns.named(key) != null;
      throw BadValue.inOtherColumn(isColumn ? key : BadValue.quote(key), e);
    }
  }

  private void note(String key) {
    Integer exact = columns.named(key);
    if (exact != null) {
      if (fits[exact] == EXACT) {
        throw new BadValue("is there twice");
      }
      offer(exact, EXACT, in.position);
      return;
    }
    Integer former = columns.formerlyNamed(key);
    if (former != null) {
      offer(former, FORMER_NAME, in.position);
      return;
    }
    Set<Integer> similar = columns.namedInAnyCase(key);
    for (int column : similar) {
      offer(column, OTHER_CASE, similar.size() == 1 ? in.position : AMBIGUOUS);
    }
  }

  private void offer(int column, byte fit, int position) {
    if (fit >= fits[column]) {
      positions[column] = fit == fits[column] ? AMBIGUOUS : position;
      fits[column] = fit;
    }
  }

  /** Moves to a column's value, if the object has one. */
  boolean moveTo(int column) {
    if (positions[column] == AMBIGUOUS) {
      throw new BadValue(
          "is ambiguous: its exact key is absent, and the keys that resemble it do not single out one value");
    }
    in.position = positions[column];
    return fits[column] != 0;
  }

  /** The position after the closing brace. */
  int end() {
    return end;
  }

  int depth() {
    return depth;
  }

  @Nullable ObjectIndex outer() {
    return outer;
  }
}
