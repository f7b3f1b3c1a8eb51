package dev.flinktable.benchmarks.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RowSetsTest {
  static Stream<RowSet<?>> all() {
    return Stream.of(RowSets.ORDER, RowSets.TELEMETRY, RowSets.TEXT, RowSets.WIDE);
  }

  @ParameterizedTest
  @MethodSource("all")
  void rowsDifferFromEachOtherButNotFromRunToRun(RowSet<?> rows) {
    assertThat(Set.copyOf(rows.make())).hasSize(1_024);
    assertThat(rows.make()).isEqualTo(rows.make());
  }

  @Test
  void anOrderIsAbout216BytesOfProtobuf() {
    double mean =
        RowSets.ORDER.make().stream()
            .mapToInt(row -> OrderProtobufSerializer.INSTANCE.serialize(row).length)
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(216, within(4.0));
  }

  @Test
  void aNoteIsNullOrFortyCharactersThatAreSometimesNotAscii() {
    List<String> notes = RowSets.ORDER.make().stream().map(Order::note).toList();
    assertThat(notes).containsNull();
    assertThat(notes)
        .filteredOn(Objects::nonNull)
        .allMatch(note -> note.length() == 40)
        .anyMatch(RowSetsTest::isAscii)
        .anyMatch(note -> !isAscii(note));
  }

  @Test
  void textsHaveEscapesAndMostAreNotAscii() {
    List<String> bodies = RowSets.TEXT.make().stream().map(Text::body).toList();
    assertThat(bodies).allMatch(body -> body.chars().anyMatch(c -> c < ' ' || c == '"'));
    assertThat(bodies.stream().filter(RowSetsTest::isAscii).count()).isLessThan(bodies.size() / 2);
  }

  @Test
  void theWideRowHasAHundredNullableColumns() {
    assertThat(Wide.class.getRecordComponents()).hasSize(100);
    assertThat(WideTable.INSTANCE.createTable(Map.of())).doesNotContain("NOT NULL");
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 128);
  }
}
