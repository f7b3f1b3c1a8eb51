package dev.flinktable.flink.internal.stream;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.RegistryUnavailableException;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.TableSerde;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableDefinition;
import java.io.Serializable;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;

/**
 * What a task needs to make a {@link TableSerde}, which cannot itself be sent to it.
 *
 * @param registry the serde's settings, or none for bare rows
 */
public record SerdeSpec<T>(
    TableDefinition<T> table, Format format, Map<String, String> registry, boolean isKey)
    implements Serializable {
  public static final String REGISTRY_URL = "schema.registry.url";

  public SerdeSpec {
    registry = Map.copyOf(registry);
  }

  /** Makes the serde. It calls no registry before its first row. */
  public TableSerde<T> open() {
    if (registry.isEmpty()) {
      return TableSerde.unframed(table, format);
    }
    TableSerde<T> serde = new TableSerde<>(table, format);
    serde.configure(registry, isKey);
    return serde;
  }

  /** The same for the key that goes with this value. */
  public <K> SerdeSpec<K> forKey(TableDefinition<K> key) {
    return new SerdeSpec<>(key, format, registry, true);
  }

  /** Whether a failure is one row's own, and not the registry's or a whole schema's. */
  public static boolean isBadRow(RuntimeException failure) {
    return failure instanceof RowFormatException
        || (failure instanceof SerializationException
            && !(failure instanceof RegistryUnavailableException)
            && !(failure instanceof SchemaMismatchException));
  }

  /** Leaves out the settings, which may hold a password. */
  @Override
  public String toString() {
    return table.name() + " as " + format;
  }
}
