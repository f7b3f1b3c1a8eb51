package dev.flinktable.testkit;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.internal.model.Row;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A seeded random record, and the row type that "Java to Flink" gives it, worked out without the
 * processor.
 *
 * @param name the record's qualified name
 * @param row holds only what Flink sees, so compare it by {@code sql()}
 */
public record RandomTable(String name, Source source, Row row) {
  /** The record {@code random.Table<seed>}, within what all of the formats carry. */
  public static RandomTable of(int seed, Format... formats) {
    return new RandomRecords(seed, List.of(formats)).table();
  }

  /** Those of the seeds from 0. Compile them all at once: it is much quicker. */
  public static List<RandomTable> many(int count, Format... formats) {
    return IntStream.range(0, count).mapToObj(seed -> of(seed, formats)).toList();
  }

  public static Compiled compile(List<RandomTable> tables) {
    return new Javac().compile(tables.stream().map(RandomTable::source).toList()).requireClean();
  }

  @Override
  public String toString() {
    return name;
  }
}
