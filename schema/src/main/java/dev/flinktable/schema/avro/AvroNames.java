package dev.flinktable.schema.avro;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives each named type of one schema a name of its own. */
public final class AvroNames {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
  private static final Set<String> TYPE_WORDS =
      Set.of(
          "null", "boolean", "int", "long", "float", "double", "bytes", "string", "record", "error",
          "enum", "array", "map", "fixed");

  private final Set<String> taken = new HashSet<>();

  AvroNames() {}

  /** Whether Avro's specification allows it for a field, a symbol, or a part of a type's name. */
  public static boolean isValid(String name) {
    return NAME.matcher(name).matches();
  }

  /** Whether it is a word of Avro's own, which parsers refuse or mistake as a type's name. */
  public static boolean isTypeWord(String name) {
    return TYPE_WORDS.contains(name);
  }

  /** Takes a name if it is free. */
  boolean claim(String name) {
    return !isTypeWord(name) && taken.add(name);
  }

  /** Takes the name, or else the first that is free with a number after it. */
  String unique(String wanted) {
    String name = wanted;
    for (int suffix = 2; !claim(name); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }
}
