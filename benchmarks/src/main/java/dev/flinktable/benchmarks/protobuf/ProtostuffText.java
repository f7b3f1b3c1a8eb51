package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.Text;
import dev.flinktable.benchmarks.trial.Codec;
import java.util.List;

/** The text row as protostuff needs it. */
@SuppressWarnings("NullAway.Init") // protostuff fills the fields.
final class ProtostuffText {
  long id;
  String title;
  String body;
  List<String> comments;

  static Codec<Text> codec() {
    return new ProtostuffCodec<>(ProtostuffText.class, ProtostuffText::of, ProtostuffText::toRow);
  }

  private static ProtostuffText of(Text row) {
    ProtostuffText message = new ProtostuffText();
    message.id = row.id();
    message.title = row.title();
    message.body = row.body();
    message.comments = row.comments();
    return message;
  }

  private Text toRow() {
    return new Text(id, title, body, ProtostuffCodec.orEmpty(comments));
  }
}
