package dev.flinktable.schema.reader.json;

import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.schema.json.JsonSchemaWriter;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.FlinkTypes;
import dev.flinktable.schema.reader.Node;
import dev.flinktable.schema.reader.Reading;
import dev.flinktable.schema.reader.SchemaException;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the schemas of numbers and strings. */
final class JsonScalars {
  static final String CONNECT_TITLE = "org.apache.kafka.connect.data.";

  private JsonScalars() {}

  static Scalar number(Facets schema, boolean whole) {
    FlinkTypes properties = new FlinkTypes(schema::property, schema.place());
    if (properties.is("flink.type", "timestamp")) {
      return properties.time(Kind.TIMESTAMP, JsonSchemaWriter.TIME_PRECISION);
    }
    if (isTitled(schema, "Timestamp")) {
      return properties.time(Kind.TIMESTAMP_LTZ, JsonSchemaWriter.TIME_PRECISION);
    }
    if (isTitled(schema, "Time")) {
      return properties.time(Kind.TIME, JsonSchemaWriter.TIME_PRECISION);
    }
    if (isTitled(schema, "Date")) {
      return Scalar.of(Kind.DATE);
    }
    String connectType = schema.property("connect.type").orElse(whole ? "int64" : "float64");
    return switch (connectType) {
      case "int8", "int16", "int32" -> properties.integer();
      case "int64" -> Scalar.of(Kind.BIGINT);
      case "float32" -> Scalar.of(Kind.FLOAT);
      case "float64" -> Scalar.of(Kind.DOUBLE);
      case "bytes" -> decimal(schema);
      default ->
          throw new SchemaException(
              schema.place(), "a number cannot have the connect.type " + connectType);
    };
  }

  static Scalar string(Facets schema, Reading reading) {
    FlinkTypes properties = new FlinkTypes(schema::property, schema.place());
    if (properties.is("connect.type", "bytes")) {
      if (schema.has("minLength") || schema.has("maxLength")) {
        reading.note(
            Caveat.Effect.NOT_KEPT, schema.place(), "the length of the base64 text is not checked");
      }
      return properties.bytes();
    }
    int least = lengths(schema, "minLength", 0).max().orElse(0);
    int most = lengths(schema, "maxLength", 1).min().orElse(Scalar.UNBOUNDED);
    if (least > 0 && least != most) {
      reading.note(Caveat.Effect.NOT_KEPT, schema.place(), "minLength is not checked");
    }
    return Scalar.of(least == most ? Kind.CHAR : Kind.VARCHAR, most);
  }

  private static IntStream lengths(Facets schema, String keyword, int least) {
    return schema.parts().stream()
        .filter(part -> part.property(keyword).isPresent())
        .mapToInt(
            part ->
                new FlinkTypes(part::property, part.place())
                    .number(keyword, least, Scalar.UNBOUNDED, 0));
  }

  private static Scalar decimal(Facets schema) {
    List<Node> parameters = schema.all("connect.parameters");
    return new FlinkTypes(
            key -> parameters.stream().flatMap(node -> node.property(key).stream()).findFirst(),
            schema.place())
        .decimal("connect.decimal.precision");
  }

  private static boolean isTitled(Facets schema, String name) {
    return schema.all("title").stream()
        .anyMatch(title -> title.json().asText().equals(CONNECT_TITLE + name));
  }
}
