package dev.flinktable.schema.protobuf;

import dev.flinktable.runtime.internal.model.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The files that our schemas import, which the registry has built in and protoc has not. */
public final class ProtoImports {
  public static final String META = "confluent/meta.proto";

  private static final String DESCRIPTOR = "google/protobuf/descriptor.proto";

  private ProtoImports() {}

  /** The files that a schema names itself, sorted. */
  static Set<String> direct(ProtoMessage message) {
    Set<String> files = new TreeSet<>();
    for (ProtoField field : message.allFields().toList()) {
      if (field.hasOption()) {
        files.add(META);
      }
      if (!field.content().file().isEmpty()) {
        files.add(field.content().file());
      }
    }
    return files;
  }

  /** Every file that protoc needs beside a table's schema. */
  public static Set<String> of(Table table) {
    Set<String> files = direct(ProtoLayout.of(table));
    if (files.contains(META)) {
      files.add(DESCRIPTOR);
    }
    return files;
  }

  /** The text of a file, if it is one of these. */
  public static Optional<String> text(String file) {
    try (InputStream in = ProtoImports.class.getResourceAsStream("imports/" + file)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
