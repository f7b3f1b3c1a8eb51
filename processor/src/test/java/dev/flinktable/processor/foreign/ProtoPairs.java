package dev.flinktable.processor.foreign;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The foreign files of these tests. */
final class ProtoPairs {
  static final ProtoPair INTEGERS =
      new ProtoPair(
          "Integers",
          """
      syntax = "proto3";
      message Integers {
        sint32 a = 1; sfixed32 b = 2; sint64 c = 3; sfixed64 d = 4;
        uint32 e = 5; uint64 f = 6; fixed32 g = 7; fixed64 h = 8;
        optional sint32 i = 9; repeated fixed32 j = 10; repeated sint64 k = 11 [packed = false];
      }
      """,
          """
      @NullMarked @FlinkTable(formats = Format.PROTOBUF)
      record Integers(
          @Encoded(Encoding.SINT) int a, @Encoded(Encoding.SFIXED) int b,
          @Encoded(Encoding.SINT) long c, @Encoded(Encoding.SFIXED) long d,
          @Encoded(Encoding.UINT32) long e, @Encoded(Encoding.UINT64) long f,
          @Encoded(Encoding.FIXED32) long g, @Encoded(Encoding.FIXED64) long h,
          @Nullable @Encoded(Encoding.SINT) Integer i,
          List<@Encoded(Encoding.FIXED32) Long> j,
          @Encoded(Encoding.SINT) long @Encoded(Encoding.UNPACKED) [] k) {}
      """);

  static final ProtoPair WRAPPERS =
      new ProtoPair(
          "Wrappers",
          """
      syntax = "proto3";
      package google.protobuf;
      import "google/protobuf/wrappers.proto";
      message Wrappers {
        Int32Value a = 1; Int64Value b = 2; UInt32Value c = 3; UInt64Value d = 4; BoolValue e = 5;
        FloatValue f = 6; DoubleValue g = 7; StringValue h = 8; BytesValue i = 9;
        repeated StringValue j = 10; repeated Int32Value k = 11;
      }
      """,
          """
      @FlinkTable(formats = Format.PROTOBUF)
      record Wrappers(
          @Encoded(Encoding.WRAPPER) Integer a, @Encoded(Encoding.WRAPPER) Long b,
          @Encoded({Encoding.WRAPPER, Encoding.UINT32}) Long c,
          @Encoded({Encoding.WRAPPER, Encoding.UINT64}) Long d,
          @Encoded(Encoding.WRAPPER) Boolean e, @Encoded(Encoding.WRAPPER) Float f,
          Optional<@Encoded(Encoding.WRAPPER) Double> g, @Encoded(Encoding.WRAPPER) String h,
          @Encoded(Encoding.WRAPPER) byte[] i,
          @NonNull List<@Encoded(Encoding.WRAPPER) String> j,
          @NonNull List<@Encoded(Encoding.WRAPPER) OptionalInt> k) {}
      """);

  static final ProtoPair ENUMS =
      new ProtoPair(
          "Enums",
          """
      syntax = "proto3";
      message Enums {
        State a = 1; optional State b = 2; repeated State c = 3; Tone low = 4;
        enum State { NEW = 0; PAID = 1; LOST = -3; HELD = 500; ENUM_NEW = 7; }
      }
      enum Tone { OTHER = 0; low = 4; }
      """,
          """
      @NullMarked @FlinkTable(formats = Format.PROTOBUF)
      record Enums(State a, Optional<State> b, List<State> c, @Encoded(Encoding.ENUM) Tone low) {
        @Encoded(Encoding.ENUM)
        enum State {
          @Symbol(number = 500) HELD, PAID, @Symbol(number = 0) NEW,
          @Symbol(number = -3) LOST, @Symbol(number = 7) ENUM_NEW
        }
        enum Tone { @Fallback OTHER, @Symbol(name = "low", number = 4) LOW }
      }
      """);

  static final ProtoPair PAYMENT =
      new ProtoPair(
          "Payment",
          """
      syntax = "proto3";
      message Payment {
        string id = 1;
        oneof method { Card card = 2; string iban = 3; }
        Status status = 4;
        map<string, sint64> fees = 5;
        enum Status { OPEN = 0; REFUNDED = 5; }
      }
      message Card { string digits = 1; int32 expiry = 2; }
      """,
          """
      @NullMarked
      @FlinkTable(formats = Format.PROTOBUF)
      record Payment(
          String id,
          @Column(number = 4) Status status,
          @Column(number = 5) @Encoded(Encoding.NATIVE_MAP) Map<String, @Encoded(Encoding.SINT) Long> fees,
          @Nullable Method method) {

        @Encoded(Encoding.ENUM)
        enum Status { OPEN, @Symbol(number = 5) REFUNDED }

        @Encoded(Encoding.UNION)
        record Method(@Column(number = 2) @Nullable Card card, @Column(number = 3) @Nullable String iban) {}

        record Card(String digits, int expiry) {}
      }
      """);

  static final ProtoPair ONEOFS =
      new ProtoPair(
          "Oneofs",
          """
      syntax = "proto3";
      import "google/protobuf/timestamp.proto";
      import "google/protobuf/wrappers.proto";
      message Oneofs {
        int32 id = 2; string note = 6; repeated Inner inners = 8;
        oneof left { bool flag = 20; int32 count = 1; Inner inner = 4; Side side = 7; }
        oneof right { google.protobuf.Timestamp at = 3; google.protobuf.Int32Value last = 9; }
      }
      message Inner { int32 x = 1; oneof pick { double y = 2; bytes z = 3; } }
      enum Side { BUY = 0; SELL = 1; }
      """,
          """
      /** @param left one of
       *     four */
      @NullMarked @FlinkTable(formats = Format.PROTOBUF)
      record Oneofs(
          @Column(number = 2) int id, @Column(number = 6) String note,
          @Column(number = 8) List<Inner> inners, @Nullable Left left, Optional<Right> right) {
        @Encoded(Encoding.UNION)
        record Left(
            @Column(number = 20) @Nullable Boolean flag, @Column(number = 1) @Nullable Integer count,
            @Column(number = 4) @Nullable Inner inner, @Column(number = 7) @Nullable Side side) {}
        @Encoded(Encoding.UNION)
        record Right(
            @Column(number = 3) Optional<@Precision(9) Instant> at,
            @Column(number = 9) @Encoded(Encoding.WRAPPER) OptionalInt last) {}
        record Inner(int x, @Nullable @Encoded(Encoding.UNION) Pick pick) {}
        record Pick(@Nullable Double y, @Nullable byte[] z) {}
        @Encoded(Encoding.ENUM) enum Side { BUY, SELL }
      }
      """);

  static final ProtoPair MAPS =
      new ProtoPair(
          "Maps",
          """
      syntax = "proto3";
      import "google/protobuf/timestamp.proto";
      import "google/protobuf/wrappers.proto";
      message Maps {
        map<string, int64> fees = 1; map<sint32, Item> byId = 2; map<bool, Size> sizes = 3;
        map<fixed64, google.protobuf.Timestamp> seen = 4; map<string, google.protobuf.StringValue> notes = 5;
      }
      message Item { int32 count = 1; map<uint32, bytes> value = 2; }
      enum Size { S = 0; M = 1; }
      """,
          """
      @NullMarked @FlinkTable(formats = Format.PROTOBUF)
      record Maps(
          @Encoded(Encoding.NATIVE_MAP) Map<String, Long> fees,
          @Encoded(Encoding.NATIVE_MAP) Map<@Encoded(Encoding.SINT) Integer, @Nullable Item> byId,
          @Encoded(Encoding.NATIVE_MAP) Map<Boolean, Size> sizes,
          @Encoded(Encoding.NATIVE_MAP) Map<@Encoded(Encoding.FIXED64) Long, Optional<@Precision(9) Instant>> seen,
          @Encoded(Encoding.NATIVE_MAP) Map<String, @Nullable @Encoded(Encoding.WRAPPER) String> notes) {
        record Item(int count, @Encoded(Encoding.NATIVE_MAP) Map<@Encoded(Encoding.UINT32) Long, byte[]> value) {}
        @Encoded(Encoding.ENUM) enum Size { S, M }
      }
      """);

  static final ProtoPair LEGACY =
      new ProtoPair(
          "Legacy",
          """
      syntax = "proto2";
      message Legacy {
        required int32 id = 1; required Rank rank = 2; required Part part = 3; optional string note = 4;
        repeated int32 loose = 5; repeated Rank tight = 6 [packed = true]; optional Part spare = 7;
        map<string, int32> counts = 8;
        oneof choice { int64 number = 9; string text = 10; }
      }
      message Part { required string name = 1; optional bool ok = 2; }
      enum Rank { FIRST = 1; SECOND = 2; }
      """,
          """
      /** @param tight has an option too */
      @NullMarked @Encoded(Encoding.PROTO2) @FlinkTable(formats = Format.PROTOBUF)
      record Legacy(
          int id, @PrimaryKey Rank rank, Part part, @Nullable String note, List<Integer> loose,
          @Encoded(Encoding.PACKED) List<Rank> tight, @Nullable Part spare,
          @Encoded(Encoding.NATIVE_MAP) Map<String, Integer> counts, @Nullable Choice choice) {
        record Part(String name, @Nullable Boolean ok) {}
        @Encoded(Encoding.UNION) record Choice(@Nullable Long number, @Nullable String text) {}
        @Encoded(Encoding.ENUM) enum Rank { @Symbol(number = 1) FIRST, @Symbol(number = 2) SECOND }
      }
      """);

  private ProtoPairs() {}

  static List<ProtoPair> all() {
    return List.of(INTEGERS, WRAPPERS, ENUMS, PAYMENT, ONEOFS, MAPS, LEGACY, wide());
  }

  /** More columns and members than go in one method, with their numbers interleaved. */
  private static ProtoPair wide() {
    return new ProtoPair(
        "Wide",
        "syntax = \"proto3\"; message Wide { %s oneof pick { %s } }"
            .formatted(each("int32 c%d = %d;", 1, " "), each("string m%d = %d;", 2, " ")),
        """
        @FlinkTable(formats = Format.PROTOBUF)
        record Wide(%s, Pick pick) { @Encoded(Encoding.UNION) record Pick(%s) {} }
        """
            .formatted(
                each("@Column(number = %2$d) int c%1$d", 1, ", "),
                each("@Column(number = %2$d) String m%1$d", 2, ", ")));
  }

  private static String each(String template, int firstNumber, String separator) {
    return IntStream.range(0, 70)
        .mapToObj(i -> String.format(Locale.ROOT, template, i, firstNumber + 2 * i))
        .collect(Collectors.joining(separator));
  }
}
