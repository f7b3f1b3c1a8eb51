package dev.flinktable.schema.protobuf;

/** What a field holds: a type that exists already, or one made for that field. */
public sealed interface ProtoContent permits ProtoType, ProtoWrapper, ProtoEnum, ProtoMessage {
  /** The name as a field's declaration has it. */
  String typeName();

  /** The file that must be imported for it, or an empty text. */
  default String file() {
    return "";
  }

  default boolean isMessage() {
    return true;
  }

  /** Whether a repeated field of it can be packed. */
  default boolean isPackable() {
    return false;
  }
}
