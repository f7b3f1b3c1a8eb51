package dev.flinktable.cli.records;

import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.cli.records.Declared.Component;
import dev.flinktable.cli.records.Declared.Heading;
import dev.flinktable.cli.records.Declared.RecordType;
import dev.flinktable.cli.records.Declared.Use;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Domain;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.reader.Declaration;
import dev.flinktable.schema.reader.ForeignSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which records and enums hold a schema, and what their components are called. */
final class Outline {
  /** Those that stand on a type's declaration, and not on its uses. */
  static final Set<Encoding> OF_DECLARATIONS =
      Set.of(Encoding.ENUM, Encoding.UNION, Encoding.PROTO2);

  private final ForeignSchema schema;

  /** The name made up for each nameless definition at its first use, by its place. */
  private final Map<String, String> madeUp = new HashMap<>();

  private Outline(ForeignSchema schema) {
    this.schema = schema;
  }

  static RecordType of(ForeignSchema schema, String name) {
    return new Outline(schema).row(schema.row(), TypePath.ROOT, name);
  }

  private Use use(Type type, TypePath path, String hint) {
    if (type instanceof Row row) {
      return new Use(type, row(row, path, hint), List.of());
    }
    if (type instanceof ArrayOf array) {
      return new Use(
          type,
          null,
          List.of(use(array.element(), path.then(TypePath.ELEMENT), JavaNames.singular(hint))));
    }
    if (type instanceof MapOf map) {
      return new Use(
          type,
          null,
          List.of(
              use(map.key(), path.then(TypePath.KEY), hint + "Key"),
              use(map.value(), path.then(TypePath.VALUE), JavaNames.singular(hint))));
    }
    if (((Scalar) type).domain() instanceof Domain.Symbols symbols) {
      Declaration declaration = schema.declaration(path);
      Heading heading = heading(declaration, hint, "");
      return new Use(
          type, new Declared.EnumType(heading, symbols, declaration.symbolComments()), List.of());
    }
    return new Use(type, null, List.of());
  }

  private RecordType row(Row row, TypePath path, String hint) {
    boolean union = row.has(Encoding.UNION);
    Heading heading =
        heading(schema.declaration(path), hint, union ? "Exactly one component is not null." : "");
    // JSON Schema's branches have no names, so they are called after their types.
    boolean nameless = union && schema.format() == Format.JSON;
    Set<String> taken = new HashSet<>();
    List<Component> components = new ArrayList<>();
    for (Field field : row.fields()) {
      String inner =
          nameless
              ? heading.name() + "Option" + (components.size() + 1)
              : JavaNames.type(field.name());
      Use use = use(field.type(), path.then(field.name()), inner);
      String name = JavaNames.component(nameless ? kindOf(use, components.size()) : field.name());
      // A column that is spelled so already keeps its name.
      Predicate<String> isFree =
          free -> (free.equals(field.name()) || row.field(free).isEmpty()) && taken.add(free);
      components.add(new Component(JavaNames.unique(name, "", isFree), field, use));
    }
    Set<Encoding> encodings = new HashSet<>(row.encodings());
    encodings.retainAll(OF_DECLARATIONS);
    return new RecordType(heading, components, encodings);
  }

  private static String kindOf(Use use, int index) {
    Declared declared = use.declared();
    if (declared != null) {
      return declared.heading().named() ? declared.heading().name() : "option" + (index + 1);
    }
    if (use.type() instanceof Scalar scalar) {
      return scalar.kind().isBinary() ? "bytes" : JavaTypes.classOf(scalar).getSimpleName();
    }
    return use.type() instanceof MapOf ? "map" : "list";
  }

  private Heading heading(Declaration declaration, String hint, String note) {
    boolean named = !declaration.name().isEmpty() && !isHelperName(declaration.name());
    String name =
        named
            ? JavaNames.type(declaration.name())
            : madeUp.computeIfAbsent(declaration.place(), place -> hint);
    List<String> paragraphs =
        Stream.of(
                Stream.of(declaration.comment().split("\\R\\s*\\R", -1)),
                Stream.of(
                    note,
                    listed("Reserved numbers", declaration.reservedNumbers()),
                    listed("Reserved names", declaration.reservedNames())))
            .flatMap(Function.identity())
            .filter(text -> !text.isBlank())
            .toList();
    return new Heading(name, named, paragraphs);
  }

  /** Whether it is one that Flink's mapping makes from a column's name. */
  private boolean isHelperName(String name) {
    return schema.format() == Format.PROTOBUF
        ? name.endsWith("_Row") || name.equals("Enum")
        : name.startsWith(schema.declaration(TypePath.ROOT).name() + "_");
  }

  private static String listed(String label, List<?> items) {
    return items.isEmpty()
        ? ""
        : items.stream().map(Object::toString).collect(Collectors.joining(", ", label + ": ", "."));
  }
}
