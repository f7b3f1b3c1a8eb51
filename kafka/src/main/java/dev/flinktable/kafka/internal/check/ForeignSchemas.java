package dev.flinktable.kafka.internal.check;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.RegistryUnavailableException;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.internal.framing.Framing;
import dev.flinktable.kafka.internal.registry.RegisteredSchema;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.Documents;
import dev.flinktable.schema.reader.ForeignSchema;
import dev.flinktable.schema.reader.SchemaException;
import dev.flinktable.schema.reader.avro.AvroSchemaReader;
import dev.flinktable.schema.reader.json.JsonSchemaReader;
import dev.flinktable.schema.reader.protobuf.ProtoSchemaReader;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.SerializationException;

/** Turns what the registry serves into a row type. */
final class ForeignSchemas {
  private ForeignSchemas() {}

  /** Refuses a schema that Flink cannot hold, or whose data no record stores as it does. */
  static ForeignSchema read(RegisteredSchema schema, List<Integer> indexes) {
    ForeignSchema foreign;
    try {
      foreign = parse(schema, indexes);
    } catch (SchemaException e) {
      throw new SchemaMismatchException(
          "the schema cannot be read as a table: " + e.getMessage(), e);
    }
    for (Caveat caveat : foreign.caveats()) {
      // Avro's rows are resolved from one layout to the other, so theirs may differ.
      if (caveat.effect() == Caveat.Effect.NO_RECORD && foreign.format() != Format.AVRO) {
        throw new SchemaMismatchException(
            "the schema's " + caveat.place() + " fits no record: " + caveat.text(), null);
      }
    }
    return foreign;
  }

  private static ForeignSchema parse(RegisteredSchema schema, List<Integer> indexes) {
    Documents references = references(schema);
    return switch (Format.valueOf(schema.type())) {
      case JSON -> JsonSchemaReader.read(schema.text(), references);
      case AVRO -> AvroSchemaReader.read(schema.text(), references);
      default ->
          ProtoSchemaReader.read(
              descriptor(schema.text()),
              schema.references().values().stream().map(ForeignSchemas::descriptor).toList(),
              indexes);
    };
  }

  /**
   * The reader asks for an address without the "./" that a $ref, and so its name, may begin with.
   */
  static Documents references(RegisteredSchema schema) {
    return name ->
        Optional.ofNullable(schema.references().get(name))
            .or(() -> Optional.ofNullable(schema.references().get("./" + name)));
  }

  /** Indexes that lead to no message are the fault of the row that has them, not of the schema. */
  static void requireMessage(RegisteredSchema schema, List<Integer> indexes) {
    List<DescriptorProto> messages = descriptor(schema.text()).getMessageTypeList();
    for (int index : indexes) {
      if (index >= messages.size()) {
        throw new SerializationException(
            "its framing is damaged: the schema has no message at the indexes " + indexes);
      }
      messages = messages.get(index).getNestedTypeList();
    }
  }

  /** The way to the outermost message with the record's name, or else to the first message. */
  static List<Integer> indexesOf(RegisteredSchema schema, String recordName) {
    return paths(descriptor(schema.text()).getMessageTypeList(), recordName)
        .min(Comparator.comparing(List::size))
        .orElse(Framing.FIRST_MESSAGE);
  }

  private static Stream<List<Integer>> paths(List<DescriptorProto> messages, String name) {
    return IntStream.range(0, messages.size())
        .boxed()
        .flatMap(
            index ->
                messages.get(index).getName().equals(name)
                    ? Stream.of(List.of(index))
                    : paths(messages.get(index).getNestedTypeList(), name)
                        .map(rest -> Stream.concat(Stream.of(index), rest.stream()).toList()));
  }

  private static FileDescriptorProto descriptor(String base64) {
    try {
      return FileDescriptorProto.parseFrom(Base64.getDecoder().decode(base64));
    } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
      throw new RegistryUnavailableException(
          "the registry did not answer ?format=serialized with a Protobuf descriptor, so the schema cannot be checked",
          e);
    }
  }
}
