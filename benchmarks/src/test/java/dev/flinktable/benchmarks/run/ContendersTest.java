package dev.flinktable.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Named.named;

import dev.flinktable.benchmarks.trial.Codec;
import dev.flinktable.benchmarks.trial.Lineup;
import dev.flinktable.benchmarks.trial.Operation;
import dev.flinktable.benchmarks.trial.Trial;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ContendersTest {
  /** Formats in which all contenders must agree. Each state serializer has a layout of its own. */
  private static final Set<String> STANDARD_FORMATS = Set.of("protobuf", "json", "avro");

  static Stream<Named<Trial>> trials() {
    return Contenders.all().trials().stream()
        // A write is checked by reading it back, which is its read trial's check too.
        .filter(trial -> Set.of(Operation.READ, Operation.COPY).contains(trial.id().operation()))
        .map(trial -> named(trial.id().toString(), trial));
  }

  static Stream<Arguments> peers() {
    List<Lineup.Entry<?>> codecs = Contenders.all().codecs();
    return codecs.stream()
        .filter(ours -> ours.contender().equals(Lineup.OURS))
        .filter(ours -> STANDARD_FORMATS.contains(ours.format()))
        .flatMap(
            ours ->
                codecs.stream()
                    .filter(peer -> peer.rows().equals(ours.rows()))
                    .filter(peer -> peer.format().equals(ours.format()) && !peer.equals(ours))
                    .map(peer -> Arguments.of(peer, ours)));
  }

  @ParameterizedTest
  @MethodSource("trials")
  void everyRowComesBackEqual(Trial trial) {
    assertThatCode(trial.check()::call).doesNotThrowAnyException();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("peers")
  <T> void aPeerAndWeReadEachOther(Lineup.Entry<T> peerEntry, Lineup.Entry<T> ourEntry)
      throws Exception {
    Codec<T> peer = peerEntry.codec().call();
    Codec<T> ours = ourEntry.codec().call();
    for (T row : ourEntry.rows().make()) {
      assertThat(ours.read(peer.write(row))).isEqualTo(row);
      assertThat(peer.read(ours.write(row))).isEqualTo(row);
    }
  }
}
