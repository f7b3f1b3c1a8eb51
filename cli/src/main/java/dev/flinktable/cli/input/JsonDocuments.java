package dev.flinktable.cli.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.flinktable.schema.reader.Documents;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of a JSON or Avro schema. */
public final class JsonDocuments implements Documents {
  private static final JsonFactory PARSERS =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build();

  private final SchemaFiles files;
  private final Language language;
  private final Map<String, TextFile> loaded = new HashMap<>();
  private final Map<TextFile, Map<String, String>> positions = new HashMap<>();

  public JsonDocuments(SchemaFiles files, Language language) {
    this.files = files;
    this.language = language;
    loaded.put("", files.main());
  }

  @Override
  public Optional<String> text(String name) {
    Stream<String> paths =
        language == Language.AVRO
            ? Stream.of(name, name.replace('.', '/'), name.replaceFirst(".*\\.", ""))
                .map(path -> path + ".avsc")
            : Stream.of(name.replace("%20", " "));
    Optional<TextFile> found = paths.flatMap(path -> files.find(path).stream()).findFirst();
    found.ifPresent(file -> loaded.put(name, file));
    return found.map(TextFile::text);
  }

  /** A place as {@code file:line:column}, or just the file. */
  public String locate(String place) {
    String[] parts = place.split("#", 2);
    TextFile file = loaded.getOrDefault(parts[0], files.main());
    return parts.length == 1
        ? file.name()
        : file.name()
            + positions.computeIfAbsent(file, JsonDocuments::positions).getOrDefault(parts[1], "");
  }

  private static Map<String, String> positions(TextFile file) {
    Map<String, String> byPointer = new HashMap<>();
    try (JsonParser parser = PARSERS.createParser(file.text())) {
      while (parser.nextToken() != null) {
        JsonLocation at = parser.currentTokenLocation();
        byPointer.putIfAbsent(
            parser.getParsingContext().pathAsPointer().toString(),
            ":" + at.getLineNr() + ":" + at.getColumnNr());
      }
    } catch (IOException e) {
      throw Failure.of(file.name(), "read", e);
    }
    return byPointer;
  }
}
