package dev.flinktable.runtime.internal.model;

import java.util.List;

/**
 * One column of a row.
 *
 * @param number the Protobuf field number. It is {@link #UNNUMBERED} until one is assigned, and
 *     stays so for a union, whose members take their numbers among this row's
 * @param formerNames names under which stored rows still read
 * @param stem what Protobuf's helper messages are named after, which a rename does not change
 * @param comment empty if there is none
 */
public record Field(
    String name, Type type, int number, List<String> formerNames, String stem, String comment) {
  public static final int UNNUMBERED = 0;

  public Field {
    formerNames = List.copyOf(formerNames);
  }

  public static Field of(String name, Type type) {
    return new Field(name, type, UNNUMBERED, List.of(), name, "");
  }

  public Field withType(Type type) {
    return new Field(name, type, number, formerNames, stem, comment);
  }

  public Field withNumber(int number) {
    return new Field(name, type, number, formerNames, stem, comment);
  }

  public Field withFormerNames(List<String> formerNames) {
    return new Field(name, type, number, formerNames, stem, comment);
  }

  public Field withStem(String stem) {
    return new Field(name, type, number, formerNames, stem, comment);
  }

  public Field withComment(String comment) {
    return new Field(name, type, number, formerNames, stem, comment);
  }
}
