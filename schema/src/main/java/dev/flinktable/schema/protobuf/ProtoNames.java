package dev.flinktable.schema.protobuf;

import java.util.Locale;
import java.util.regex.Pattern;

/** Protobuf's rules for names. */
public final class ProtoNames {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private ProtoNames() {}

  public static boolean isIdentifier(String name) {
    return IDENTIFIER.matcher(name).matches();
  }

  /** {@code my_map} gives {@code MyMapEntry}, and {@code myMap} gives {@code MymapEntry}. */
  static String entry(String stem) {
    String name = jsonName("_" + stem.toLowerCase(Locale.ROOT)) + "Entry";
    return Character.isDigit(name.charAt(0)) ? "_" + name : name;
  }

  /** The name that protoc gives the entry of a native map. */
  static String nativeEntry(String fieldName) {
    return jsonName("_" + fieldName) + "Entry";
  }

  /** What protoc makes of an enum's constant, and requires to differ between them. */
  public static String pascalCase(String constant) {
    return jsonName("_" + constant.toLowerCase(Locale.ROOT));
  }

  /**
   * The name in Protobuf's own JSON, which protoc requires to differ between a message's fields.
   */
  public static String jsonName(String fieldName) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < fieldName.length(); i++) {
      char c = fieldName.charAt(i);
      if (c != '_') {
        name.append(i > 0 && fieldName.charAt(i - 1) == '_' ? Character.toUpperCase(c) : c);
      }
    }
    return name.toString();
  }
}
