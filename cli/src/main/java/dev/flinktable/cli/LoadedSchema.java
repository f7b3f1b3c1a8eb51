package dev.flinktable.cli;

import dev.flinktable.cli.input.Failure;
import dev.flinktable.cli.input.JsonDocuments;
import dev.flinktable.cli.input.Language;
import dev.flinktable.cli.input.SchemaFiles;
import dev.flinktable.cli.proto.ProtoFiles;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.ForeignSchema;
import dev.flinktable.schema.reader.SchemaException;
import dev.flinktable.schema.reader.avro.AvroSchemaReader;
import dev.flinktable.schema.reader.json.JsonSchemaReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A schema that has been read, and the way from its places back to files and lines. */
final class LoadedSchema {
  private final ForeignSchema schema;
  private final String stem;
  private final UnaryOperator<String> locations;

  private LoadedSchema(
      SchemaFiles files, UnaryOperator<String> locations, Supplier<ForeignSchema> reader) {
    this.stem = files.stem();
    this.locations = locations;
    try {
      this.schema = reader.get();
    } catch (SchemaException e) {
      throw failure(e);
    }
  }

  /**
   * Reads a schema.
   *
   * @param part the message, definition or record to read, or empty for the usual one
   * @param withSourceComments whether Protobuf's {@code //} comments count, which Flink ignores
   */
  static LoadedSchema read(
      SchemaFiles files, Language language, String part, boolean withSourceComments) {
    if (language == Language.PROTOBUF) {
      ProtoFiles protos = new ProtoFiles(files.main(), files::find, withSourceComments);
      return new LoadedSchema(files, protos::locate, () -> protos.read(part));
    }
    JsonDocuments documents = new JsonDocuments(files, language);
    String text = files.main().text();
    return new LoadedSchema(
        files,
        documents::locate,
        () ->
            language == Language.JSON
                ? JsonSchemaReader.read(text, documents, part)
                : AvroSchemaReader.read(text, documents, part));
  }

  ForeignSchema schema() {
    return schema;
  }

  /** What the schema calls its row, or else the file's name. Empty if it has neither. */
  String name() {
    String declared = schema.declaration(TypePath.ROOT).name();
    return declared.isEmpty() ? stem : declared;
  }

  Failure failure(SchemaException e) {
    return new Failure(locations.apply(e.place()), at(e.place()) + e.reason(), e);
  }

  /** The lines to print for the caveats that have one of these effects, one for each place. */
  List<String> warnings(Set<Caveat.Effect> effects) {
    Map<String, StringJoiner> byPlace = new LinkedHashMap<>();
    for (Caveat caveat : schema.caveats()) {
      if (effects.contains(caveat.effect())) {
        byPlace
            .computeIfAbsent(caveat.place(), place -> new StringJoiner("; ", at(place), ""))
            .add(caveat.text());
      }
    }
    return byPlace.entrySet().stream()
        .map(
            entry ->
                Failure.line(
                    locations.apply(entry.getKey()), "warning", entry.getValue().toString()))
        .toList();
  }

  private static String at(String place) {
    return place.isEmpty() || place.equals("#") ? "" : place + ": ";
  }
}
