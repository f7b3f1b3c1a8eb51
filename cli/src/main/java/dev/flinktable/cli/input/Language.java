package dev.flinktable.cli.input;

import dev.flinktable.schema.reader.Node;
import dev.flinktable.schema.reader.SchemaException;
import java.util.Locale;
import java.util.regex.Pattern;

/** A language that schemas are written in. */
public enum Language {
  PROTOBUF,
  JSON,
  AVRO;

  private static final Pattern JSON_START =
      Pattern.compile("(?s)(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+[{\\[\"]");

  /** Goes by the name's ending if that is plain, and else by the content. */
  public static Language of(TextFile file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".avsc")) {
      return AVRO;
    }
    if (name.endsWith(".proto")
        || (!name.endsWith(".json") && !JSON_START.matcher(file.text()).lookingAt())) {
      return PROTOBUF;
    }
    try {
      Node root = Node.parse(file.text(), "");
      return !root.json().isObject() || root.has("fields") || root.has("symbols") ? AVRO : JSON;
    } catch (SchemaException e) {
      return JSON; // Whose reader reports it.
    }
  }
}
