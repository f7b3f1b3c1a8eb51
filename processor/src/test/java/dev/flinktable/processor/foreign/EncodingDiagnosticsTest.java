package dev.flinktable.processor.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What a format cannot carry is our one error, at the component. */
class EncodingDiagnosticsTest {
  private static final String TYPES =
      """
      class Types {
        @Encoded(Encoding.UNION) record Pick(Long id, String text) {}
        @Encoded(Encoding.UNION) record Only(Long id) {}
        @Encoded(Encoding.UNION) record Empty() {}
        record Item(long id) {}
        @Encoded(Encoding.ENUM) enum Size { S }
        @Encoded(Encoding.ENUM) enum NoZero { @Symbol(number = 1) A }
        @Encoded(Encoding.ENUM) enum Spaced { @Symbol(name = "a b") A }
        @Encoded(Encoding.ENUM) enum Keyword { option }
        @Encoded(Encoding.ENUM) enum Alike { IN_USE, in_use }
        @Encoded(Encoding.ENUM) enum Nothing {}
      }
      """;

  /** A format, a record's components with {@code x} at fault, and a part of the error. */
  private static final String CASES =
      """
      PROTOBUF | Types.@NonNull Pick x | a oneof may always be unset
      PROTOBUF | Types.Pick x, long after | Flink puts a oneof after the other columns
      PROTOBUF | List<Types.Pick> x | a oneof can only be a column
      PROTOBUF | @MAP Map<@NonNull String, Types.Pick> x | a oneof can only be a column
      PROTOBUF | Types.Empty x | a oneof needs a member
      PROTOBUF | @Column(name = "a b") Types.Pick x | format-name
      PROTOBUF | @Column(name = "text") Types.Pick x | format-name-clash
      PROTOBUF | Types.NoZero x | needs a constant with the number 0
      PROTOBUF | Types.Spaced x | "a b" cannot name a constant
      PROTOBUF | Types.Keyword x | "option" cannot name a constant
      PROTOBUF | Types.Alike x | "IN_USE" and "in_use" count as one name
      PROTOBUF | Types.Nothing x | an enum that has constants
      PROTOBUF | long x_Enum, Types.Size x | format-name-clash
      PROTOBUF | long XEntry, @NonNull @MAP Map<@NonNull Long, @NonNull Long> x | format-name-clash
      PROTOBUF | @MAP Map<String, @NonNull Long> x | the key of a map<>
      PROTOBUF | @MAP Map<@NonNull Double, @NonNull Long> x | the key of a map<>
      PROTOBUF | @MAP Map<Types.@NonNull Size, @NonNull Long> x | the key of a map<>
      PROTOBUF | @MAP Map<@NonNull Long, Long> x | a scalar in a map<> cannot be null
      PROTOBUF | @MAP Map<@NonNull Long, Types.@NonNull Item> x | Mark the value @Nullable
      PROTOBUF | @MAP Map<@NonNull Long, Instant> x | cannot be TIMESTAMP_LTZ(3)
      PROTOBUF | @MAP Map<@NonNull Long, List<Long>> x | cannot be ARRAY<BIGINT>
      PROTOBUF | @Encoded(Encoding.WRAPPER) Short x | misplaced-annotation
      PROTOBUF | @Encoded(Encoding.WRAPPER) long x | misplaced-annotation
      PROTOBUF | @Encoded({Encoding.WRAPPER, Encoding.SINT}) Long x | conflicting-annotations
      PROTOBUF | @Encoded(Encoding.PACKED) List<@NonNull String> x | misplaced-annotation
      JSON | Types.Pick x | Flink calls its member "id" connect_union_field_0
      JSON | Types.Only x | fewer than two branches
      JSON | List<@Encoded(Encoding.OMIT_NULL) Long> x | only a column can be left out
      """;

  @TestFactory
  Stream<DynamicTest> reportsAtTheComponent() {
    List<String[]> cases = CASES.lines().map(line -> line.split(" \\| ", -1)).toList();
    List<Source> sources = new ArrayList<>(List.of(Source.of("shop.Types", TYPES)));
    for (String[] each : cases) {
      String name = "T" + sources.size();
      String components = each[1].replace("@MAP", "@Encoded(Encoding.NATIVE_MAP)");
      sources.add(
          Source.of(
              "shop." + name,
              "@FlinkTable(formats = Format.%s) record %s(%n%s) {}"
                  .formatted(each[0], name, components)));
    }
    List<Compiled.Message> errors = new Javac().compile(sources).errors();
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                dynamicTest(cases.get(i)[1], () -> expect(errors, "T" + (i + 1), cases.get(i)[2])));
  }

  private static void expect(List<Compiled.Message> errors, String record, String text) {
    assertThat(errors.stream().filter(error -> error.file().equals(record + ".java")))
        .singleElement()
        .satisfies(error -> assertThat(error.toString()).contains(":2: [flinktable:", "`x`", text));
  }

  @Test
  void warnsOfAMemberThatJsonCanNeverHold() {
    Compiled compiled =
        new Javac()
            .compile(
                Source.of(
                    "shop.Twins",
                    """
                    @FlinkTable record Twins(Pick pick) {
                      @Encoded(Encoding.UNION) record Pick(
                          @Column(name = "connect_union_field_0") String iban,
                          @Column(name = "connect_union_field_1") String phone) {}
                    }
                    """));
    assertThat(compiled.errors()).isEmpty();
    assertThat(compiled.warnings())
        .singleElement()
        .asString()
        .contains(
            "Twins.java:4: [flinktable:ambiguous-union] `phone` looks the same in JSON as `iban`");
  }
}
