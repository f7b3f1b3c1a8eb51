package dev.flinktable.processor.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.internal.avro.AvroResolver;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Plain;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** A change of foreign encodings is accepted only if it reads stored rows. */
class EncodingChangesTest {
  private final Path directory = Scratch.directory();

  private Compiled compile(String declaration) {
    return new Javac()
        .schemaDir(directory)
        .compile(
            Source.of(
                "shop.Order",
                "@NullMarked @SuppressWarnings(\"flinktable:registry-refuses\") " + declaration))
        .requireClean();
  }

  @Test
  void inProtobuf() {
    Compiled before =
        compile(
            """
        @FlinkTable(formats = Format.PROTOBUF) @Encoded(Encoding.PROTO2)
        record Order(int zero, @Encoded(Encoding.UINT32) long count, List<Integer> sizes,
            Map<String, Long> stock, State state, State old, @Nullable Pay pay, @Nullable Ship ship) {
          @Encoded(Encoding.ENUM) enum State { UNKNOWN, VOID, PAID }
          @Encoded(Encoding.UNION) record Pay(@Nullable Integer cash) {}
          @Encoded(Encoding.UNION) record Ship(@Nullable Place to) {}
          record Place(String city) {}
        }""");
    String next =
        """
        @FlinkTable(formats = Format.PROTOBUF)
        record Order(@Nullable Integer zero, long count, @Encoded(Encoding.UNPACKED) List<Integer> sizes,
            @Encoded(Encoding.NATIVE_MAP) Map<String, Long> stock, State state, %s @Nullable Pay pay) {
          @Encoded(Encoding.ENUM) enum State { @Fallback UNKNOWN, @Symbol(number = 2) PAID }
          @Encoded(Encoding.UNION) record Pay(@Nullable String card, @Nullable Long cash) {}
          record Place(long zip) {}
        }""";
    compile(next.formatted(""));
    Compiled after = compile(next.formatted("@Nullable State old, @Nullable Place to,"));

    Object[] states =
        Objects.requireNonNull(
            before
                .table("shop.Order")
                .recordClass()
                .getRecordComponents()[4]
                .getType()
                .getEnumConstants());
    Object row =
        before.record(
            "shop.Order",
            0,
            4_000_000_000L,
            List.of(0, -1),
            Map.of("", 0L),
            states[1],
            states[2],
            before.record("shop.Order$Pay", 0),
            before.record("shop.Order$Ship", before.record("shop.Order$Place", "Oslo")));
    byte[] stored = before.table("shop.Order").serializer(Format.PROTOBUF).serialize(row);
    assertThat(Plain.of(after.table("shop.Order").serializer(Format.PROTOBUF).deserialize(stored)))
        .hasToString(
            "{zero=0, count=4000000000, sizes=[0, -1], stock=[[, 0]], state=UNKNOWN, old=null, to=null, pay={card=null, cash=0}}");
    assertThat(
            Protoc.compileAlone(directory, "shop/Order.proto")
                .message("shop/Order.proto")
                .getFields())
        .extracting(field -> field.getName() + "=" + field.getNumber())
        .contains("cash=7", "card=9", "old=10", "to=11");
  }

  @Test
  void aMapThatMayHoldNullDoesNotBecomeNative() {
    String order =
        "@FlinkTable(formats = Format.PROTOBUF) record Order(%s Map<String, @Nullable Place> places) { record Place(String city) {} }";
    compile(order.formatted(""));

    Compiled after =
        new Javac()
            .schemaDir(directory)
            .compile(
                Source.of(
                    "shop.Order",
                    "@NullMarked " + order.formatted("@Encoded(Encoding.NATIVE_MAP)")));

    assertThat(after.errors())
        .singleElement()
        .asString()
        .contains("changed-wire-form", "a null value was left out");
  }

  @Test
  void inJsonAndAvro() {
    Compiled before =
        compile(
            """
        @FlinkTable(formats = {Format.JSON, Format.AVRO})
        record Order(@Nullable Long a, @Nullable Long b, State state, Either either) {
          @Encoded(Encoding.ENUM) enum State { VOID, UNKNOWN }
          @Encoded(Encoding.UNION)
          record Either(@Nullable Integer connect_union_field_0, @Nullable String connect_union_field_1) {}
        }""");
    Compiled after =
        compile(
            """
        @FlinkTable(formats = {Format.JSON, Format.AVRO})
        record Order(@Nullable @Encoded(Encoding.OMIT_NULL) Long a, @Nullable @Encoded(Encoding.NULL_LAST) Long b,
            State state, Either either, @Nullable @Encoded(Encoding.NULL_LAST) Long c) {
          @Encoded(Encoding.ENUM) enum State { @Fallback UNKNOWN }
          @Encoded(Encoding.UNION)
          record Either(@Nullable Long connect_union_field_0, @Nullable String connect_union_field_1,
              @Nullable Boolean connect_union_field_2) {}
        }""");

    TableDefinition<Object> writer = before.table("shop.Order");
    TableDefinition<Object> reader = after.table("shop.Order");
    byte[] json =
        "{\"a\":null,\"b\":2,\"state\":\"VOID\",\"either\":7}".getBytes(StandardCharsets.UTF_8);
    byte[] avro =
        writer.serializer(Format.AVRO).serialize(writer.serializer(Format.JSON).deserialize(json));
    Object read = reader.serializer(Format.JSON).deserialize(json);
    assertThat(Plain.of(read))
        .hasToString(
            "{a=null, b=2, state=UNKNOWN, either={connect_union_field_0=7, connect_union_field_1=null, connect_union_field_2=null}, c=null}");
    assertThat(
            AvroResolver.of(reader, writer.schema(Format.AVRO), List.of())
                .deserialize(avro, 0, avro.length))
        .isEqualTo(read);
  }
}
