package dev.flinktable.schema.protobuf;

import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.model.Type;
import java.util.Locale;

/** The version of Protobuf's language that a table's schema is in. */
public enum ProtoSyntax {
  PROTO2,
  PROTO3;

  public static ProtoSyntax of(Table table) {
    return table.row().has(Encoding.PROTO2) ? PROTO2 : PROTO3;
  }

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The label of a field that is neither repeated nor in a oneof. */
  ProtoField.Label singular(Type type) {
    if (this == PROTO2) {
      return type.nullable() ? ProtoField.Label.OPTIONAL : ProtoField.Label.REQUIRED;
    }
    boolean isWrapped = type.isCollection() || type.has(Encoding.WRAPPER);
    return type.nullable() && !isWrapped ? ProtoField.Label.OPTIONAL : ProtoField.Label.NONE;
  }

  /** Whether an array is packed, if its elements can be. */
  boolean packs(Type array) {
    return this == PROTO2 ? array.has(Encoding.PACKED) : !array.has(Encoding.UNPACKED);
  }

  /** Whether a field must say how it is packed, because that is not the default. */
  boolean needsPackedOption(ProtoField field) {
    return field.label() == ProtoField.Label.REPEATED
        && field.content().isPackable()
        && field.packed() == (this == PROTO2);
  }
}
