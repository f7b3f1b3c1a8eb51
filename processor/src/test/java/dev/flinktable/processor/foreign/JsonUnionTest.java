package dev.flinktable.processor.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which member a bare JSON value is taken for. */
class JsonUnionTest {
  private static final int DEPTH = 18;

  /** Each column's union, as its members' types. */
  private static final Map<String, List<String>> UNIONS =
      Map.of(
          "quoted", List.of("Long", "String"),
          "lenient", List.of("Boolean", "Byte", "LocalDate"),
          "sized", List.of("Byte", "Long", "Float", "Double"),
          "texts", List.of("UUID", "Tone", "@Char(2) String", "@Varchar(4) String", "String"),
          "lists", List.of("List<@NonNull Long>", "List<String>", "Map<@NonNull Long, Boolean>"),
          "objects", List.of("Point", "Place", "Map<String, Long>"),
          "nested", List.of("Uquoted", "Boolean", "Double"),
          "forms", List.of("Boolean", "Map<String, Long>"));

  private static final Compiled COMPILED =
      Javac.clean(
          Source.of(
              "shop.Bare",
              """
              @FlinkTable(formats = Format.JSON)
              record Bare(%s) {
                enum Tone { HI, @Fallback OTHER }
                record Point(long x) {}
                record Place(long x, @Column(formerly = "was") String name) {}
                %s
              }
              """
                  .formatted(
                      join(UNIONS.keySet().stream().map(name -> "U" + name + " " + name), ", "),
                      join(
                          UNIONS.entrySet().stream()
                              .map(union -> union("U" + union.getKey(), union.getValue())),
                          "\n"))),
          table("Narrow", "Width width", union("Width", List.of("Integer", "Long"))),
          table(
              "Deep",
              "Level0 level",
              join(IntStream.range(0, DEPTH).mapToObj(JsonUnionTest::level), "\n")));

  private static Source table(String name, String column, String types) {
    return Source.of(
        "shop." + name,
        "@FlinkTable(formats = Format.JSON) record %s(%s) { %s }".formatted(name, column, types));
  }

  private static String join(Stream<String> parts, String separator) {
    return parts.collect(Collectors.joining(separator));
  }

  private static String union(String name, List<String> types) {
    Stream<String> members =
        IntStream.range(0, types.size())
            .mapToObj(
                i ->
                    "@Column(name = \"connect_union_field_" + i + "\") " + types.get(i) + " m" + i);
    return "@Encoded(Encoding.UNION) record " + name + "(" + join(members, ", ") + ") {}";
  }

  /** Both members are arrays, so each level must look at all that lies below it. */
  private static String level(int depth) {
    String inner = depth + 1 < DEPTH ? "Level" + (depth + 1) : "Long";
    return union("Level" + depth, List.of("List<" + inner + ">", "List<Boolean>"));
  }

  private static TableSerializer<Object> json(String table) {
    return COMPILED.table("shop." + table).serializer(Format.JSON);
  }

  private static Object read(String table, String json) {
    return json(table).deserialize(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          quoted  | '12'                                   | m1=12
          quoted  | 12                                     | m0=12
          lenient | 'true'                                 | m0=true
          lenient | '12'                                   | m1=12
          lenient | '2024-05-01'                           | m2=2024-05-01
          sized   | 127                                    | m0=127
          sized   | 128                                    | m1=128
          sized   | 1.0                                    | m2=1.0
          sized   | 0.123456789012                         | m3=0.123456789012
          sized   | 1e300                                  | m3=1.0E300
          texts   | '00000000-0000-0000-0000-000000000001' | m0=00000000-
          texts   | 'HI'                                   | m1=HI
          texts   | 'ab'                                   | m2=ab
          texts   | 'a'                                    | m3=a
          texts   | 'abcde'                                | m4=abcde
          lists   | [1, 2]                                 | m0=[1, 2]
          lists   | ['1', '2']                             | m1=[1, 2]
          lists   | [1, '2']                               | m0=[1, 2]
          lists   | [null]                                 | m1=[null]
          lists   | [{'value': true, 'key': 1}]            | m2={1=true}
          lists   | {'1': true}                            | m2={1=true}
          objects | {'x': 1}                               | m0=Point[x=1]
          objects | {'name': 'a', 'x': 1}                  | m1=Place[x=1, name=a]
          objects | {'x': 1, 'was': 'a', 'more': []}       | m1=Place[x=1, name=a]
          objects | {'x': 1, 'y': 2}                       | m2={x=1, y=2}
          objects | {'X': 1, 'y': []}                      | m0=Point[x=1]
          nested  | 1                                      | m0=Uquoted[m0=1,
          nested  | 1.5                                    | m2=1.5
          forms   | [['a', 1]]                             | m1={a=1}
          """)
  void takesTheMemberThatFitsBest(String column, String json, String member) {
    Object row = read("Bare", "{'" + column + "': " + json + "}");
    assertThat(row.toString()).contains(member);
    assertThat(json("Bare").deserialize(json("Bare").serialize(row))).isEqualTo(row);
  }

  @Test
  void refusesToWriteWhatWouldReadAsAnotherMember() {
    assertThat(json("Narrow").serialize(narrow(1L << 40)))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("{\"width\":1099511627776}");
    assertThatThrownBy(() -> json("Narrow").serialize(narrow(1)))
        .hasMessage(
            "Narrow.width.connect_union_field_1: would read back as the member connect_union_field_0, which looks the same in JSON");
  }

  private static Object narrow(long value) {
    return COMPILED.record("shop.Narrow", COMPILED.record("shop.Narrow$Width", null, value));
  }

  /** Trying each level strictly and then leniently would read these elements 2^18 times. */
  @Test
  void leniencyDeepInNestedUnionsDoesNotBacktrack() {
    String json = "[".repeat(DEPTH) + "1,".repeat(20_000) + "'2'" + "]".repeat(DEPTH);
    assertThat(read("Deep", "{'level':" + json + "}").toString()).contains(", 1, 2], m1=null]");
  }
}
