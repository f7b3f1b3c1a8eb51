package dev.flinktable.processor.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DynamicMessage;
import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.schema.reader.Documents;
import dev.flinktable.schema.reader.json.JsonSchemaReader;
import dev.flinktable.schema.reader.protobuf.ProtoSchemaReader;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Foreign encodings among Flink's own helper messages and users' converters, in both formats. */
class CombinationsTest {
  private static final String RECORD =
      """
      @NullMarked @FlinkTable %s
      record Mixed(
          @Nullable @Encoded({Encoding.NATIVE_MAP, Encoding.OMIT_NULL}) Map<String, Size> maybe,
          List<@Encoded(Encoding.NATIVE_MAP) Map<Integer, Double>> maps,
          @Multiset @Encoded(Encoding.NATIVE_MAP) Map<String, Integer> bag,
          Map<Size, @Nullable @Encoded(Encoding.WRAPPER) Long> entries,
          Set<@Nullable Size> sparse,
          @Nullable List<@Nullable @Encoded(Encoding.WRAPPER) String> wrapped,
          @Convert(Big.class) boolean big,
          @Convert(Texts.class) @Nullable String pick) {
        @Encoded(Encoding.ENUM) enum Size { S, L }
        @Encoded(Encoding.UNION)
        record Pick(
            @Column(name = "connect_union_field_0") @Nullable List<String> words,
            @Column(name = "connect_union_field_1") @Nullable @Decimal(precision = 4, scale = 1) BigDecimal number) {}
        static class Big implements Converter<Boolean, Size> {
          public Size toStored(Boolean big) { return big ? Size.L : Size.S; }
          public Boolean fromStored(Size size) { return size == Size.L; }
        }
        static class Texts implements Converter<String, Pick> {
          public Pick toStored(String text) { return new Pick(List.of(text.split(" ")), null); }
          public String fromStored(Pick pick) { return String.join(" ", pick.words()); }
        }
      }
      """;
  private static final String ROW =
      """
      {"maybe":{"a":"S"},"maps":[{"0":0.0},{}],"bag":{"":2},"entries":{"S":0,"L":null},
       "sparse":[null,"S"],"wrapped":[""],"big":"L","pick":["a","b"]}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"", "@Encoded(Encoding.PROTO2)"})
  void protobufJavaAgreesAndTheSchemasReadBack(String syntax) throws IOException {
    Compiled compiled = Javac.clean(Source.of("shop.Mixed", RECORD.formatted(syntax)));
    TableDefinition<Object> table = compiled.table("shop.Mixed");
    Protoc protoc = Protoc.compile(compiled.schemas(), "shop/Mixed.proto");
    TableSerializer<Object> json = table.serializer(Format.JSON);
    TableSerializer<Object> protobuf = table.serializer(Format.PROTOBUF);

    Object row = json.deserialize(ROW.getBytes(StandardCharsets.UTF_8));
    byte[] bytes = protobuf.serialize(row);
    DynamicMessage message = DynamicMessage.parseFrom(protoc.message("shop/Mixed.proto"), bytes);

    assertThat(row.toString()).endsWith("sparse=[null, S], wrapped=[], big=true, pick=a b]");
    assertThat(message.getUnknownFields().asMap()).isEmpty();
    assertThat(message.toByteArray()).isEqualTo(bytes);
    assertThat(protobuf.deserialize(bytes)).isEqualTo(row);
    assertThat(json.deserialize(json.serialize(row))).isEqualTo(row);
    List<FileDescriptorProto> files = protoc.descriptorSet().getFileList();
    assertThat(
            List.of(
                ProtoSchemaReader.read(
                    files.get(files.size() - 1), files.subList(0, files.size() - 1), List.of()),
                JsonSchemaReader.read(table.schema(Format.JSON), Documents.NONE)))
        .extracting(schema -> schema.row().sql())
        .containsOnly(table.rowType().sql());
  }
}
