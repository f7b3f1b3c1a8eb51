package dev.flinktable.fuzz;

import dev.flinktable.annotations.Decimal;
import dev.flinktable.annotations.FlinkTable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Each scalar type, nullable so that a test can give one column at a time. */
@FlinkTable
@SuppressWarnings("ArrayRecordComponent") // Tests compare them by their contents.
record Scalars(
    @Nullable Boolean flag,
    @Nullable Byte tiny,
    @Nullable Short small,
    @Nullable Integer count,
    @Nullable Long big,
    @Nullable Float ratio,
    @Nullable Double score,
    @Nullable String text,
    byte @Nullable [] data,
    @Nullable @Decimal(precision = 12, scale = 2) BigDecimal price,
    @Nullable @Decimal(precision = 38, scale = 20) BigDecimal exact,
    @Nullable LocalDate day,
    @Nullable LocalTime time,
    @Nullable LocalDateTime local,
    @Nullable Instant at) {}
