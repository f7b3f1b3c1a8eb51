package dev.flinktable.schema.protobuf;

import dev.flinktable.runtime.internal.model.TypePath;

/**
 * The oneof that holds a union's members.
 *
 * @param path the union's place in the row
 * @param doc empty if there is none
 */
public record ProtoOneof(String name, TypePath path, String doc) {}
