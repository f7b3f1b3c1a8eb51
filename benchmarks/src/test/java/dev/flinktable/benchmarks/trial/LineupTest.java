package dev.flinktable.benchmarks.trial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.benchmarks.rows.RowSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class LineupTest {
  private static final RowSet<String> WORDS =
      new RowSet<>("word", () -> List.of("one", "seventeen"));

  private final Lineup lineup = new Lineup();

  private record Utf8Codec(UnaryOperator<String> damage) implements Codec<String> {
    @Override
    public byte[] write(String row) {
      return row.getBytes(UTF_8);
    }

    @Override
    public String read(byte[] bytes) {
      return damage.apply(new String(bytes, UTF_8));
    }
  }

  @Test
  void aStepWorksOnTheRowThatItIsGiven() throws Exception {
    lineup.codec(WORDS, "text", "plain", () -> new Utf8Codec(word -> word));
    assertThat(lineup.trials().get(0).setUp().call().run(0)).isEqualTo("one".getBytes(UTF_8));
    assertThat(lineup.trials().get(1).setUp().call().run(1)).isEqualTo("seventeen");
  }

  @Test
  void theFloorOfAWriteIsItsArray() throws Exception {
    lineup.codec(WORDS, "text", Lineup.OURS, () -> new Utf8Codec(word -> word));
    // Three bytes take 24 on the heap, and nine take 32.
    assertThat(lineup.trials().get(0).check().call()).isEqualTo(new Trial.Sizes(6, 28));
  }

  @Test
  void aContenderThatChangesARowFailsItsCheck() {
    UnaryOperator<String> cut = word -> word.substring(0, 3);
    lineup.codec(WORDS, "text", "cutter", () -> new Utf8Codec(cut));
    lineup.copy(WORDS, "text", "cutter", () -> cut);
    assertThat(lineup.trials())
        .hasSize(3)
        .allSatisfy(
            trial ->
                assertThatThrownBy(trial.check()::call)
                    .hasMessage("Row 1 was seventeen, and came back as sev"));
  }

  @Test
  void aTrialCannotBeEnteredTwice() {
    lineup.job("word", "job", "plain", 1, () -> 1);
    assertThatThrownBy(() -> lineup.job("word", "job", "plain", 2, () -> 2))
        .hasMessage("word/job/plain/job is entered twice");
  }
}
