package dev.flinktable.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file's text, with no byte-order mark and with line feeds alone.
 *
 * @param name what to call it in messages
 */
public record TextFile(String name, String text) {
  static final int MAX_MEBIBYTES = 8;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;
  private static final String MARK = "\uFEFF";

  /** The wider come first, because their first bytes also fit the narrower. */
  private static final List<Charset> WIDE =
      Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE").map(Charset::forName).toList();

  static TextFile read(Path file, Charset otherwise) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in, otherwise);
    } catch (IOException e) {
      throw Failure.of(file.toString(), "read", e);
    }
  }

  static TextFile read(String name, InputStream in, Charset otherwise) {
    byte[] bytes;
    try {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw Failure.of(name, "read", e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new Failure(name, "the file is larger than " + MAX_MEBIBYTES + " MiB");
    }
    String text = decode(name, bytes, charset(bytes, otherwise));
    if (text.indexOf('\0') >= 0) {
      throw new Failure(name, "this is binary data, not the text of a schema");
    }
    return new TextFile(name, text.replaceFirst("^" + MARK + "+", "").replaceAll("\r+\n|\r", "\n"));
  }

  /** Every schema starts with a mark or an ASCII character, which gives the encoding away. */
  private static Charset charset(byte[] bytes, Charset otherwise) {
    byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, 4));
    return WIDE.stream()
        .filter(
            wide ->
                new String(start, wide).matches("(?s)[\\p{ASCII}" + MARK + "].*")
                    || isMarked(start, wide))
        .findFirst()
        .orElse(isMarked(start, StandardCharsets.UTF_8) ? StandardCharsets.UTF_8 : otherwise);
  }

  private static boolean isMarked(byte[] start, Charset charset) {
    byte[] mark = MARK.getBytes(charset);
    return start.length >= mark.length
        && Arrays.equals(start, 0, mark.length, mark, 0, mark.length);
  }

  private static String decode(String name, byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      long line =
          1 + new String(bytes, 0, in.position(), charset).chars().filter(c -> c == '\n').count();
      throw new Failure(
          name + ":" + line,
          "the text is not valid "
              + charset
              + "; save it as UTF-8, or name its character set with --charset",
          e);
    }
  }
}
