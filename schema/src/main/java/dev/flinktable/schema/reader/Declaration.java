package dev.flinktable.schema.reader;

import java.util.List;
import java.util.Map;

/**
 * What a schema says about one of its rows or enums, beyond the type.
 *
 * @param name the simple name, or empty if it has none
 * @param place as in {@link SchemaException#place}
 * @param comment empty if there is none
 * @param symbolComments for an enum, the comments of those symbols that have one
 */
public record Declaration(
    String name,
    String place,
    String comment,
    Map<String, String> symbolComments,
    List<String> reservedNames,
    List<Declaration.Range> reservedNumbers) {

  /** Protobuf numbers, with both ends included. */
  public record Range(int first, int last) {
    @Override
    public String toString() {
      return first == last ? String.valueOf(first) : first + " to " + last;
    }
  }

  public Declaration {
    symbolComments = Map.copyOf(symbolComments);
    reservedNames = List.copyOf(reservedNames);
    reservedNumbers = List.copyOf(reservedNumbers);
  }

  public static Declaration of(String name, String place, String comment) {
    return new Declaration(name, place, comment, Map.of(), List.of(), List.of());
  }

  public boolean reserves(int number) {
    return reservedNumbers.stream()
        .anyMatch(range -> range.first() <= number && number <= range.last());
  }
}
