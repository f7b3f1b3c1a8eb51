package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.Text;
import dev.flinktable.benchmarks.rows.TextOuterClass;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;

/** The text row through the classes that protoc makes of our schema. */
final class ProtobufJavaText implements Codec<Text> {
  @Override
  public byte[] write(Text row) {
    return TextOuterClass.Text.newBuilder()
        .setId(row.id())
        .setTitle(row.title())
        .setBody(row.body())
        .addAllComments(row.comments())
        .build()
        .toByteArray();
  }

  @Override
  public Text read(byte[] bytes) throws IOException {
    TextOuterClass.Text message = TextOuterClass.Text.parseFrom(bytes);
    return new Text(
        message.getId(), message.getTitle(), message.getBody(), message.getCommentsList());
  }
}
