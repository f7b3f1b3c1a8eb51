package dev.flinktable.benchmarks.avro;

import dev.flinktable.benchmarks.generated.avro.Order;
import dev.flinktable.benchmarks.generated.avro.Order_address;
import dev.flinktable.benchmarks.generated.avro.Order_items;
import dev.flinktable.benchmarks.rows.Order.Address;
import dev.flinktable.benchmarks.rows.Order.Item;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;

/** The order row through the classes that Avro makes of our schema, with its fast reader on. */
final class AvroOrder implements Codec<dev.flinktable.benchmarks.rows.Order> {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(out, null);
  private final BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(new byte[0], null);
  private final DatumWriter<Order> writer;
  private final DatumReader<Order> reader;

  AvroOrder() {
    SpecificData model = SpecificData.getForClass(Order.class);
    model.setFastReaderEnabled(true);
    this.writer = new SpecificDatumWriter<>(Order.getClassSchema(), model);
    this.reader = new SpecificDatumReader<>(Order.getClassSchema(), Order.getClassSchema(), model);
  }

  @Override
  public byte[] write(dev.flinktable.benchmarks.rows.Order row) throws IOException {
    List<Order_items> items = new ArrayList<>(row.items().size());
    for (Item item : row.items()) {
      items.add(new Order_items(item.sku(), item.quantity(), item.price()));
    }
    Address address = row.address();
    out.reset();
    writer.write(
        new Order(
            row.id(),
            row.customerId(),
            row.note(),
            row.total(),
            row.createdAt(),
            row.paid(),
            new Order_address(address.street(), address.city(), address.postcode()),
            items,
            row.tags()),
        encoder);
    encoder.flush();
    return out.toByteArray();
  }

  @Override
  public dev.flinktable.benchmarks.rows.Order read(byte[] bytes) throws IOException {
    Order message = reader.read(null, DecoderFactory.get().binaryDecoder(bytes, decoder));
    List<Item> items = new ArrayList<>(message.getItems().size());
    for (Order_items item : message.getItems()) {
      items.add(new Item(item.getSku(), item.getQuantity(), item.getPrice()));
    }
    Order_address address = message.getAddress();
    return new dev.flinktable.benchmarks.rows.Order(
        message.getId(),
        message.getCustomerId(),
        message.getNote(),
        message.getTotal(),
        message.getCreatedAt(),
        message.getPaid(),
        new Address(address.getStreet(), address.getCity(), address.getPostcode()),
        items,
        message.getTags());
  }
}
