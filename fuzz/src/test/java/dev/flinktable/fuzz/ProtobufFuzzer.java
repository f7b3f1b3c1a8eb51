package dev.flinktable.fuzz;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.testkit.Plain;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;

/** Holds the Protobuf reader, and the writer of what it read, against protobuf-java. */
public final class ProtobufFuzzer {
  private static final TableSerializer<Everything> PROTOBUF = EverythingProtobufSerializer.INSTANCE;
  private static final Descriptor DESCRIPTOR = Examples.descriptor(EverythingTable.INSTANCE);
  private static final ProtobufOracle ORACLE =
      new ProtobufOracle(Internals.model(EverythingTable.INSTANCE).row(), DESCRIPTOR);

  /** A value, tag or length with bits that protobuf-java drops, and that we refuse. */
  private static final Pattern EXCESS_BITS =
      Pattern.compile("more than 64 bits|\\d{10,} is no field's tag|a length claims \\d{10,} ");

  private ProtobufFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws InvalidProtocolBufferException {
    Outcome ours = Outcome.of(PROTOBUF, input, (byte) (input.length % 2 == 0 ? 0x08 : 0x01));
    Outcome expected = Outcome.expected(() -> ORACLE.read(input));
    if (Objects.equals(ours.row(), expected.row())) {
      if (!ours.isRefused()) {
        checkWriting(PROTOBUF.deserialize(input));
      }
    } else if (!EXCESS_BITS.matcher(ours.refusal()).find()
        // protobuf-java counts nesting from the root, and we from the field that is skipped.
        && !expected.refusal().contains("levels of nesting")) {
      ours.mustMatch(expected);
    }
  }

  private static void checkWriting(Everything row) throws InvalidProtocolBufferException {
    byte[] written = PROTOBUF.serialize(row);
    Outcome.agree(Rows.cutToMillis(Plain.of(row)), ORACLE.read(written), "what we wrote");
    Outcome.agree(
        HexFormat.of().formatHex(DynamicMessage.parseFrom(DESCRIPTOR, written).toByteArray()),
        HexFormat.of().formatHex(written),
        "our bytes");
  }
}
