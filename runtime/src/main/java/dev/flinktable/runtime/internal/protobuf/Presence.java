package dev.flinktable.runtime.internal.protobuf;

import dev.flinktable.runtime.internal.BadValue;

/** The places of a foreign schema that Flink calls nullable, but where Protobuf has no null. */
public final class Presence {
  /** A message's length, and nothing after it. */
  private static final byte[] EMPTY_MESSAGE = {0};

  private Presence() {}

  /** A reader at a message, which is an empty one if it is absent, as for a map's value. */
  public static ProtobufReader messageOrEmpty(ProtobufReader in, int number) {
    return in.hasMessage(number) ? in : new ProtobufReader(EMPTY_MESSAGE, 0, EMPTY_MESSAGE.length);
  }

  public static BadValue nullElement() {
    return new BadValue("is null, and a repeated field of wrappers cannot hold a null");
  }

  public static BadValue nullMapValue() {
    return new BadValue("is null, and Protobuf's map cannot hold a null");
  }
}
