package dev.flinktable.samples.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Format;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrdersSampleTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Order order =
      new Order(
          1, "c-1", null, new BigDecimal("9.90"), Instant.EPOCH, List.of(new Order.Item("MUG", 2)));

  private int run(String... args) {
    return Main.run(
        List.of(args),
        new PrintStream(out, true, StandardCharsets.UTF_8),
        new PrintStream(err, true, StandardCharsets.UTF_8));
  }

  @Test
  void showsTheBundledOrdersAndTheSchemas() {
    assertThat(run()).isZero();
    assertThat(out.toString(StandardCharsets.UTF_8))
        .contains(
            "message Order {",
            "\"title\": \"Order\"",
            "CREATE TABLE `orders`",
            "café",
            "3 orders: ");
  }

  @Test
  void namesTheLineAndColumnOfABadOrder(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("mine.jsonl"), "\n{\"id\": 1.5}\n");

    assertThat(run(file.toString())).isOne();
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("mine.jsonl: Order.id: \"1.5\" is not a whole number (line 2)");
  }

  @Test
  void saysThatAFileIsMissing(@TempDir Path directory) {
    assertThat(run(directory.resolve("none").toString())).isOne();
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("none cannot be read");
  }

  @Test
  void whatComesOutOfTheRecord() {
    byte[] bytes = OrderProtobufSerializer.INSTANCE.serialize(order); // or OrderJsonSerializer
    Order same = OrderProtobufSerializer.INSTANCE.deserialize(bytes);
    String proto = OrderTable.INSTANCE.schema(Format.PROTOBUF); // also written as Order.proto
    String ddl = OrderTable.INSTANCE.createTable(Map.of("connector", "kafka"));

    assertThat(same).isEqualTo(order);
    assertThat(Path.of("src/main/schemas/dev/flinktable/samples/orders/Order.proto"))
        .hasContent(proto);
    assertThat(ddl).endsWith("- INTERVAL '5' SECOND\n) WITH (\n  'connector' = 'kafka'\n)");
  }

  @Test
  void theDefinitionDescribesTheTable() {
    assertThat(OrderTable.INSTANCE.name()).isEqualTo("orders");
    assertThat(OrderTable.INSTANCE.keyOf(order)).isEqualTo(new OrderKey(1));
    assertThat(OrderTable.INSTANCE.rowType().columns().get(3).comment())
        .isEqualTo("what the customer pays, tax included");
    assertThatThrownBy(() -> OrderTable.INSTANCE.serializer(Format.AVRO))
        .hasMessageContaining("add AVRO to @FlinkTable");
  }
}
