package dev.flinktable.runtime.internal.text;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the words of one line, and quotes those that need it. */
final class Words {
  private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_.$-]+");

  private final String text;
  private final int line;
  private int position;

  Words(String text, int line) {
    this.text = text;
    this.line = line;
  }

  static String quote(String word) {
    if (BARE.matcher(word).matches()) {
      return word;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c) || Character.isSurrogate(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  boolean atEnd() {
    while (position < text.length() && text.charAt(position) == ' ') {
      position++;
    }
    return position == text.length();
  }

  /** Consumes the character if it comes next. */
  boolean take(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  String next() {
    if (atEnd()) {
      throw error("the line ends too soon");
    }
    if (take('"')) {
      return quoted();
    }
    Matcher bare = BARE.matcher(text).region(position, text.length());
    if (!bare.lookingAt()) {
      throw error("`" + text.charAt(position) + "` is not expected here");
    }
    position = bare.end();
    return bare.group();
  }

  /** One word, or several with commas between them. */
  List<String> nextList() {
    List<String> words = new ArrayList<>();
    do {
      words.add(next());
    } while (take(','));
    return words;
  }

  private String quoted() {
    StringBuilder word = new StringBuilder();
    while (!take('"')) {
      boolean escaped = take('\\');
      if (position == text.length()) {
        throw error("a quote is not closed");
      }
      word.append(escaped && take('u') ? unicodeEscape() : text.charAt(position++));
    }
    return word.toString();
  }

  private char unicodeEscape() {
    try {
      position += 4;
      return (char) HexFormat.fromHexDigits(text, position - 4, position);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw error("\\u needs four hexadecimal digits");
    }
  }

  TableSyntaxException error(String problem) {
    return new TableSyntaxException(line, problem);
  }
}
