package dev.flinktable.processor.foreign;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.TextFormat;
import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Plain;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A foreign {@code .proto} file, and a record in the package {@code shop} that must match it. */
final class ProtoPair {
  final Protoc originalFiles;
  final Protoc emittedFiles;
  final Descriptor original;
  final Descriptor emitted;
  final TableDefinition<Object> table;
  final TableSerializer<Object> serializer;
  final Compiled compiled;
  private final String name;

  ProtoPair(String name, String proto, String record) {
    Path root = Scratch.directory();
    Scratch.write(root.resolve("original.proto"), proto);
    this.name = name;
    this.compiled = Javac.clean(Source.of("shop." + name, record));
    this.originalFiles = Protoc.compile(root, "original.proto");
    this.emittedFiles = Protoc.compile(compiled.schemas(), "shop/" + name + ".proto");
    this.original = originalFiles.message("original.proto");
    this.emitted = emittedFiles.message("shop/" + name + ".proto");
    this.table = compiled.table("shop." + name);
    this.serializer = table.serializer(Format.PROTOBUF);
  }

  /** What protobuf-java writes for messages in its text format, one after another. */
  byte[] bytes(String... messages) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (String message : messages) {
      DynamicMessage.Builder builder = DynamicMessage.newBuilder(original);
      try {
        TextFormat.merge(message, builder);
      } catch (TextFormat.ParseException e) {
        throw new IllegalArgumentException(e);
      }
      out.writeBytes(builder.buildPartial().toByteArray());
    }
    return out.toByteArray();
  }

  String read(String... messages) {
    return show(bytes(messages));
  }

  String readHex(String hex) {
    return show(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  String show(byte[] bytes) {
    return String.valueOf(Plain.of(serializer.deserialize(bytes)));
  }

  byte[] write(@Nullable Object... components) {
    return serializer.serialize(compiled.record("shop." + name, components));
  }

  @Override
  public String toString() {
    return name;
  }
}
