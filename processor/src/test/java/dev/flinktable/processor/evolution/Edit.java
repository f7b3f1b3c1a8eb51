package dev.flinktable.processor.evolution;

import java.util.List;
import javax.tools.JavaFileObject;

/**
 * Versions of one table, of which all but the last are accepted.
 *
 * @param versions each is the record's components, and perhaps {@code " | "} and the types inside
 *     it
 * @param error how the error at the last one starts, or empty
 */
record Edit(String formats, List<String> versions, String error) {
  static final String ALL = "PROTOBUF, JSON, AVRO";

  static Edit edit(String formats, String... versions) {
    return new Edit(formats, List.of(versions), "");
  }

  Edit refused(String tag, String wording) {
    return new Edit(formats, versions, "[flinktable:" + tag + "] " + wording);
  }

  /**
   * The record's annotations are on line 1, its components on line 2, and its types on line 3.
   *
   * @param stepsBack from the last version, which goes no further than the first
   */
  JavaFileObject source(String name, int stepsBack, String annotation) {
    String[] parts =
        (versions.get(Math.max(0, versions.size() - 1 - stepsBack)) + " | ").split(" \\| ", -1);
    return Project.file(
        "shop." + name,
        "%s @NullMarked @FlinkTable(formats = {%s}) record %s(\n%s) {\n%s }"
            .formatted(
                annotation, formats.replaceAll("\\w+", "Format.$0"), name, parts[0], parts[1]));
  }

  @Override
  public String toString() {
    return formats + ": " + String.join(" -> ", versions);
  }
}
