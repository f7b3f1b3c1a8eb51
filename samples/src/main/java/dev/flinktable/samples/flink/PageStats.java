package dev.flinktable.samples.flink;

import dev.flinktable.annotations.Convert;
import dev.flinktable.annotations.Converters;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Naming;
import dev.flinktable.annotations.PrimaryKey;
import java.time.Duration;
import java.time.Instant;

/** How a page did in one minute. */
@FlinkTable(name = "page_stats", naming = Naming.SNAKE_CASE)
public record PageStats(
    @PrimaryKey String page,
    @PrimaryKey Instant until,
    long views,
    @Convert(Converters.DurationMillis.class) Duration slowestLoad) {}
