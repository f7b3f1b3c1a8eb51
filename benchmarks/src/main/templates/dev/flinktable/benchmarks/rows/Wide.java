package dev.flinktable.benchmarks.rows;

import com.dslplatform.json.CompiledJson;
import dev.flinktable.annotations.FlinkTable;
import org.jspecify.annotations.Nullable;

/** A hundred nullable columns, twenty of each of five types. */
@FlinkTable
@CompiledJson
public record Wide(
    // repeat,
    @Nullable Long count#,
    @Nullable String label#,
    @Nullable Double price#,
    @Nullable Integer level#,
    @Nullable Boolean flag#
    // end
    ) {
  static Wide random(Dice dice) {
    return new Wide(
        // repeat,
        dice.orNull(dice.magnitude(48)),
        dice.orNull(dice.ascii(4, 20)),
        dice.orNull(dice.price()),
        dice.orNull((int) dice.magnitude(20)),
        dice.orNull(dice.oneIn(2))
        // end
        );
  }
}
