package dev.flinktable.schema.protobuf;

/** What a field holds: a type that exists already, or a message made for that field. */
public sealed interface ProtoContent permits ProtoType, ProtoMessage {
  /** The name as a field's declaration has it. */
  String typeName();
}
