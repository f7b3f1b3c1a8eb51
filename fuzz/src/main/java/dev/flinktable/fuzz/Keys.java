package dev.flinktable.fuzz;

import dev.flinktable.annotations.Column;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import org.jspecify.annotations.Nullable;

/** Columns whose keys are easy to mistake. */
@FlinkTable(formats = Format.JSON)
record Keys(
    @Column(formerly = "old") @Nullable Integer current,
    @Nullable Integer url,
    @Column(name = "URL") @Nullable Integer upperUrl,
    @Column(name = "größe \"x\"") @Nullable Integer odd) {}
