package dev.flinktable.schema.protobuf;

import dev.flinktable.runtime.internal.model.TypePath;
import java.util.Map;

/**
 * A field of the table's schema.
 *
 * @param path the place in the row that it stores
 * @param params those of Confluent's option, in the order to print them
 * @param doc empty if there is none
 */
public record ProtoField(
    String name,
    int number,
    TypePath path,
    Label label,
    ProtoContent content,
    Map<String, String> params,
    String doc) {
  /** What stands before the type. */
  public enum Label {
    NONE,
    OPTIONAL,
    REPEATED
  }

  public static final int MAX_NUMBER = (1 << 29) - 1;

  /** Protobuf keeps 19,000 to 19,999 for itself. */
  public static boolean isValidNumber(int number) {
    return number >= 1 && number <= MAX_NUMBER && number / 1000 != 19;
  }

  boolean hasOption() {
    return !params.isEmpty() || !doc.isEmpty();
  }
}
