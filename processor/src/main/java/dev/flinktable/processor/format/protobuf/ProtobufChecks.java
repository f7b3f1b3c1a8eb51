package dev.flinktable.processor.format.protobuf;

import dev.flinktable.annotations.Format;
import dev.flinktable.processor.diagnostics.Findings;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.protobuf.ProtoField;
import dev.flinktable.schema.protobuf.ProtoLayout;
import dev.flinktable.schema.protobuf.ProtoMessage;
import dev.flinktable.schema.protobuf.ProtoNames;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Finds what protoc would refuse, so that the error shows at the component. */
final class ProtobufChecks {
  /** protoc parses no deeper. */
  private static final int MAX_NESTED_MESSAGES = 31;

  private final Findings findings;

  ProtobufChecks(Findings findings) {
    this.findings = findings;
  }

  void check(Table table) {
    Stream.of(table.qualifiedName().split("\\.", -1))
        .filter(name -> !ProtoNames.isIdentifier(name))
        .findFirst()
        .ifPresent(
            name ->
                findings.add(
                    Problem.FORMAT_NAME, TypePath.ROOT, BadValue.quote(name), Format.PROTOBUF));
    check(ProtoLayout.of(table), 1);
  }

  private void check(ProtoMessage message, int depth) {
    Map<Integer, ProtoField> numbers = new HashMap<>();
    Map<String, ProtoField> jsonNames = new HashMap<>();
    Map<String, ProtoField> symbols = new HashMap<>();
    for (ProtoField field : message.fields()) {
      if (!ProtoNames.isIdentifier(field.name())) {
        findings.add(
            Problem.FORMAT_NAME, field.path(), BadValue.quote(field.name()), Format.PROTOBUF);
      } else if (claim(jsonNames, ProtoNames.jsonName(field.name()), field, "Protobuf's own JSON")
          && claim(symbols, field.name(), field, "Protobuf")
          && field.content() instanceof ProtoMessage nested) {
        claim(symbols, nested.typeName(), field, "Protobuf");
      }
      ProtoField owner = numbers.putIfAbsent(field.number(), field);
      if (owner != null) {
        findings.add(
            Problem.DUPLICATE_NUMBER, field.path(), field.number(), findings.name(owner.path()));
      }
      if (field.content() instanceof ProtoMessage nested) {
        if (depth < MAX_NESTED_MESSAGES) {
          check(nested, depth + 1);
        } else {
          findings.add(
              Problem.TOO_DEEP,
              field.path(),
              MAX_NESTED_MESSAGES,
              " in Protobuf's messages, which is more than protoc accepts");
        }
      }
    }
  }

  private boolean claim(
      Map<String, ProtoField> owners, String name, ProtoField field, String where) {
    ProtoField owner = owners.putIfAbsent(name, field);
    if (owner != null) {
      findings.add(
          Problem.FORMAT_NAME_CLASH,
          field.path(),
          findings.name(owner.path()),
          BadValue.quote(name),
          where);
    }
    return owner == null;
  }
}
