package dev.flinktable.benchmarks.protobuf;

import static dev.flinktable.benchmarks.generated.wire.Wide.ADAPTER;

import dev.flinktable.benchmarks.generated.wire.Wide.Builder;
import dev.flinktable.benchmarks.rows.Wide;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;

/** The wide row through the classes that Wire makes of our schema. So wide a one has a builder. */
final class WireWide implements Codec<Wide> {
  @Override
  public byte[] write(Wide row) {
    Builder message = new Builder();
    // repeat
    message.count# = row.count#();
    message.label# = row.label#();
    message.price# = row.price#();
    message.level# = row.level#();
    message.flag# = row.flag#();
    // end
    return ADAPTER.encode(message.build());
  }

  @Override
  public Wide read(byte[] bytes) throws IOException {
    var message = ADAPTER.decode(bytes);
    return new Wide(
        // repeat,
        message.count#,
        message.label#,
        message.price#,
        message.level#,
        message.flag#
        // end
        );
  }
}
