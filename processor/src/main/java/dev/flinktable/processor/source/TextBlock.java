package dev.flinktable.processor.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Any text as a Java expression that people can read. */
public final class TextBlock {
  /** A class file's constant holds 65,535 bytes, and a char takes up to three. */
  private static final int MAX_CHUNK = 20_000;

  private TextBlock() {}

  public static CodeBlock of(String text) {
    List<CodeBlock> chunks = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = Math.min(text.length(), start + MAX_CHUNK);
      int lineEnd = text.lastIndexOf('\n', end - 1) + 1;
      end = end < text.length() && lineEnd > start ? lineEnd : end;
      chunks.add(CodeBlock.of("\"\"\"\n$>$>$L\"\"\"$<$<", escape(text.substring(start, end))));
      start = end;
    }
    return chunks.size() == 1
        ? chunks.get(0)
        : CodeBlock.of("$T.join(\"\", $L)", String.class, CodeBlock.join(chunks, ", "));
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        // A text block drops white space at the end of a line.
        escaped.append(
            i > 0 && text.charAt(i - 1) != '\n' && Character.isWhitespace(text.charAt(i - 1))
                ? "\\n\\\n"
                : "\n");
      } else if (c == '\\' || text.startsWith("\"\"\"", i)) {
        escaped.append('\\').append(c);
      } else if (Character.isISOControl(c)) {
        escaped.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else {
        escaped.append(c);
      }
    }
    return text.endsWith("\n") ? escaped.toString() : escaped + "\\\n";
  }
}
