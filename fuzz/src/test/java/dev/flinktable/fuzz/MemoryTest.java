package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Scratch;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How much memory rows take, while they are read and afterwards. */
class MemoryTest {
  private static final int MEBIBYTE = 1 << 20;

  @ParameterizedTest
  @EnumSource
  void allocationIsLinear(Scaling work) {
    Runnable small = work.prepare(50_000);
    small.run();

    // Twice the ratio of the sizes, since buffers grow by doubling.
    assertThat(Cost.of(work.prepare(500_000)).bytes())
        .isLessThan(20 * Cost.of(small).bytes() + MEBIBYTE);
  }

  @ParameterizedTest
  @EnumSource(names = {"PROTOBUF", "JSON"})
  void aStreamTakesRowsUpToItsLimit(Format format) throws IOException {
    TableSerializer<Order> orders = OrderTable.INSTANCE.serializer(format);
    int overhead = orders.serialize(order(3 * MEBIBYTE)).length - 3 * MEBIBYTE;
    int most = 64 * MEBIBYTE - overhead;

    byte[] largest = Streams.write(orders, List.of(order(most)));

    assertThat(orders.newReader(new ByteArrayInputStream(largest)).read().customer().length())
        .isEqualTo(most);
    assertThat(refusal(() -> Streams.write(orders, List.of(order(most + 1)))))
        .isEqualTo("Order: a row of 67108865 bytes is over a stream's limit of 64 MiB (row 1)");
  }

  @Test
  void aJsonRowOverTheLimitIsRefusedUnread() {
    byte[] endless = new byte[65 * MEBIBYTE];
    Arrays.fill(endless, (byte) '{');

    assertThat(
            refusal(
                () -> OrderJsonSerializer.INSTANCE.newReader(Streams.failingAfter(endless)).read()))
        .isEqualTo("Order: a row is over a stream's limit of 64 MiB (line 1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PROTOBUF", "JSON"})
  void aLargeRowPinsNothing(String format) {
    assertThat(Long.parseLong(Jvm.run("-Xmx128m", Pinned.class, format).strip()))
        .isLessThan(2 * MEBIBYTE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PROTOBUF", "JSON"})
  void aFileMayBeLargerThanTheHeap(String format, @TempDir Path directory) throws IOException {
    Path file = directory.resolve("rows");

    assertThat(Jvm.run("-Xmx16m", LargeFile.class, format, file.toString(), "50000"))
        .contains("read 50000 rows");
    assertThat(Files.size(file)).isGreaterThan(3 * 16_000_000L);
  }

  private static Order order(int length) {
    return new Order(1, "x".repeat(length), null, List.of(), Map.of());
  }

  /** Prints by how much the live heap has grown after a 10 MiB row, with its reader still open. */
  static final class Pinned {
    private Pinned() {}

    public static void main(String[] arguments) throws IOException {
      TableSerializer<Order> orders = OrderTable.INSTANCE.serializer(Format.valueOf(arguments[0]));
      Path file = Scratch.directory().resolve("rows");
      long before = liveBytes();
      try (RowWriter<Order> writer = orders.newWriter(Files.newOutputStream(file));
          RowReader<Order> reader = orders.newReader(Files.newInputStream(file))) {
        writer.write(order(10 * MEBIBYTE));
        writer.flush();
        Objects.requireNonNull(reader.read());
        System.out.println(liveBytes() - before);
      }
    }

    private static long liveBytes() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
  }

  /** Writes so many rows of 1 kB to a file, and counts those that read back. */
  static final class LargeFile {
    private LargeFile() {}

    public static void main(String[] arguments) throws IOException {
      TableSerializer<Order> orders = OrderTable.INSTANCE.serializer(Format.valueOf(arguments[0]));
      Path file = Path.of(arguments[1]);
      Order row = order(1000);
      try (RowWriter<Order> writer = orders.newWriter(Files.newOutputStream(file))) {
        for (int i = Integer.parseInt(arguments[2]); i > 0; i--) {
          writer.write(row);
        }
      }
      int count = 0;
      try (RowReader<Order> reader = orders.newReader(Files.newInputStream(file))) {
        while (row.equals(reader.read())) {
          count++;
        }
      }
      System.out.println("read " + count + " rows from " + Files.size(file) + " bytes");
    }
  }
}
