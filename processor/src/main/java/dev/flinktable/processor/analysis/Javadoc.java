package dev.flinktable.processor.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the columns' comments from a record's Javadoc, as plain text. */
final class Javadoc {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^[ \\t]*(?=@\\p{Alpha})");
  private static final Pattern PARAM = Pattern.compile("(?s)@param\\s+(\\S+)(.*)");
  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(?:code|literal|link|linkplain)\\s+#?((?:[^{}]++|\\{[^{}]*+})*+)}");
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private Javadoc() {}

  /** Each {@code @param}'s text by its name, with the source's line wrapping undone. */
  static Map<String, String> params(@Nullable String javadoc) {
    Map<String, String> params = new HashMap<>();
    for (String block : BLOCK_TAG.split(Objects.requireNonNullElse(javadoc, ""), -1)) {
      Matcher param = PARAM.matcher(block);
      if (param.matches()) {
        String text = INLINE_TAG.matcher(param.group(2)).replaceAll("$1");
        params.putIfAbsent(
            param.group(1),
            LONE_SURROGATE
                .matcher(LINE_BREAK.matcher(text).replaceAll(" "))
                .replaceAll("\uFFFD")
                .strip());
      }
    }
    return params;
  }
}
