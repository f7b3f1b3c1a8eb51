package dev.flinktable.processor.format;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.flinktable.annotations.Format;
import dev.flinktable.processor.binding.TableBinding;
import dev.flinktable.processor.diagnostics.Findings;
import dev.flinktable.processor.source.Code;
import dev.flinktable.runtime.internal.model.Table;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** All that the processor does for one format. */
public interface FormatBackend {
  /**
   * A schema.
   *
   * @param suffix the end of its file's name, such as {@code .proto}
   */
  record Schema(String suffix, String text) {}

  Format format();

  /** Reports what the format cannot carry. The rest is only called for a table without errors. */
  void check(Table table, Findings findings);

  /**
   * Returns the schema, if the format has one.
   *
   * @throws IllegalArgumentException if it is not valid for a reason that {@link #check} did not
   *     see
   */
  Optional<Schema> schema(Table table);

  /** The files that the schema imports, by path, with how to get each one's text. */
  default Map<String, Supplier<String>> imports(Table table) {
    return Map.of();
  }

  /** A class that generated code needs, and that the runtime does not bring along. */
  default Optional<Dependency> dependency() {
    return Optional.empty();
  }

  /** A library, by one of its classes, its name for people, and its Maven coordinates. */
  record Dependency(String className, String name, String coordinates) {}

  default ClassName serializerName(TableBinding binding) {
    return binding.generated(
        Code.capitalize(format().name().toLowerCase(Locale.ROOT)) + "Serializer");
  }

  TypeSpec serializer(TableBinding binding);
}
