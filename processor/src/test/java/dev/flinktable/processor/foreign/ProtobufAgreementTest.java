package dev.flinktable.processor.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import dev.flinktable.schema.reader.protobuf.ProtoSchemaReader;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.RandomMessages;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random messages of each foreign file, against protobuf-java. */
class ProtobufAgreementTest {
  private static final int MESSAGES = 300;

  static List<ProtoPair> pairs() {
    return ProtoPairs.all();
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void writesTheBytesThatItRead(ProtoPair pair) {
    RandomMessages messages = new RandomMessages(1);
    for (int i = 0; i < MESSAGES; i++) {
      DynamicMessage message = messages.next(pair.original);
      byte[] bytes = message.toByteArray();
      assertThat(pair.serializer.serialize(pair.serializer.deserialize(bytes)))
          .as("%s", message)
          .isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void settlesShuffledAndRepeatedFieldsAsProtobufJavaDoes(ProtoPair pair) throws IOException {
    RandomMessages messages = new RandomMessages(2);
    Random random = new Random(2);
    for (int i = 0; i < MESSAGES; i++) {
      List<byte[]> fields = new ArrayList<>();
      for (int copies = 1 + i % 3; copies > 0; copies--) {
        fields.addAll(split(messages.next(pair.original).toByteArray()));
      }
      Collections.shuffle(fields, random);
      ByteArrayOutputStream mixed = new ByteArrayOutputStream();
      fields.forEach(mixed::writeBytes);
      DynamicMessage settled = DynamicMessage.parseFrom(pair.original, mixed.toByteArray());
      assertThat(pair.show(mixed.toByteArray())).isEqualTo(pair.show(settled.toByteArray()));
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void emitsTheOriginalsFields(ProtoPair pair) {
    assertThat(wireForm(pair.emitted)).isEqualTo(wireForm(pair.original));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void bothSchemasReadAsTheRecordsRowType(ProtoPair pair) {
    assertThat(List.of(rowType(pair.emittedFiles), rowType(pair.originalFiles)))
        .containsOnly(pair.table.rowType().sql());
  }

  private static String rowType(Protoc compiled) {
    List<FileDescriptorProto> files = compiled.descriptorSet().getFileList();
    int last = files.size() - 1;
    return ProtoSchemaReader.read(files.get(last), files.subList(0, last), List.of()).row().sql();
  }

  private static List<byte[]> split(byte[] message) throws IOException {
    List<byte[]> fields = new ArrayList<>();
    CodedInputStream in = CodedInputStream.newInstance(message);
    while (!in.isAtEnd()) {
      int start = in.getTotalBytesRead();
      in.skipField(in.readTag());
      fields.add(Arrays.copyOfRange(message, start, in.getTotalBytesRead()));
    }
    return fields;
  }

  /** All of a message that bears on its data: everything but its types' names and its options. */
  private static Map<Integer, List<Object>> wireForm(Descriptor message) {
    Map<Integer, List<Object>> fields = new TreeMap<>();
    for (FieldDescriptor field : message.getFields()) {
      fields.put(
          field.getNumber(),
          List.of(
              field.getName(),
              field.getType(),
              List.of(
                  field.isRequired(),
                  field.isRepeated(),
                  field.isPacked(),
                  field.isMapField(),
                  field.hasPresence()),
              field.getRealContainingOneof() == null
                  ? ""
                  : field.getRealContainingOneof().getName(),
              switch (field.getType()) {
                case MESSAGE -> wireForm(field.getMessageType());
                case ENUM -> Set.copyOf(field.getEnumType().toProto().getValueList());
                default -> "";
              }));
    }
    return fields;
  }
}
