package dev.flinktable.flink.internal.stream;

import dev.flinktable.flink.BadRows;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableSerializer;
import org.apache.flink.api.common.serialization.AbstractDeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.jspecify.annotations.Nullable;

/** Reads rows that have no framing. It needs nothing of Kafka. */
public final class BareDeserializationSchema<T> extends AbstractDeserializationSchema<T> {
  private static final long serialVersionUID = 1L;

  private final TableSerializer<T> serializer;
  private final BadRowPolicy badRows;

  public BareDeserializationSchema(
      TypeInformation<T> type, TableSerializer<T> serializer, BadRows badRows) {
    super(type);
    this.serializer = serializer;
    this.badRows = new BadRowPolicy(badRows);
  }

  @Override
  public void open(InitializationContext context) {
    badRows.open(context.getMetricGroup());
  }

  @Override
  public @Nullable T deserialize(byte @Nullable [] message) {
    try {
      return message == null ? null : serializer.deserialize(message);
    } catch (RowFormatException e) {
      badRows.handle(e);
      return null;
    }
  }
}
