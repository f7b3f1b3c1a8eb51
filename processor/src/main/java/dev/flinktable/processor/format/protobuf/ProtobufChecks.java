package dev.flinktable.processor.format.protobuf;

import dev.flinktable.annotations.Format;
import dev.flinktable.processor.diagnostics.Findings;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.protobuf.ProtoEnum;
import dev.flinktable.schema.protobuf.ProtoField;
import dev.flinktable.schema.protobuf.ProtoLayout;
import dev.flinktable.schema.protobuf.ProtoMessage;
import dev.flinktable.schema.protobuf.ProtoNames;
import dev.flinktable.schema.protobuf.ProtoOneof;
import dev.flinktable.schema.protobuf.ProtoSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds what protoc would refuse, so that the error shows at the component. */
final class ProtobufChecks {
  /** protoc parses no deeper. */
  private static final int MAX_NESTED_MESSAGES = 31;

  private final Findings findings;
  private final ProtoSyntax syntax;

  ProtobufChecks(Findings findings, ProtoSyntax syntax) {
    this.findings = findings;
    this.syntax = syntax;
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
    Map<String, TypePath> jsonNames = new HashMap<>();
    Map<String, TypePath> symbols = new HashMap<>();
    for (ProtoField field : message.fields()) {
      TypePath path = field.path();
      if (isIdentifier(field.name(), path)
          && (syntax == ProtoSyntax.PROTO2
              || claim(jsonNames, ProtoNames.jsonName(field.name()), path, "Protobuf's own JSON"))
          && claim(symbols, field.name(), path, "Protobuf")) {
        helperNames(field).forEach(name -> claim(symbols, name, path, "Protobuf"));
      }
      ProtoField owner = numbers.putIfAbsent(field.number(), field);
      if (owner != null) {
        findings.add(Problem.DUPLICATE_NUMBER, path, field.number(), findings.name(owner.path()));
      }
      if (depth >= MAX_NESTED_MESSAGES && !helperNames(field).isEmpty()) {
        findings.add(
            Problem.TOO_DEEP,
            path,
            MAX_NESTED_MESSAGES,
            " in Protobuf's messages, which is more than protoc accepts");
      } else if (field.declared() instanceof ProtoMessage nested) {
        check(nested, depth + 1);
      }
    }
    for (ProtoOneof oneof : message.oneofs()) {
      if (isIdentifier(oneof.name(), oneof.path())) {
        claim(symbols, oneof.name(), oneof.path(), "Protobuf");
      }
    }
  }

  /** The messages that a field brings into its message's scope. */
  private static List<String> helperNames(ProtoField field) {
    List<String> names = new ArrayList<>();
    if (field.isMap()) {
      names.add(field.content().typeName());
    }
    if (field.declared() instanceof ProtoMessage nested) {
      names.add(nested.typeName());
    } else if (field.declared() instanceof ProtoEnum nested) {
      names.add(nested.scope());
    }
    return names;
  }

  private boolean isIdentifier(String name, TypePath path) {
    boolean valid = ProtoNames.isIdentifier(name);
    if (!valid) {
      findings.add(Problem.FORMAT_NAME, path, BadValue.quote(name), Format.PROTOBUF);
    }
    return valid;
  }

  private boolean claim(Map<String, TypePath> owners, String name, TypePath path, String where) {
    TypePath owner = owners.putIfAbsent(name, path);
    if (owner != null) {
      findings.add(
          Problem.FORMAT_NAME_CLASH, path, findings.name(owner), BadValue.quote(name), where);
    }
    return owner == null;
  }
}
