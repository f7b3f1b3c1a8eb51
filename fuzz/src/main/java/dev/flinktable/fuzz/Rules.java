package dev.flinktable.fuzz;

import dev.flinktable.annotations.Binary;
import dev.flinktable.annotations.Char;
import dev.flinktable.annotations.Fallback;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Multiset;
import dev.flinktable.annotations.Precision;
import dev.flinktable.annotations.Varbinary;
import dev.flinktable.annotations.Varchar;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Columns with a rule on their values, nullable so that a test can give one at a time. */
@FlinkTable
@SuppressWarnings("ArrayRecordComponent") // Tests compare them by their contents.
record Rules(
    @Nullable @Varchar(3) String upToThree,
    @Nullable @Char(2) String two,
    @Varbinary(3) byte @Nullable [] fewBytes,
    @Binary(2) byte @Nullable [] twoBytes,
    @Nullable Character letter,
    @Nullable UUID uuid,
    @Nullable Color color,
    @Nullable Size size,
    @Nullable BigInteger whole,
    @Nullable @Precision(0) Instant second,
    @Nullable Set<String> set,
    @Nullable Set<Instant> moments,
    @Nullable @Multiset Map<String, Integer> bag,
    @Nullable Map<@Nullable String, Integer> nullKeys,
    @Nullable Map<Integer, String> byNumber) {
  enum Color {
    RED,
    GREEN
  }

  enum Size {
    SMALL,
    @Fallback
    OTHER
  }
}
