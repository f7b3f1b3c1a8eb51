package dev.flinktable.processor.output;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.flinktable.processor.binding.TableBinding;
import dev.flinktable.processor.source.Frames;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** All that is generated for one record, made whole before any of it is written. */
public final class Artifacts {
  private final Map<ClassName, String> sources = new LinkedHashMap<>();
  private final Map<String, String> schemas = new TreeMap<>();
  private final Map<String, Supplier<String>> imports = new TreeMap<>();

  public Artifacts() {}

  public void addSchema(String path, String text) {
    schemas.put(path, text);
  }

  public void addImports(Map<String, Supplier<String>> files) {
    imports.putAll(files);
  }

  public void addClass(TableBinding binding, TypeSpec type) {
    String packageName = binding.table().packageName();
    sources.put(ClassName.get(packageName, type.name()), Frames.source(packageName, type));
  }

  Map<ClassName, String> sources() {
    return sources;
  }

  /** The schemas and the DDL, by path. */
  Map<String, String> schemas() {
    return schemas;
  }

  /** The files that the schemas import, by path. */
  Map<String, Supplier<String>> imports() {
    return imports;
  }
}
