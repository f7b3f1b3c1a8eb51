package dev.flinktable.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.DynamicMessage;
import dev.flinktable.runtime.TableSerializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Streams of length-delimited rows. */
class ProtobufStreamTest {
  private static final TableSerializer<Order> PROTOBUF = OrderProtobufSerializer.INSTANCE;

  @Test
  void framesRowsAsProtobufJavaDoes() throws IOException {
    Descriptor descriptor = Examples.descriptor(OrderTable.INSTANCE);
    List<Order> rows =
        IntStream.of(0, 1, 125, 126, 0, 16_380, 16_381, 2_100_000, 0)
            .mapToObj(length -> new Order(0, "x".repeat(length), null, List.of(), Map.of()))
            .toList();
    byte[] ours = Streams.write(PROTOBUF, rows);

    InputStream in = new ByteArrayInputStream(ours);
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();
    for (Order row : rows) {
      DynamicMessage.Builder message = DynamicMessage.newBuilder(descriptor);
      assertThat(message.mergeDelimitedFrom(in)).isTrue();
      assertThat(message.getField(descriptor.findFieldByName("customer")))
          .isEqualTo(row.customer());
      message.build().writeDelimitedTo(theirs);
    }

    assertThat(theirs.toByteArray()).isEqualTo(ours);
    assertThat(Streams.read(PROTOBUF, new Trickle(theirs.toByteArray(), 1))).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~~                   | ~~
      020801 00 8200 0803  | 1; 0; 3
      020801 0108 020803   | 1; Order.id: is cut off in the middle of a value (row 2); 3
      020801 0508          | 1; Order: the stream ends after 1 of the row's 5 bytes (row 2); the stream cannot be followed after row 2
      80                   | Order: the stream ends inside a row's length (row 1); the stream cannot be followed after row 1
      808080808000         | Order: a row's length is malformed (row 1); the stream cannot be followed after row 1
      ffffffff07 00        | Order: a row of 2147483647 bytes is over a stream's limit of 64 MiB (row 1); the stream cannot be followed after row 1
      """)
  void namesTheRowAndGoesOnWhereItCan(String wire, String expected) {
    String found =
        Streams.read(PROTOBUF, new Trickle(Examples.hex(wire), 1)).stream()
            .map(
                each ->
                    each instanceof Order row
                        ? Long.toString(row.id())
                        : ((Exception) each).getMessage())
            .collect(Collectors.joining("; "));

    assertThat(found).isEqualTo(expected);
  }
}
