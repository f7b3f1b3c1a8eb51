package dev.flinktable.flink;

import dev.flinktable.runtime.TableDefinition;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshotSerializationUtil;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;

/** A serializer's snapshot and rows, as a savepoint holds them. */
record SavedRows(ByteBuffer bytes) {
  static TypeSerializer<Object> serializer(TableDefinition<Object> table) {
    return FlinkTables.typeInfo(table).createSerializer(new SerializerConfigImpl());
  }

  static SavedRows of(TypeSerializer<Object> serializer, List<Object> rows) throws IOException {
    DataOutputSerializer out = new DataOutputSerializer(64);
    TypeSerializerSnapshotSerializationUtil.writeSerializerSnapshot(
        out, serializer.snapshotConfiguration());
    for (Object row : rows) {
      serializer.serialize(row, out);
    }
    return new SavedRows(ByteBuffer.wrap(out.getCopyOfBuffer()));
  }

  TypeSerializerSchemaCompatibility<Object> resolve(TableDefinition<Object> table)
      throws IOException {
    return serializer(table)
        .snapshotConfiguration()
        .resolveSchemaCompatibility(snapshot(input(), table.recordClass().getClassLoader()));
  }

  List<Object> restore(ClassLoader loader) throws IOException {
    DataInputDeserializer in = input();
    TypeSerializer<Object> serializer = snapshot(in, loader).restoreSerializer();
    List<Object> rows = new ArrayList<>();
    while (in.available() > 0) {
      rows.add(serializer.deserialize(in));
    }
    return rows;
  }

  private DataInputDeserializer input() {
    return new DataInputDeserializer(bytes);
  }

  private static TypeSerializerSnapshot<Object> snapshot(
      DataInputDeserializer in, ClassLoader loader) throws IOException {
    return TypeSerializerSnapshotSerializationUtil.readSerializerSnapshot(in, loader);
  }
}
