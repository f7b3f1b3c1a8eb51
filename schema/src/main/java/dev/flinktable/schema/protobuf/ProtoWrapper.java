package dev.flinktable.schema.protobuf;

/** One of Google's messages whose only field is a scalar {@code value}. */
public record ProtoWrapper(ProtoType value) implements ProtoContent {
  public static final int VALUE_NUMBER = 1;

  /** Such as {@code UInt32Value}. */
  public String simpleName() {
    String name = value.name().charAt(0) + value.typeName().substring(1);
    return name.replace("Uint", "UInt") + "Value";
  }

  @Override
  public String typeName() {
    return ".google.protobuf." + simpleName();
  }

  @Override
  public String file() {
    return "google/protobuf/wrappers.proto";
  }
}
