package dev.flinktable.benchmarks.json;

import dev.flinktable.benchmarks.rows.Wide;
import dev.flinktable.benchmarks.trial.Codec;
import org.jspecify.annotations.Nullable;

/**
 * fastjson2 on the wide row. It generates no reader for so wide a record, and gathers the columns
 * in a map instead, so here it reads into a mutable twin.
 */
final class Fastjson2Wide implements Codec<Wide> {
  public static final class Twin {
    // repeat
    public @Nullable Long count#;
    public @Nullable String label#;
    public @Nullable Double price#;
    public @Nullable Integer level#;
    public @Nullable Boolean flag#;
    // end
  }

  private final Fastjson2Codec<Wide> records = new Fastjson2Codec<>(Wide.class);
  private final Fastjson2Codec<Twin> twins = new Fastjson2Codec<>(Twin.class);

  @Override
  public byte[] write(Wide row) {
    return records.write(row);
  }

  @Override
  public Wide read(byte[] bytes) {
    Twin twin = twins.read(bytes);
    return new Wide(
        // repeat,
        twin.count#,
        twin.label#,
        twin.price#,
        twin.level#,
        twin.flag#
        // end
        );
  }
}
