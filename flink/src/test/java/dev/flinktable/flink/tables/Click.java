package dev.flinktable.flink.tables;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Watermark;
import java.time.Instant;

@FlinkTable(name = "clicks")
public record Click(long id, String page, @Watermark(delay = "PT1S") Instant clickedAt) {}
