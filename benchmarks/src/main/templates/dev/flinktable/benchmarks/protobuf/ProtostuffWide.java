package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.Wide;
import dev.flinktable.benchmarks.trial.Codec;
import org.jspecify.annotations.Nullable;

/** The wide row as protostuff needs it. */
final class ProtostuffWide {
  // repeat
  @Nullable Long count#;
  @Nullable String label#;
  @Nullable Double price#;
  @Nullable Integer level#;
  @Nullable Boolean flag#;
  // end

  static Codec<Wide> codec() {
    return new ProtostuffCodec<>(ProtostuffWide.class, ProtostuffWide::of, ProtostuffWide::toRow);
  }

  private static ProtostuffWide of(Wide row) {
    ProtostuffWide message = new ProtostuffWide();
    // repeat
    message.count# = row.count#();
    message.label# = row.label#();
    message.price# = row.price#();
    message.level# = row.level#();
    message.flag# = row.flag#();
    // end
    return message;
  }

  private Wide toRow() {
    return new Wide(
        // repeat,
        count#,
        label#,
        price#,
        level#,
        flag#
        // end
        );
  }
}
