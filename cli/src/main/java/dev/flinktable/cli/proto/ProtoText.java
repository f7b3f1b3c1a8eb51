package dev.flinktable.cli.proto;

import com.google.protobuf.TextFormat;
import dev.flinktable.cli.input.Failure;
import dev.flinktable.cli.input.TextFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells what protoc allows and Wire's parser would misread, and bounds its recursion. */
final class ProtoText {
  private static final int MAX_NESTING = 100;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)//[^\\n]*+|/\\*.*?(?:\\*/|\\z)"
              + "|(?<string>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+')"
              + "|(?<![\\w.])(?<octal>0[0-7]{1,11})(?![\\w.])"
              + "|(?<open>[{<\\[])|(?<close>[}>\\]])");

  private ProtoText() {}

  static String forWire(TextFile file) {
    Matcher token = TOKEN.matcher(file.text());
    StringBuilder text = new StringBuilder();
    int depth = 0;
    while (token.find()) {
      depth += token.group("open") != null ? 1 : token.group("close") != null ? -1 : 0;
      if (depth > MAX_NESTING) {
        throw new Failure(at(file, token), "brackets nest more than " + MAX_NESTING + " deep");
      }
      if (token.group("octal") != null) {
        // Wire reads 010 as ten.
        token.appendReplacement(text, Long.toString(Long.parseLong(token.group(), 8)));
      } else if (token.group("string") != null && token.group().contains("\\")) {
        token.appendReplacement(text, Matcher.quoteReplacement(unescaped(file, token)));
      }
    }
    // Without a last line feed, Wire takes an early end for a broken comment.
    return token.appendTail(text).append('\n').toString();
  }

  /** Wire takes each escaped byte for a character, where together they are UTF-8. */
  private static String unescaped(TextFile file, Matcher string) {
    try {
      String value =
          TextFormat.unescapeBytes(string.group().substring(1, string.group().length() - 1))
              .toStringUtf8();
      return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    } catch (TextFormat.InvalidEscapeSequenceException e) {
      throw new Failure(at(file, string), "not valid Protobuf: " + e.getMessage(), e);
    }
  }

  private static String at(TextFile file, Matcher token) {
    return file.name()
        + ":"
        + (1 + file.text().chars().limit(token.start()).filter(c -> c == '\n').count());
  }
}
