package dev.flinktable.benchmarks.trial;

import dev.flinktable.benchmarks.rows.RowSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a contender must pass before it is timed: every row comes back equal. */
final class Checks {
  private Checks() {}

  static <T> Trial.Sizes write(RowSet<T> rowSet, Codec<T> codec, boolean withFloor)
      throws IOException {
    List<byte[]> encoded = roundTrip(rowSet, codec);
    return new Trial.Sizes(meanLength(encoded), withFloor ? Footprint.mean(encoded) : 0);
  }

  static <T> Trial.Sizes read(RowSet<T> rowSet, Codec<T> codec, boolean withFloor)
      throws IOException {
    return new Trial.Sizes(
        meanLength(roundTrip(rowSet, codec)), withFloor ? Footprint.mean(rowSet.make()) : 0);
  }

  static <T> Trial.Sizes copy(RowSet<T> rowSet, UnaryOperator<T> copier) {
    requireEqual(rowSet.make(), rowSet.make().stream().map(copier).toList());
    return Trial.Sizes.NONE;
  }

  /** Writes all before it reads any, to catch a contender that hands out its own buffer. */
  private static <T> List<byte[]> roundTrip(RowSet<T> rowSet, Codec<T> codec) throws IOException {
    List<T> rows = rowSet.make();
    List<byte[]> encoded = Steps.writeAll(rows, codec);
    List<T> results = new ArrayList<>();
    for (byte[] bytes : encoded) {
      results.add(codec.read(bytes));
    }
    requireEqual(rows, results);
    return encoded;
  }

  private static <T> void requireEqual(List<T> rows, List<T> results) {
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).equals(results.get(i))) {
        throw new IllegalStateException(
            "Row %d was %s, and came back as %s".formatted(i, rows.get(i), results.get(i)));
      }
    }
  }

  private static double meanLength(List<byte[]> encoded) {
    return encoded.stream().mapToInt(bytes -> bytes.length).average().orElseThrow();
  }
}
