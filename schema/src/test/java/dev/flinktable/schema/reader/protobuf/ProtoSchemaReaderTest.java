package dev.flinktable.schema.reader.protobuf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.TextFormat;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.Declaration;
import dev.flinktable.schema.reader.ForeignSchema;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Descriptors as a registry serves them: with names as written, and without built-in imports. */
class ProtoSchemaReaderTest {
  private static final FileDescriptorProto FILE =
      file(
          """
          syntax: "proto3" package: "a.b"
          message_type { name: "Part" field { name: "outer" number: 1 type: TYPE_BOOL } }
          message_type {
            name: "Whole"
            field { name: "near" number: 1 type: TYPE_MESSAGE type_name: "Part" }
            field { name: "far" number: 2 type: TYPE_MESSAGE type_name: "b.Part" }
            field { name: "day" number: 3 type: TYPE_MESSAGE type_name: "google.type.Date" }
            field { name: "some" number: 4 type: TYPE_SINT32 oneof_index: 0 proto3_optional: true }
            oneof_decl { name: "_some" }
            reserved_range { start: 5 end: 8 } reserved_name: "gone"
            nested_type { name: "Part" field { name: "inner" number: 1 type: TYPE_UINT32 } }
          }""");

  @Test
  void resolvesNamesFromTheInnermostScope() {
    assertThat(ProtoSchemaReader.read(FILE, List.of(), "Whole").row().sql())
        .isEqualTo(
            "ROW<`near` ROW<`inner` BIGINT NOT NULL>, `far` ROW<`outer` BOOLEAN NOT NULL>, `day` DATE, `some` INT> NOT NULL");
  }

  @Test
  void choosesAMessageByItsIndexes() {
    assertThat(ProtoSchemaReader.read(FILE, List.of(), List.of()).row().field("outer")).isPresent();
    assertThat(ProtoSchemaReader.read(FILE, List.of(), List.of(1, 0)).row().field("inner"))
        .isPresent();
    assertThatThrownBy(() -> ProtoSchemaReader.read(FILE, List.of(), List.of(1, 1)))
        .hasMessage("the schema has no message at the indexes [1, 1]");
    assertThatThrownBy(() -> ProtoSchemaReader.read(FILE, List.of(), "None"))
        .hasMessage("there is no message None; the schema has [Part, Whole]");
    assertThatThrownBy(() -> ProtoSchemaReader.read(FILE, List.of(), "google.type.Date"))
        .hasMessageEndingWith("as one value, not as a row");
  }

  @Test
  void keepsWhatIsReserved() {
    Declaration whole = ProtoSchemaReader.read(FILE, List.of(), "Whole").declaration(TypePath.ROOT);

    assertThat(whole.reservedNames()).containsExactly("gone");
    assertThat(IntStream.range(0, 10).filter(whole::reserves)).containsExactly(5, 6, 7);
  }

  @Test
  void readsConfluentsOptionFromUnknownFields() throws IOException {
    FileDescriptorProto.Builder file = FILE.toBuilder();
    file.getMessageTypeBuilder(1)
        .getFieldBuilder(3)
        .getOptionsBuilder()
        // Field 1088 { 1: "d", 2: { 1: "connect.type", 2: "int8" }, 3: "PII" }
        .mergeFrom(
            HexFormat.of()
                .parseHex("82441e0a016412140a0c636f6e6e6563742e747970651204696e74381a03504949"));

    ForeignSchema read = ProtoSchemaReader.read(file.build(), List.of(), "Whole");

    assertThat(read.row().fields().get(3))
        .isEqualTo(
            Field.of(
                    "some",
                    Scalar.of(Kind.TINYINT).withNullable(true).withEncodings(Set.of(Encoding.SINT)))
                .withNumber(4)
                .withComment("d"));
    assertThat(read.caveats())
        .containsExactly(
            new Caveat(Caveat.Effect.NOT_KEPT, "a.b.Whole.some", "the tag PII is not kept"));
  }

  @Test
  void noRecordMixesTheTwoSyntaxes() {
    FileDescriptorProto proto2 =
        file(
            "message_type { name: 'Old' field { name: 'part' number: 1 type_name: '.a.b.Part' } }");

    assertThat(ProtoSchemaReader.read(proto2, List.of(FILE), "Old").caveats())
        .extracting(caveat -> caveat.effect() + " " + caveat.place())
        .containsExactly("NO_RECORD a.b.Part.outer");
  }

  private static FileDescriptorProto file(String text) {
    try {
      return TextFormat.parse(text, FileDescriptorProto.class);
    } catch (TextFormat.ParseException e) {
      throw new AssertionError(e);
    }
  }
}
