package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.UnknownFieldSet;
import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Plain;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.RandomRows;
import dev.flinktable.testkit.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.table.types.logical.utils.LogicalTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever users call things, the output compiles, and their text stays text. */
class NamesTest {
  private static void assertRoundTrips(TableDefinition<Object> table) {
    for (Object row : new RandomRows(1).next(table, 10)) {
      for (Format format : table.formats()) {
        TableSerializer<Object> serializer = table.serializer(format);
        assertThat(Plain.of(serializer.deserialize(serializer.serialize(row))))
            .isEqualTo(Plain.of(row));
      }
    }
  }

  @Test
  void componentsMayBeNamedLikeOurLocalsPackagesAndKeywords() {
    String names =
        "in out row column index part e elements element entries entry start outer form number key value keys java dev shop of resolve replace object"
            + " yield var record Values BadValue INSTANCE COLUMNS message optional repeated reserved option string confluent google select table";
    List<Source> sources = new ArrayList<>();
    List<String> types = List.of("@NonNull UUID", "List<Long>", "Optional<Map<Instant, Part>>");
    for (String type : types) {
      String components =
          Stream.of(names.split(" ", -1))
              .map(name -> type + " " + name)
              .collect(Collectors.joining(", "));
      String name = "T" + sources.size();

      sources.add(
          Source.of(
              "shop." + name,
              "@FlinkTable public record "
                  + name
                  + "(@PrimaryKey int id, "
                  + components
                  + ") { public record Part(int in) {} }"));
    }

    Compiled compiled = Javac.clean(sources.toArray(Source[]::new));

    Protoc.compile(compiled.schemas(), "shop/T0.proto", "shop/T1.proto", "shop/T2.proto");
    List.of("shop.T0", "shop.T1", "shop.T2")
        .forEach(name -> assertRoundTrips(compiled.table(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shop.", "in.row.", "io.confluent.google."})
  void typesMayBeNamedLikeTheJdksAndOurs(String prefix) {
    List<String> names =
        List.of(
            "String",
            "Object",
            "List",
            "Map",
            "Override",
            "RuntimeException",
            "Values",
            "Format",
            "Generated",
            "OrderKeys",
            "Float");
    String header =
        prefix.isEmpty() ? "" : "package " + prefix.substring(0, prefix.length() - 1) + "; ";
    List<Source> sources = new ArrayList<>();
    for (String name : names) {
      sources.add(
          new Source(
              prefix.replace('.', '/') + name + ".java",
              header + "record " + name + "(java.lang.String text, float real, char letter) {}"));
    }
    String components =
        names.stream()
            .map(name -> "java.util.List<" + name + "> a" + name)
            .collect(Collectors.joining(", "));
    sources.add(
        new Source(
            prefix.replace('.', '/') + "Order.java",
            header + "@dev.flinktable.annotations.FlinkTable record Order(" + components + ") {}"));
    // This one names none of them, but they hide the JDK's all the same.
    sources.add(
        new Source(
            prefix.replace('.', '/') + "Plain.java",
            header
                + "@dev.flinktable.annotations.FlinkTable record Plain(float real, char letter) {}"));

    Compiled compiled = Javac.clean(sources.toArray(Source[]::new));

    Protoc.compile(compiled.schemas(), prefix.replace('.', '/') + "Order.proto");
    assertRoundTrips(compiled.table(prefix + "Order"));
    assertRoundTrips(compiled.table(prefix + "Plain"));
  }

  @Test
  void typesMayShareASimpleName() {
    Compiled compiled =
        Javac.clean(
            Source.of(
                "shop.A",
                "class A { @FlinkTable record Event(int id, Kind kind) {} enum Kind { X } }"),
            Source.of(
                "shop.B",
                "class B { @SuppressWarnings(\"flinktable:shared-schema-name\") @FlinkTable record Event(A.Event a, in.Event other, Kind kind) {} enum Kind { Y } }"),
            Source.of(
                "in.Event", "public record Event(Kind kind) { public enum Kind { @Fallback Z } }"));

    assertRoundTrips(compiled.table("shop.A_Event"));
    assertRoundTrips(compiled.table("shop.B_Event"));
    assertThat(
            Protoc.compile(compiled.schemas(), "shop/B_Event.proto")
                .message("shop/B_Event.proto")
                .getFullName())
        .isEqualTo("shop.Event");
  }

  @Test
  void snakeCaseHoldsAtEveryDepth() {
    TableDefinition<Object> table =
        Javac.clean(
                Source.of(
                    "shop.HTTPOrderV2",
                    """
                    @FlinkTable(naming = Naming.SNAKE_CASE)
                    record HTTPOrderV2(int customerId, int rawURL, @Column(name = "keptAsIs") int x, Line line2Text) {
                      record Line(int unitPrice) {}
                    }
                    """))
            .table("shop.HTTPOrderV2");

    assertThat(table.name()).isEqualTo("http_order_v2");
    assertThat(table.rowType().sql().replace(" INT NOT NULL", ""))
        .isEqualTo(
            "ROW<`customer_id`, `raw_url`, `keptAsIs`, `line2_text` ROW<`unit_price`>> NOT NULL");
  }

  @Test
  void anyTextInANameStaysText() throws IOException {
    String name = "a`b'c\"\"\"d$L*/ \n\\u0022\té😀";
    String literal = "\"a`b'c\\\"\\\"\\\"d$L*/ \\n\\\\u0022\\té😀\"";
    String declaration =
        "@FlinkTable(name = %1$s, formats = Format.JSON) record Größe(@PrimaryKey @Column(name = %1$s) int $x, List<Long> 名前, int a$b) {}";

    Compiled compiled = Javac.clean(Source.of("shop.Größe", declaration.formatted(literal)));

    TableDefinition<Object> table = compiled.table("shop.Größe");
    assertRoundTrips(table);
    JsonNode row =
        new ObjectMapper()
            .readTree(table.serializer(Format.JSON).serialize(new RandomRows(1).next(table)));
    assertThat(row.fieldNames()).toIterable().containsExactly(name, "名前", "a$b");
    assertThat(new ObjectMapper().readTree(table.schema(Format.JSON)).get("properties").has(name))
        .isTrue();
    var parsed =
        (org.apache.flink.table.types.logical.RowType)
            LogicalTypeParser.parse(table.rowType().sql(), getClass().getClassLoader());
    assertThat(parsed.getFieldNames()).containsExactly(name, "名前", "a$b");
    assertThat(table.createTable(Map.of("it's", "'; DROP")))
        .startsWith("CREATE TABLE `" + name.replace("`", "``") + "` (")
        .endsWith("'it''s' = '''; DROP'\n)");
  }

  @Test
  void anyTextInACommentStaysText() throws IOException {
    String comment = "it's \"\"\"q\"\"\" `b` $L \\n é😀 }]; and a*/b {c}";
    Compiled compiled =
        Javac.clean(
            Source.of(
                "shop.Order",
                """

                /**
                 * Text.
                 *
                 * @param id it's \"""q\""" `b` $L \\n é😀 }];
                 *     and {@code a*}/b {@literal {c}}
                 * @since 1
                 */
                @FlinkTable record Order(int id) {}
                """));

    TableDefinition<Object> table = compiled.table("shop.Order");
    assertThat(table.rowType().columns().get(0).comment()).isEqualTo(comment);
    assertThat(
            new ObjectMapper()
                .readTree(table.schema(Format.JSON))
                .at("/properties/id/description")
                .asText())
        .isEqualTo(comment);
    assertThat(table.createTable(Map.of()))
        .contains(" COMMENT '" + comment.replace("'", "''") + "'\n");
    Descriptor message =
        Protoc.compile(compiled.schemas(), "shop/Order.proto").message("shop/Order.proto");
    UnknownFieldSet meta =
        UnknownFieldSet.parseFrom(
            message
                .getFields()
                .get(0)
                .getOptions()
                .getUnknownFields()
                .getField(1088)
                .getLengthDelimitedList()
                .get(0));
    assertThat(meta.getField(1).getLengthDelimitedList().get(0).toStringUtf8()).isEqualTo(comment);
  }

  @Test
  void deprecatedTypesDrawNoWarningFromGeneratedCode() {
    Compiled compiled =
        Javac.clean(
            Source.of(
                "shop.Order",
                "@FlinkTable record Order(Old old, int id) { @Deprecated public int id() { return id; } @Deprecated(forRemoval = true) record Old(int x) {} }"));

    assertRoundTrips(compiled.table("shop.Order"));
  }
}
