package dev.flinktable.benchmarks.protobuf;

import static dev.flinktable.benchmarks.generated.wire.Text.ADAPTER;

import dev.flinktable.benchmarks.rows.Text;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;

/** The text row through the classes that Wire makes of our schema. */
final class WireText implements Codec<Text> {
  @Override
  public byte[] write(Text row) {
    return ADAPTER.encode(
        new dev.flinktable.benchmarks.generated.wire.Text(
            row.id(), row.title(), row.body(), row.comments()));
  }

  @Override
  public Text read(byte[] bytes) throws IOException {
    var message = ADAPTER.decode(bytes);
    return new Text(message.id, message.title, message.body, message.comments);
  }
}
