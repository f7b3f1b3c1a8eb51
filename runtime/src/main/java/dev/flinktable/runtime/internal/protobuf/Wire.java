package dev.flinktable.runtime.internal.protobuf;

/** Protobuf's wire types, and tags. */
final class Wire {
  static final int VARINT = 0;
  static final int FIXED64 = 1;
  static final int LENGTH = 2;
  static final int START_GROUP = 3;
  static final int END_GROUP = 4;
  static final int FIXED32 = 5;

  private Wire() {}

  static int tag(int number, int wireType) {
    return (number << 3) | wireType;
  }

  static int number(int tag) {
    return tag >>> 3;
  }

  static int type(int tag) {
    return tag & 7;
  }

  static String describe(int wireType) {
    return switch (wireType) {
      case VARINT -> "varint";
      case FIXED64 -> "64-bit";
      case LENGTH -> "length-delimited";
      case FIXED32 -> "32-bit";
      default -> "group";
    };
  }
}
