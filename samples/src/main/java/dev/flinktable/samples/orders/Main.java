package dev.flinktable.samples.orders;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.RowWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads a JSON Lines file of orders, writes it as Protobuf, reads that back, and shows the schemas.
 */
public final class Main {
  private static final int SHOWN = 10;

  private Main() {}

  /** Takes the file, or nothing for the bundled one. */
  public static void main(String[] args) {
    System.exit(run(List.of(args), System.out, System.err));
  }

  static int run(List<String> args, PrintStream out, PrintStream err) {
    if (args.size() > 1) {
      err.println("usage: samples/run orders [FILE]");
      return 2;
    }
    String source = args.isEmpty() ? "orders.jsonl" : args.get(0);
    try (InputStream in =
        args.isEmpty()
            ? Main.class.getResourceAsStream(source)
            : Files.newInputStream(Path.of(source))) {
      convert(Objects.requireNonNull(in), out);
      return 0;
    } catch (RowFormatException e) {
      err.println(source + ": " + e.getMessage());
    } catch (IOException e) {
      err.println(source + " cannot be read: " + e);
    }
    return 1;
  }

  private static void convert(InputStream jsonLines, PrintStream out) throws IOException {
    Path file = Files.createTempFile("orders", ".pb");
    try {
      try (RowReader<Order> reader = OrderJsonSerializer.INSTANCE.newReader(jsonLines);
          RowWriter<Order> writer =
              OrderProtobufSerializer.INSTANCE.newWriter(Files.newOutputStream(file))) {
        for (Order order = reader.read(); order != null; order = reader.read()) {
          writer.write(order);
        }
      }
      showSchemas(out);
      showOrders(file, out);
    } finally {
      Files.delete(file);
    }
  }

  private static void showSchemas(PrintStream out) {
    out.println("== Order.proto");
    out.println(OrderTable.INSTANCE.schema(Format.PROTOBUF));
    out.println("== Order.schema.json");
    out.println(OrderTable.INSTANCE.schema(Format.JSON));
    out.println("== CREATE TABLE");
    out.println(OrderTable.INSTANCE.createTable(Map.of("connector", "datagen")));
  }

  private static void showOrders(Path file, PrintStream out) throws IOException {
    out.println("\n== Read back from Protobuf");
    long count = 0;
    long jsonBytes = 0;
    try (RowReader<Order> reader =
        OrderProtobufSerializer.INSTANCE.newReader(Files.newInputStream(file))) {
      for (Order order = reader.read(); order != null; order = reader.read()) {
        jsonBytes += OrderJsonSerializer.INSTANCE.serialize(order).length + 1;
        if (++count <= SHOWN) {
          out.println(order);
        }
      }
    }
    out.println(
        count
            + " orders: "
            + jsonBytes
            + " bytes as compact JSON Lines, "
            + Files.size(file)
            + " as Protobuf");
  }
}
