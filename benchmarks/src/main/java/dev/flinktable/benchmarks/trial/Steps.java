package dev.flinktable.benchmarks.trial;

import dev.flinktable.benchmarks.rows.RowSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The timed calls. A fork runs only one, so the JIT sees one contender and inlines it. */
final class Steps {
  private Steps() {}

  static <T> Trial.Step write(RowSet<T> rowSet, Codec<T> codec) {
    List<T> rows = new ArrayList<>(rowSet.make());
    return row -> codec.write(rows.get(row));
  }

  static <T> Trial.Step read(RowSet<T> rowSet, Codec<T> codec) throws IOException {
    byte[][] encoded = writeAll(rowSet.make(), codec).toArray(byte[][]::new);
    return row -> codec.read(encoded[row]);
  }

  static <T> Trial.Step copy(RowSet<T> rowSet, UnaryOperator<T> copier) {
    List<T> rows = new ArrayList<>(rowSet.make());
    return row -> copier.apply(rows.get(row));
  }

  static <T> List<byte[]> writeAll(List<T> rows, Codec<T> codec) throws IOException {
    List<byte[]> encoded = new ArrayList<>();
    for (T row : rows) {
      encoded.add(codec.write(row));
    }
    return encoded;
  }
}
