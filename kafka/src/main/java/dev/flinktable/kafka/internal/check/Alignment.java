package dev.flinktable.kafka.internal.check;

import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.reader.Declaration;
import dev.flinktable.schema.reader.ForeignSchema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A registered schema's row with the record's names, wherever a rename links the two.
 *
 * <p>If the schema is the older, the record knows the former name. If it is the newer, the schema
 * does: as a reserved name in Protobuf, an alias in Avro, or {@code flinktable.formerly} in JSON.
 */
final class Alignment {
  static final String NO_SHARED_COLUMN = "the schema has none of the record's columns";

  /** A column that the schema calls by another name. */
  record Rename(String storedName, boolean isFormerName) {}

  private final ForeignSchema schema;
  private final Map<TypePath, Rename> renames = new HashMap<>();
  private final List<String> unwritable = new ArrayList<>();
  private final Row row;
  private final boolean sharesAColumn;

  Alignment(ForeignSchema schema, Row own) {
    this.schema = schema;
    this.row = row(schema.row(), own, new Place(TypePath.ROOT, TypePath.ROOT, TypePath.ROOT));
    this.sharesAColumn =
        own.fields().isEmpty()
            || own.fields().stream()
                .anyMatch(
                    column -> row.fields().stream().anyMatch(stored -> isAlike(stored, column)));
  }

  Row row() {
    return row;
  }

  /** By their paths in the record. */
  Map<TypePath, Rename> renames() {
    return renames;
  }

  /** What would keep the record's rows from fitting the schema, beyond their types. */
  List<String> unwritable() {
    return unwritable;
  }

  boolean sharesAColumn() {
    return sharesAColumn;
  }

  /** One place, as each side names it, and the stored message whose reserved names hold there. */
  private record Place(TypePath own, TypePath stored, TypePath message) {
    Place then(String ownStep, String storedStep) {
      return new Place(own.then(ownStep), stored.then(storedStep), message);
    }
  }

  private Type type(Type stored, Type own, Place place) {
    if (stored instanceof Row theirs && own instanceof Row ours) {
      return row(
          theirs,
          ours,
          isUnion(theirs) ? place : new Place(place.own(), place.stored(), place.stored()));
    }
    if (stored instanceof ArrayOf theirs && own instanceof ArrayOf ours) {
      return theirs.withElement(
          type(theirs.element(), ours.element(), place.then(TypePath.ELEMENT, TypePath.ELEMENT)));
    }
    if (stored instanceof MapOf theirs && own instanceof MapOf ours) {
      return theirs.withEntry(
          type(theirs.key(), ours.key(), place.then(TypePath.KEY, TypePath.KEY)),
          type(theirs.value(), ours.value(), place.then(TypePath.VALUE, TypePath.VALUE)));
    }
    return stored;
  }

  private Row row(Row stored, Row own, Place place) {
    Declaration message = schema.declaration(place.message());
    List<Field> fields = new ArrayList<>(stored.fields());
    List<Field> free = new ArrayList<>(stored.fields());
    List<Field> dropped = new ArrayList<>();
    for (Field column : own.fields()) {
      Optional<Field> partner =
          stored
              .field(column.name())
              .or(
                  () ->
                      free.stream()
                          .filter(
                              other ->
                                  own.field(other.name()).isEmpty()
                                      && isRenamed(other, column, message))
                          .findFirst())
              .filter(other -> !isNamesake(other, column, own, message));
      if (partner.isPresent()) {
        free.remove(partner.get());
        fields.set(stored.fields().indexOf(partner.get()), column(partner.get(), column, place));
      } else if (schema.format() == Format.PROTOBUF
          && numbers(column).allMatch(message::reserves)) {
        dropped.add(column);
      } else if (!isUnion(own)) { // A union's members are told apart by more than their names.
        unwritable.add(
            "`" + place.own().then(column.name()) + "` is not in the schema, and would be lost");
      }
    }
    return stored.withFields(fields).withDropped(dropped);
  }

  private Field column(Field stored, Field own, Place row) {
    Place place = row.then(own.name(), stored.name());
    if (!stored.name().equals(own.name())) {
      renames.put(
          place.own(), new Rename(stored.name(), own.formerNames().contains(stored.name())));
    }
    if (stored.type().has(Encoding.OMIT_NULL)
        && own.type().nullable()
        && !own.type().has(Encoding.OMIT_NULL)) {
      unwritable.add(
          "`" + place.own() + "` may be left out but not null, so it needs @Encoded(OMIT_NULL)");
    }
    return Field.of(own.name(), type(stored.type(), own.type(), place)).withNumber(stored.number());
  }

  private boolean isRenamed(Field stored, Field own, Declaration message) {
    if (schema.format() != Format.PROTOBUF) {
      return !Collections.disjoint(names(stored), names(own));
    }
    if (isUnion(stored.type()) && isUnion(own.type())) {
      return !Collections.disjoint(numbers(stored).toList(), numbers(own).toList());
    }
    return own.formerNames().contains(stored.name())
        || (stored.number() == own.number() && message.reservedNames().contains(own.name()));
  }

  /** In Protobuf, a dropped column's name may have come back as a new column, on either side. */
  private boolean isNamesake(Field stored, Field column, Row own, Declaration message) {
    List<Integer> dropped = own.dropped().stream().flatMap(Alignment::numbers).toList();
    return schema.format() == Format.PROTOBUF
        && (numbers(stored).allMatch(dropped::contains)
            || numbers(column).allMatch(message::reserves));
  }

  /** JSON's reader also takes a key in another case. */
  private boolean isAlike(Field stored, Field own) {
    return schema.format() == Format.JSON
        ? names(own).stream().anyMatch(stored.name()::equalsIgnoreCase)
        : stored.name().equals(own.name());
  }

  private static List<String> names(Field column) {
    return Stream.concat(Stream.of(column.name()), column.formerNames().stream()).toList();
  }

  private static Stream<Integer> numbers(Field column) {
    return column.type() instanceof Row union && isUnion(union)
        ? union.fields().stream().map(Field::number)
        : Stream.of(column.number());
  }

  private static boolean isUnion(Type type) {
    return type.has(Encoding.UNION);
  }
}
