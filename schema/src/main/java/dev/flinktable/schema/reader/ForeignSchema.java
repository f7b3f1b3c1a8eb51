package dev.flinktable.schema.reader;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.TypePath;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A schema as Flink's types.
 *
 * @param declarations one for each row and each enum in {@code row}, by its path
 * @param caveats in the order found, each once
 */
public record ForeignSchema(
    Format format, Row row, Map<TypePath, Declaration> declarations, List<Caveat> caveats) {

  public ForeignSchema {
    declarations = Map.copyOf(declarations);
    caveats = List.copyOf(caveats);
  }

  /** The declaration of the row or enum at a path. */
  public Declaration declaration(TypePath path) {
    return Objects.requireNonNull(declarations.get(path), path::toString);
  }
}
