package dev.flinktable.schema.protobuf;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A message of the table's schema.
 *
 * @param fields among them the members of its oneofs
 * @param dropped the fields that earlier versions had, whose messages must stay
 * @param reservedNames names that earlier versions had and this one has not
 */
public record ProtoMessage(
    String typeName,
    Role role,
    List<ProtoField> fields,
    List<ProtoField> dropped,
    List<String> reservedNames)
    implements ProtoContent {
  /** Why the message exists. */
  public enum Role {
    ROW,
    /** A map's {@code key} and {@code value}. */
    ENTRY,
    /** The entry that a {@code map<K, V>} implies, which the schema does not declare. */
    NATIVE_ENTRY,
    /** One {@code value} of an array whose elements are nullable or collections. */
    ELEMENT_WRAPPER,
    /** The {@code value} of a nullable collection. */
    REPEATED_WRAPPER
  }

  static ProtoMessage helper(String typeName, Role role, ProtoField... fields) {
    return new ProtoMessage(typeName, role, List.of(fields), List.of(), List.of());
  }

  public ProtoField field(int number) {
    return fields.stream().filter(field -> field.number() == number).findFirst().orElseThrow();
  }

  public List<ProtoOneof> oneofs() {
    return fields.stream().map(ProtoField::oneof).filter(Objects::nonNull).distinct().toList();
  }

  /** The messages declared directly inside this one. */
  public List<ProtoMessage> nested() {
    return declared(ProtoMessage.class);
  }

  List<ProtoEnum> enums() {
    return declared(ProtoEnum.class);
  }

  private <T extends ProtoContent> List<T> declared(Class<T> kind) {
    return Stream.concat(fields.stream(), dropped.stream())
        .map(ProtoField::declared)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** The fields of this message and of all inside it. */
  Stream<ProtoField> allFields() {
    return Stream.concat(
        fields.stream().flatMap(ProtoMessage::withEntry),
        nested().stream().flatMap(ProtoMessage::allFields));
  }

  private static Stream<ProtoField> withEntry(ProtoField field) {
    return field.isMap()
        ? Stream.concat(Stream.of(field), ((ProtoMessage) field.content()).fields().stream())
        : Stream.of(field);
  }
}
