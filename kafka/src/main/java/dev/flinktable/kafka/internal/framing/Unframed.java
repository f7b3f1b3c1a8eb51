package dev.flinktable.kafka.internal.framing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Guesses what data is that lacks the framing. It quotes none of it, since rows are private. */
final class Unframed {
  private static final int SAMPLE = 64;
  private static final String USE_UNFRAMED =
      "; read such rows with TableSerde.unframed, or flinktable.value.unframed=true";

  private Unframed() {}

  static String describe(ByteBuffer data) {
    if (!data.hasRemaining()) {
      return "it is empty, so it has no schema id. A tombstone is null, not empty";
    }
    byte[] sample = new byte[Math.min(data.remaining(), SAMPLE)];
    data.get(data.position(), sample);
    return String.format(
        Locale.ROOT,
        "it begins with byte 0x%02X, where Confluent's framing has 0. It looks like %s",
        sample[0],
        guess(new String(sample, StandardCharsets.ISO_8859_1)));
  }

  private static String guess(String bytes) {
    if (bytes.matches("(?s)(\u00EF\u00BB\u00BF)?\\s*(\\{\\s*([\"}].*)?|\\[\\s*[]\\[{\"\\d].*)")) {
      return "plain JSON" + USE_UNFRAMED;
    }
    if (bytes.startsWith("Obj\u0001")) {
      return "an Avro container file";
    }
    if (bytes.startsWith("\u00C3\u0001")) {
      return "Avro's single-object encoding";
    }
    if (bytes.startsWith("\u00AC\u00ED")) {
      return "a serialized Java object";
    }
    if (bytes.startsWith("\u001F\u008B")) {
      return "gzip";
    }
    if (bytes.startsWith("\u0003\u0000") || bytes.startsWith("\u0003\u0005")) {
      return "the framing of AWS Glue Schema Registry";
    }
    if (bytes.matches("[^\\x00-\\x1F][^\\x00-\\x08\\x0E-\\x1F]*")) {
      return "plain text";
    }
    return "Protobuf or Avro with no framing, or a row whose schema id header was dropped"
        + USE_UNFRAMED;
  }
}
