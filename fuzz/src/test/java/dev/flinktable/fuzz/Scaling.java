package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Examples.hex;
import static dev.flinktable.fuzz.Examples.json;

import dev.flinktable.runtime.TableSerializer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Work on one large row, in the shapes that could make a reader slow. Its main prints the costs.
 */
enum Scaling {
  PROTOBUF_WRITE(size -> writing(OrderProtobufSerializer.INSTANCE, order(size / 19))),
  PROTOBUF_READ(size -> reading(OrderProtobufSerializer.INSTANCE, protobuf(size))),
  PROTOBUF_OUT_OF_ORDER(
      size -> reading(OrderProtobufSerializer.INSTANCE, join(protobuf(size), hex("0801")))),
  PROTOBUF_INTERLEAVED_PIECES(
      size ->
          reading(
              EverythingProtobufSerializer.INSTANCE, hex("1a022001 2001 2801".repeat(size / 8)))),
  JSON_WRITE(size -> writing(OrderJsonSerializer.INSTANCE, order(size / 40))),
  JSON_READ(size -> reading(OrderJsonSerializer.INSTANCE, json(text(size)))),
  JSON_OUT_OF_ORDER(size -> reading(OrderJsonSerializer.INSTANCE, json(reversed(size)))),
  JSON_UNKNOWN_KEYS(
      size ->
          reading(
              ScalarsJsonSerializer.INSTANCE,
              json("{" + "'Unknown':1,".repeat(size / 12) + "'x':1}"))),
  JSON_ESCAPES(
      size ->
          reading(
              ScalarsJsonSerializer.INSTANCE,
              json("{'text':'" + "\\u00e9a\\n".repeat(size / 9) + "'}"))),
  JSON_COLLIDING_MAP_KEYS(
      size -> reading(RulesJsonSerializer.INSTANCE, json(collidingKeys(size / 45)))),
  JSON_STREAM(size -> streaming(json(text(size)))),
  JSON_STREAM_IN_UTF_16(size -> streaming(text(size / 2).getBytes(StandardCharsets.UTF_16))),
  JSON_STREAM_OF_CUT_OFF_LINES(
      size -> streaming(json(("{'note':'" + "x".repeat(1000) + "','x':\n").repeat(size / 1016))));

  private static final int MEGABYTE = 1_000_000;
  private static final int RUNS = 15;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a function without state.
  private final IntFunction<Runnable> work;

  Scaling(IntFunction<Runnable> work) {
    this.work = work;
  }

  /** The work on input of about so many bytes. */
  Runnable prepare(int size) {
    return work.apply(size);
  }

  public static void main(String[] arguments) {
    System.out.println(
        "| Work | 1 MB: ms | 10 MB: ms | 1 MB: MB allocated | 10 MB: MB allocated |");
    for (Scaling each : values()) {
      Cost large = least(each.prepare(10 * MEGABYTE));
      Cost small = least(each.prepare(MEGABYTE));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f | %.1f |%n",
          each,
          small.nanos() / 1e6,
          large.nanos() / 1e6,
          small.bytes() / 1e6,
          large.bytes() / 1e6);
    }
  }

  private static Cost least(Runnable work) {
    return Stream.generate(() -> Cost.of(work))
        .limit(RUNS)
        .min(Comparator.comparingLong(Cost::nanos))
        .orElseThrow();
  }

  private static Runnable writing(TableSerializer<Order> serializer, Order row) {
    return () -> serializer.serialize(row);
  }

  private static Runnable reading(TableSerializer<?> serializer, byte[] bytes) {
    return () -> serializer.deserialize(bytes);
  }

  private static Runnable streaming(byte[] bytes) {
    return () -> Streams.read(OrderJsonSerializer.INSTANCE, new Trickle(bytes, 1500));
  }

  private static Order order(int items) {
    return new Order(
        1, "c", null, Collections.nCopies(items, new Order.Item("SKU-12345678", 1234)), Map.of());
  }

  private static byte[] protobuf(int size) {
    return OrderProtobufSerializer.INSTANCE.serialize(order(size / 19));
  }

  private static String text(int size) {
    return new String(
        OrderJsonSerializer.INSTANCE.serialize(order(size / 40)), StandardCharsets.UTF_8);
  }

  private static String reversed(int size) {
    String items =
        String.join(",", Collections.nCopies(size / 40, "{'quantity':1234,'sku':'SKU-12345678'}"));
    return "{'tags':{},'items':[" + items + "],'customer':'c','id':1}";
  }

  /** "Aa" and "BB" have the same hash code, and so have all keys that are made of them. */
  private static String collidingKeys(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Integer.toBinaryString(i | 1 << 19).replace("0", "Aa").replace("1", "BB"))
        .collect(Collectors.joining("':1,'", "{'bag':{'", "':1}}"));
  }

  private static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }
}
