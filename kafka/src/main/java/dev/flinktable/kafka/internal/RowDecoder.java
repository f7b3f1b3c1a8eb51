package dev.flinktable.kafka.internal;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.RegistryUnavailableException;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.internal.check.PayloadReader;
import dev.flinktable.kafka.internal.check.SchemaCheck;
import dev.flinktable.kafka.internal.config.Settings;
import dev.flinktable.kafka.internal.config.Side;
import dev.flinktable.kafka.internal.config.TableChoice;
import dev.flinktable.kafka.internal.config.TableFormat;
import dev.flinktable.kafka.internal.framing.Framing;
import dev.flinktable.kafka.internal.framing.SchemaRef;
import dev.flinktable.kafka.internal.registry.RegisteredSchema;
import dev.flinktable.kafka.internal.registry.RegistryClient;
import dev.flinktable.runtime.RowFormatException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Reads rows, each schema's only after it has been held against the record. */
public final class RowDecoder<T> {
  private final Side side;
  private final TableFormat<T> table;
  private final boolean indexed;
  private final SchemaCheck check;
  private final @Nullable RegistryClient registry;
  private final BoundedCache<SchemaRef, PayloadReader<T>> readers;

  /** Most rows have the schema of the one before, and so need neither parsing nor a look-up. */
  private volatile @Nullable Seen<T> last;

  public RowDecoder(TableChoice<T> choice, Settings settings, Side side) {
    this.side = side;
    this.table = choice.table(settings, side);
    this.indexed = table.format() == Format.PROTOBUF;
    this.check = new SchemaCheck(settings);
    this.registry = choice.framed(settings, side) ? new RegistryClient(settings) : null;
    this.readers = new BoundedCache<>(settings.cacheSize());
  }

  public T decode(
      @Nullable String topic, @Nullable Headers headers, byte[] data, int start, int end) {
    SchemaRef schema = null;
    try {
      if (registry == null) {
        return readUnframed(data, start, end);
      }
      Header header = headers == null ? null : headers.lastHeader(side.header());
      byte[] id = header == null ? null : header.value();
      if (id != null) {
        schema = Framing.readHeader(side.header(), id, indexed);
        return reader(registry, schema).read(data, start, end - start);
      }
      Seen<T> seen = last;
      if (seen == null || !seen.begins(data, start, end)) {
        ByteBuffer in = ByteBuffer.wrap(data, start, end - start);
        schema = Framing.readId(in);
        schema = indexed ? withIndexes(registry, schema, in) : schema;
        seen =
            new Seen<>(
                Arrays.copyOfRange(data, start, in.position()), schema, reader(registry, schema));
        last = seen;
      }
      schema = seen.schema;
      int payload = start + seen.prefix.length;
      return seen.reader.read(data, payload, end - payload);
    } catch (SerializationException | RowFormatException e) {
      throw Failures.of("read", side, topic, schema, e);
    }
  }

  private T readUnframed(byte[] data, int start, int end) {
    try {
      return table.serializer().deserialize(data, start, end - start);
    } catch (RowFormatException e) {
      if (Framing.looksFramed(data, start, end)) {
        throw new RowFormatException(
            e.path(),
            e.problem()
                + ". The data seems to have Confluent's framing, but this serde is unframed",
            e);
      }
      throw e;
    }
  }

  /** A row of another format has no indexes, and that it has another format is the better error. */
  private SchemaRef withIndexes(RegistryClient client, SchemaRef id, ByteBuffer in) {
    try {
      return id.withIndexes(Framing.readIndexes(in));
    } catch (SerializationException damaged) {
      if (reader(client, id) instanceof Refused<T> refused && refused.ofEveryMessage) {
        throw refused.reason;
      }
      throw damaged;
    }
  }

  private PayloadReader<T> reader(RegistryClient client, SchemaRef schema) {
    PayloadReader<T> known = readers.get(schema);
    // A registered schema never changes, so neither does the verdict.
    return known != null ? known : readers.keep(schema, verdict(client, schema));
  }

  private PayloadReader<T> verdict(RegistryClient client, SchemaRef schema) {
    RegisteredSchema registered;
    try {
      registered = client.schemaToRead(schema);
      SchemaCheck.requireFormat(table, registered);
    } catch (SchemaMismatchException e) {
      return new Refused<>(e, /* ofEveryMessage= */ true);
    }
    try {
      return check.reader(table, registered, schema.indexes());
    } catch (RegistryUnavailableException e) {
      throw e;
    } catch (SerializationException e) {
      return new Refused<>(e, /* ofEveryMessage= */ false);
    }
  }

  public void close() {
    if (registry != null) {
      registry.close();
    }
  }

  private record Refused<T>(SerializationException reason, boolean ofEveryMessage)
      implements PayloadReader<T> {
    @Override
    public T read(byte[] bytes, int offset, int length) {
      throw reason;
    }
  }

  private static final class Seen<T> {
    final byte[] prefix;
    final SchemaRef schema;
    final PayloadReader<T> reader;

    Seen(byte[] prefix, SchemaRef schema, PayloadReader<T> reader) {
      this.prefix = prefix;
      this.schema = schema;
      this.reader = reader;
    }

    boolean begins(byte[] data, int start, int end) {
      return end - start >= prefix.length
          && Arrays.equals(prefix, 0, prefix.length, data, start, start + prefix.length);
    }
  }
}
