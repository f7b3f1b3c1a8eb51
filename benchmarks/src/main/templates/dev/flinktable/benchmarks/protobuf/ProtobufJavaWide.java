package dev.flinktable.benchmarks.protobuf;

import dev.flinktable.benchmarks.rows.Wide;
import dev.flinktable.benchmarks.rows.WideOuterClass;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;

/** The wide row through the classes that protoc makes of our schema. */
final class ProtobufJavaWide implements Codec<Wide> {
  @Override
  public byte[] write(Wide row) {
    WideOuterClass.Wide.Builder message = WideOuterClass.Wide.newBuilder();
    // repeat
    if (row.count#() != null) {
      message.setCount#(row.count#());
    }
    if (row.label#() != null) {
      message.setLabel#(row.label#());
    }
    if (row.price#() != null) {
      message.setPrice#(row.price#());
    }
    if (row.level#() != null) {
      message.setLevel#(row.level#());
    }
    if (row.flag#() != null) {
      message.setFlag#(row.flag#());
    }
    // end
    return message.build().toByteArray();
  }

  @Override
  public Wide read(byte[] bytes) throws IOException {
    WideOuterClass.Wide message = WideOuterClass.Wide.parseFrom(bytes);
    return new Wide(
        // repeat,
        message.hasCount#() ? message.getCount#() : null,
        message.hasLabel#() ? message.getLabel#() : null,
        message.hasPrice#() ? message.getPrice#() : null,
        message.hasLevel#() ? message.getLevel#() : null,
        message.hasFlag#() ? message.getFlag#() : null
        // end
        );
  }
}
