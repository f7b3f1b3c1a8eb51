package dev.flinktable.flink.tables;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.PrimaryKey;
import java.time.Instant;

@FlinkTable(name = "tallies")
public record Tally(@PrimaryKey Instant until, @PrimaryKey String page, long clicks, long idSum) {}
