package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Examples.ORDER;
import static dev.flinktable.fuzz.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.TableSerializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What holds for any serializer: across threads, inside another, after a failure, and on streams.
 */
@ParameterizedClass
@EnumSource(names = {"PROTOBUF", "JSON"})
class SerializerUseTest {
  private static final Order BAD = new Order(1, "written in part", null, null, Map.of());

  private final TableSerializer<Order> orders;
  private final TableSerializer<Envelope> envelopes;

  SerializerUseTest(Format format) {
    orders = OrderTable.INSTANCE.serializer(format);
    envelopes = EnvelopeTable.INSTANCE.serializer(format);
  }

  @Test
  void aConverterMayCallASerializer() {
    Envelope envelope = new Envelope("before", ORDER, order(2, 5000), "after");

    assertThat(envelopes.deserialize(envelopes.serialize(envelope))).isEqualTo(envelope);
    assertThatThrownBy(() -> envelopes.serialize(new Envelope("", ORDER, BAD, "")))
        .hasMessageStartingWith("Envelope.protobuf: ")
        .cause()
        .isInstanceOf(RowFormatException.class)
        .hasMessageStartingWith("Order.items: is null");
  }

  @Test
  void aFailedCallLeavesNothingBehind() {
    byte[] good = orders.serialize(ORDER);

    refusal(() -> orders.serialize(BAD));
    assertThat(orders.serialize(ORDER)).isEqualTo(good);
    refusal(() -> orders.deserialize(good, 0, good.length - 1));
    assertThat(orders.deserialize(good)).isEqualTo(ORDER);
  }

  @Test
  void manyThreadsShareOneSerializer() throws Exception {
    // More threads than the buffer pool has stripes, so that some share one.
    int threads = 8 * Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Callable<Boolean>> work =
          IntStream.range(0, threads)
              .<Callable<Boolean>>mapToObj(id -> () -> roundTrips(id, 30_000 / threads))
              .toList();
      for (Future<Boolean> done : pool.invokeAll(work)) {
        assertThat(done.get()).isTrue();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private boolean roundTrips(int id, int count) {
    for (int i = 0; i < count; i++) {
      Order row = order(id, i % 1500);
      Envelope envelope = new Envelope(row.customer(), row, row, "");
      if (i % 100 == 0) {
        refusal(() -> orders.serialize(BAD));
      }
      if (!envelopes.deserialize(envelopes.serialize(envelope)).equals(envelope)) {
        return false;
      }
    }
    return true;
  }

  @Test
  void aSerializerAndItsRowsCollectionsAreSerializable() throws Exception {
    Everything row =
        EverythingTable.INSTANCE
            .serializer(Format.JSON)
            .deserialize(EverythingJsonSerializer.INSTANCE.serialize(Examples.EVERYTHING));

    assertThat(copy(orders)).isSameAs(orders);
    assertThat(copy(row.sparse())).isEqualTo(Arrays.asList(5L, null));
    assertThat(copy(row.bag())).isEqualTo(Map.of("b", 2));
  }

  @Test
  void aPartOutsideTheArrayIsTheCallersMistake() {
    assertThatThrownBy(() -> orders.deserialize(new byte[4], 2, 3))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> orders.deserialize(new byte[4], 2, -1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aWriterLeavesOutABadRowAndGoesOn() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RowWriter<Order> writer = orders.newWriter(bytes);

    writer.write(ORDER);
    assertThat(refusal(() -> writer.write(BAD)))
        .isEqualTo("Order.items: is null, but its type is NOT NULL (row 2)");
    writer.write(ORDER);
    writer.flush();

    assertThat(Streams.read(orders, new ByteArrayInputStream(bytes.toByteArray())))
        .containsExactly(ORDER, ORDER);
  }

  @Test
  void closingClosesTheStream(@TempDir Path directory) throws IOException {
    OutputStream out = Files.newOutputStream(directory.resolve("rows"));
    RowWriter<Order> writer = orders.newWriter(out);
    writer.write(ORDER);
    writer.close();
    InputStream in = Files.newInputStream(directory.resolve("rows"));

    assertThat(Streams.read(orders, in)).containsExactly(ORDER);
    assertThatThrownBy(() -> writer.write(ORDER)).hasMessage("the writer is closed");
    assertThatThrownBy(() -> out.write(0)).isInstanceOf(IOException.class);
    assertThatThrownBy(in::read).isInstanceOf(IOException.class);
  }

  @Test
  void aStreamThatFailsInsideARowIsNotResumed() throws IOException {
    byte[] two = Streams.write(orders, List.of(ORDER, ORDER));
    RowReader<Order> reader =
        orders.newReader(Streams.failingAfter(Arrays.copyOf(two, two.length - 5)));

    assertThat(reader.read()).isEqualTo(ORDER);
    assertThatThrownBy(reader::read)
        .isInstanceOf(IOException.class)
        .hasMessage("the connection broke");
    assertThatThrownBy(reader::read)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("cannot be followed");
  }

  @Test
  void goesOnAfterBadRows() throws IOException {
    byte[] bytes = Streams.write(orders, List.of(ORDER, order(1, 1), ORDER));
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Zo")] = (byte) 0xFF;
    InputStream in = new ByteArrayInputStream(bytes);
    List<Order> good = new ArrayList<>();
    List<String> bad = new ArrayList<>();

    try (RowReader<Order> reader = orders.newReader(in)) {
      while (true) {
        try {
          Order order = reader.read();
          if (order == null) {
            break;
          }
          good.add(order);
        } catch (RowFormatException e) {
          bad.add(e.getMessage());
        }
      }
    }

    assertThat(good).containsExactly(order(1, 1), ORDER);
    assertThat(bad)
        .singleElement()
        .asString()
        .matches("Order.customer: is not valid UTF-8 \\((line|row) 1\\)");
  }

  private static Order order(int id, int length) {
    return new Order(
        id, Character.toString('a' + id % 26).repeat(length), null, List.of(), Map.of());
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
