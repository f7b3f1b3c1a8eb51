package dev.flinktable.schema.reader;

import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The state of one reader's walk through one schema: what it has found, and how far it may go. */
public final class Reading {
  /** The deepest nesting of rows and collections. */
  public static final int MAX_DEPTH = 64;

  /** The most types, where a shared one counts once for each use. */
  public static final int MAX_TYPES = 100_000;

  private record Entered(String label, String place) {}

  private final Map<TypePath, Declaration> declarations = new HashMap<>();
  private final Set<Caveat> caveats = new LinkedHashSet<>();
  private final Map<Object, Entered> open = new LinkedHashMap<>();
  private int types;

  /** Counts one type against the limits. */
  public void count(TypePath path, String place) {
    if (path.steps().size() > MAX_DEPTH) {
      throw tooDeep(place);
    }
    if (++types > MAX_TYPES) {
      throw new SchemaException(
          place,
          String.format(
              Locale.ROOT,
              "the schema has more than %,d types, counting a shared one once for each use",
              MAX_TYPES));
    }
  }

  /**
   * Reads something that must not occur inside itself.
   *
   * @param identity equal for two uses of one definition
   * @param label what to call it in a cycle
   */
  public <T> T inside(Object identity, String label, String place, Supplier<T> reader) {
    Entered first = open.get(identity);
    if (first != null) {
      Stream<String> cycle =
          open.entrySet().stream()
              .dropWhile(entry -> !entry.getKey().equals(identity))
              .map(entry -> entry.getValue().label());
      // The way into the cycle is the user's to change, even if the cycle is in a library's file.
      boolean isTable = open.keySet().iterator().next().equals(identity);
      throw new SchemaException(
          isTable ? place : first.place(),
          "the type contains itself ("
              + Stream.concat(cycle, Stream.of(label)).collect(Collectors.joining(" -> "))
              + "), and Flink has no recursive types");
    }
    // A level of the row type may take a wrapper and a null branch besides its own definition.
    if (open.size() > 4 * MAX_DEPTH) {
      throw tooDeep(place);
    }
    open.put(identity, new Entered(label, place));
    T result = reader.get();
    open.remove(identity);
    return result;
  }

  public void declare(TypePath path, Declaration declaration) {
    declarations.put(path, declaration);
  }

  public void note(Caveat.Effect effect, String place, String text) {
    caveats.add(new Caveat(effect, place, text));
  }

  public ForeignSchema finish(Format format, Type type, String place) {
    if (!(type instanceof Row row) || row.has(Encoding.UNION)) {
      String found = type instanceof Row ? "a union" : type.withNullable(true).sql();
      throw new SchemaException(
          place, "a table needs a row of named columns, but this is " + found);
    }
    if (row.nullable()) {
      note(Caveat.Effect.NO_RECORD, place, "the whole row may be null, which a record cannot be");
    }
    return new ForeignSchema(format, row.withNullable(false), declarations, List.copyOf(caveats));
  }

  private static SchemaException tooDeep(String place) {
    return new SchemaException(place, "types nest more than " + MAX_DEPTH + " deep");
  }
}
