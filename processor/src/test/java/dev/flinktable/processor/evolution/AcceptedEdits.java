package dev.flinktable.processor.evolution;

import static dev.flinktable.processor.evolution.Edit.ALL;
import static dev.flinktable.processor.evolution.Edit.of;

import java.util.List;

/** Changes after which stored rows read back the same. */
final class AcceptedEdits {
  private AcceptedEdits() {}

  static List<Edit> all() {
    return List.of(
        of(ALL, "long id", "long id, @Nullable String note"),
        of(ALL, "long id, String note", "long id"),
        of(ALL, "String first, String last", "String last, String first"),
        of(ALL, "byte n", "short n", "int n", "long n"),
        of(ALL, "Map<Integer, List<Short>> n", "Map<Long, List<Integer>> n"),
        of(
            ALL,
            "@Decimal(precision = 5, scale = 2) BigDecimal d",
            "@Decimal(precision = 9, scale = 2) BigDecimal d"),
        of(ALL, "@Char(3) String s", "@Varchar(3) String s", "@Varchar(9) String s", "String s"),
        of(ALL, "@Varbinary(3) byte[] b", "byte[] b"),
        of("PROTOBUF, JSON", "@Binary(3) byte[] b", "byte[] b"),
        of(ALL, "UUID id, char c, E e | enum E { A }", "String id, String c, String e"),
        of(ALL, "Set<String> s", "List<String> s", "String[] s"),
        of(ALL, "E e | enum E { A, B }", "E e | enum E { C, B, A }"),
        of(ALL, "E e | enum E { A, B }", "E e | enum E { @Fallback A }", "E e | enum E { A, B }"),
        of(ALL, "E e | enum E { @Fallback A, B }", "E e | enum E { A, B }"),
        of(ALL, "E e | enum E { A }", "E e | enum E { @Symbol(name = \"A\") B }"),
        of(
            ALL,
            "Instant t, R r | record R(int n) {}",
            "@Nullable Instant t, @Nullable R r | record R(int n) {}"),
        of(ALL, "@Nullable String s", "Optional<String> s"),
        of(ALL, "long millis", "@Convert(Converters.DurationMillis.class) Duration millis"),
        of(
            ALL,
            "int a",
            "@Column(formerly = \"a\") int b",
            "int b",
            "@Column(formerly = \"b\") int a"),
        of(ALL, "int a", "@Column(formerly = \"a\") int b", "@Column(formerly = \"a\") int c"),
        of(ALL, "int userid", "@Column(formerly = \"userid\") int userId"),
        of(ALL, "int a", "@Column(name = \"a\") int b"),
        of(ALL, "int a, int b", "@Column(number = 2) int b, int a"),
        of(
            ALL,
            "int a, @Nullable Integer b",
            "int a",
            "int a, @Column(number = 2) @Nullable Long b"),
        of(
            ALL,
            "int a, @Nullable Integer b",
            "int a",
            "int a, @Column(formerly = \"b\") @Nullable Long c"),
        of("CSV", "long a, String b", "int b, String c", "int b, String c, int a"),
        of("AVRO", "int a, int note", "int a", "int a, @Nullable Long NOTE"),
        of("AVRO", "@Nullable Long n", "@Nullable @Encoded(Encoding.NULL_LAST) Long n"),
        of(
            "JSON, AVRO",
            "int n, float f, List<String> l",
            "@Nullable Integer n, double f, @Nullable List<@Nullable String> l"),
        of("JSON", "int a, int b", "@Column(number = 2) int a, int b"),
        of("PROTOBUF", "int a, String note", "int a", "int a, @Nullable Long note"),
        of(
            "PROTOBUF",
            "int a, R r | record R(int n) {}",
            "int a",
            "int a, @Nullable R r | record R(String s) {}"),
        of("PROTOBUF", "int a, Map<String, Long> myMap", "int a", "int a, @Nullable Long mymap"),
        of("PROTOBUF", "@Encoded(Encoding.SINT) int n", "@Encoded(Encoding.SINT) long n"),
        of("PROTOBUF", "@Encoded(Encoding.UINT32) long n", "@Encoded(Encoding.UINT64) long n"),
        of("JSON", "@Encoded(Encoding.SINT) int n", "int n"),
        of(
            ALL,
            "@PrimaryKey E e, int n | enum E { A }",
            "long n, @PrimaryKey E e | enum E { A, B }"));
  }
}
