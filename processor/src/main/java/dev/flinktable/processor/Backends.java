package dev.flinktable.processor;

import dev.flinktable.processor.format.FormatBackend;
import dev.flinktable.processor.format.avro.AvroBackend;
import dev.flinktable.processor.format.csv.CsvBackend;
import dev.flinktable.processor.format.json.JsonBackend;
import dev.flinktable.processor.format.protobuf.ProtobufBackend;
import dev.flinktable.runtime.internal.model.Table;
import java.util.List;

/** The formats that there are. */
final class Backends {
  private static final List<FormatBackend> ALL =
      List.of(new ProtobufBackend(), new JsonBackend(), new AvroBackend(), new CsvBackend());

  private Backends() {}

  static List<FormatBackend> of(Table table) {
    return ALL.stream().filter(backend -> table.formats().contains(backend.format())).toList();
  }
}
