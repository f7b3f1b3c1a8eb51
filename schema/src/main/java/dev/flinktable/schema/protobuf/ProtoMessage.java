package dev.flinktable.schema.protobuf;

import java.util.List;
import java.util.stream.Stream;

/**
 * A message of the table's schema.
 *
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
    /** One {@code value} of an array whose elements are nullable or collections. */
    ELEMENT_WRAPPER,
    /** The {@code value} of a nullable collection. */
    REPEATED_WRAPPER
  }

  static ProtoMessage helper(String typeName, Role role, ProtoField... fields) {
    return new ProtoMessage(typeName, role, List.of(fields), List.of(), List.of());
  }

  /** The messages declared directly inside this one. */
  public List<ProtoMessage> nested() {
    return Stream.concat(fields.stream(), dropped.stream())
        .map(ProtoField::content)
        .filter(ProtoMessage.class::isInstance)
        .map(ProtoMessage.class::cast)
        .toList();
  }

  /** The fields of this message and of all inside it. */
  Stream<ProtoField> allFields() {
    return Stream.concat(fields.stream(), nested().stream().flatMap(ProtoMessage::allFields));
  }
}
