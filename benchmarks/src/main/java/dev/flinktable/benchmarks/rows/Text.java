package dev.flinktable.benchmarks.rows;

import com.dslplatform.json.CompiledJson;
import dev.flinktable.annotations.FlinkTable;
import java.util.List;

/** Long text, three quarters of it in languages that need more than ASCII, with JSON escapes. */
@FlinkTable(name = "texts")
@CompiledJson
public record Text(long id, String title, String body, List<String> comments) {
  static Text random(Dice dice) {
    Script script = dice.oneOf(Script.values());
    return new Text(
        dice.magnitude(40),
        dice.words(script, dice.between(20, 80)),
        dice.prose(script, dice.between(500, 2_500)),
        dice.list(0, 4, () -> dice.prose(dice.oneOf(Script.values()), dice.between(40, 240))));
  }
}
