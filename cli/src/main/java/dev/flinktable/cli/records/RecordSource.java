package dev.flinktable.cli.records;

import dev.flinktable.annotations.Column;
import dev.flinktable.annotations.Fallback;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.Naming;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.annotations.foreign.Symbol;
import dev.flinktable.cli.records.Declared.Component;
import dev.flinktable.cli.records.Declared.EnumType;
import dev.flinktable.cli.records.Declared.RecordType;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.schema.SnakeCase;
import dev.flinktable.schema.reader.ForeignSchema;
import dev.flinktable.schema.reader.SchemaException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one file: the table's record, with its other records and its enums nested in it. */
public final class RecordSource {
  private static final String INDENT = "  ";
  private static final String CONTINUED = "    ";

  private final Format format;
  private final RecordType table;
  private final Map<Declared, String> names;
  private final Imports imports = new Imports();
  private final JavaTypes types;
  private final boolean snakeCase;

  private RecordSource(ForeignSchema schema, String name) {
    this.format = schema.format();
    this.table = Outline.of(schema, name);
    this.names = TypeNames.of(table, name);
    this.types = new JavaTypes(imports, names);
    this.snakeCase = renamed(SnakeCase::of) < renamed(UnaryOperator.identity());
  }

  /**
   * Returns the file's text.
   *
   * @throws SchemaException if no record stores rows as the schema does
   */
  public static String write(
      ForeignSchema schema, String packageName, String name, String tableName) {
    RecordLimits.check(schema);
    RecordSource source = new RecordSource(schema, name);
    String declaration = source.table(name, tableName);
    return "package " + packageName + ";\n\n" + source.imports.text() + declaration;
  }

  /** How many columns would need their names spelled out under a naming. */
  private long renamed(UnaryOperator<String> naming) {
    return Stream.concat(Stream.of(table), names.keySet().stream())
        .flatMap(
            type -> type instanceof RecordType row ? row.components().stream() : Stream.empty())
        .filter(component -> !naming.apply(component.name()).equals(component.column().name()))
        .count();
  }

  private String table(String name, String tableName) {
    String marks =
        imports.jspecify("NullMarked")
            + "\n"
            + imports.annotation(
                FlinkTable.class,
                tableName.equals(SnakeCase.of(name)) ? "" : "name = " + JavaText.literal(tableName),
                "formats = " + imports.name(Format.class) + "." + format,
                snakeCase ? "naming = " + imports.name(Naming.class) + "." + Naming.SNAKE_CASE : "")
            + "\n";
    StringBuilder text = new StringBuilder(header(table, name, marks, ""));
    names.forEach(
        (type, nested) ->
            text.append("\n\n")
                .append(
                    type instanceof RecordType row
                        ? header(row, nested, "", INDENT) + "}"
                        : symbols((EnumType) type, nested)));
    return text + (names.isEmpty() ? "}\n" : "\n}\n");
  }

  /** A record up to its opening brace. */
  private String header(RecordType row, String name, String marks, String indent) {
    Map<String, String> comments = new LinkedHashMap<>();
    for (Component component : row.components()) {
      if (!component.column().comment().isBlank()) {
        comments.put(component.name(), component.column().comment());
      }
    }
    List<String> components =
        row.components().stream()
            .map(component -> component(component, indent + CONTINUED))
            .toList();
    String start = indent + "public record " + name + "(";
    String oneLine = start + String.join(", ", components) + ") {";
    String newLine = "\n" + indent + CONTINUED;
    return JavaText.javadoc(indent, row.heading().paragraphs(), comments)
        + marks
        + imports.encoded(row.encodings().stream()).map(mark -> indent + mark + "\n").orElse("")
        + (oneLine.length() < JavaText.WIDTH && !oneLine.contains("@Column")
            ? oneLine
            : start + newLine + String.join("," + newLine, components) + ") {");
  }

  private String component(Component component, String indent) {
    Field column = component.column();
    String implied = snakeCase ? SnakeCase.of(component.name()) : component.name();
    List<String> former = column.formerNames().stream().map(JavaText::literal).toList();
    String[] arguments = {
      implied.equals(column.name()) ? "" : "name = " + JavaText.literal(column.name()),
      // Even one that equals the position: the data depends on it, so a move must not change it.
      column.number() == Field.UNNUMBERED ? "" : "number = " + column.number(),
      former.isEmpty() ? "" : "formerly = " + JavaText.array(former)
    };
    String declaration = types.ofComponent(component.use()) + " " + component.name();
    if (Stream.of(arguments).allMatch(String::isEmpty)) {
      return declaration;
    }
    String mark = imports.annotation(Column.class, arguments);
    boolean fits = (indent + mark + " " + declaration + ") {}").length() <= JavaText.WIDTH;
    return mark + (fits ? " " : "\n" + indent + CONTINUED) + declaration;
  }

  private String symbols(EnumType type, String name) {
    List<String> symbols = type.symbols().names();
    Set<String> taken = new HashSet<>();
    StringJoiner constants = new StringJoiner(",\n");
    for (int i = 0; i < symbols.size(); i++) {
      String symbol = symbols.get(i);
      String constant =
          JavaNames.unique(
              JavaNames.constant(symbol),
              "_",
              free -> (free.equals(symbol) || !symbols.contains(free)) && taken.add(free));
      constants.add(constant(type, i, constant));
    }
    return JavaText.javadoc(INDENT, type.heading().paragraphs(), Map.of())
        + (INDENT + imports.encoded(Stream.of(Encoding.ENUM)).orElseThrow() + "\n")
        + (INDENT + "public enum " + name + " {\n" + constants + "\n" + INDENT + "}");
  }

  private String constant(EnumType type, int index, String constant) {
    String symbol = type.symbols().names().get(index);
    String name = constant.equals(symbol) ? "" : "name = " + JavaText.literal(symbol);
    String number =
        format == Format.PROTOBUF ? "number = " + type.symbols().numbers().get(index) : "";
    List<String> lines = new ArrayList<>();
    if (symbol.equals(type.symbols().fallback())) {
      lines.add(imports.annotation(Fallback.class));
    }
    if (!name.isEmpty() || !number.isEmpty()) {
      lines.add(imports.annotation(Symbol.class, name, number));
    }
    lines.add(constant);
    String indent = INDENT + INDENT;
    return JavaText.javadoc(
            indent, Stream.ofNullable(type.comments().get(symbol)).toList(), Map.of())
        + lines.stream().map(line -> indent + line).collect(Collectors.joining("\n"));
  }
}
