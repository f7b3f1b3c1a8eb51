package dev.flinktable.runtime.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules for nulls, text and counts that hold in every format. */
public final class Values {
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private Values() {}

  public static <T> T notNull(@Nullable T value) {
    if (value == null) {
      throw isNull();
    }
    return value;
  }

  /** A null would read back as an empty Optional, which is a change. */
  public static <T> T optional(@Nullable T optional) {
    if (optional == null) {
      throw new BadValue("is null, where an empty Optional is expected");
    }
    return optional;
  }

  public static <T> T converted(@Nullable T value) {
    if (value == null) {
      throw new BadValue("its converter returned null");
    }
    return value;
  }

  /** The list, or a copy if it is slow to read by index, or is made to be changed meanwhile. */
  public static <E extends @Nullable Object> List<E> indexed(List<E> list) {
    if (list instanceof CopyOnWriteArrayList<E>) {
      return new ArrayList<>(list);
    }
    // The size comes first, because a test for an interface is slow before Java 23.
    return list.size() <= 16 || list instanceof RandomAccess ? list : new ArrayList<>(list);
  }

  public static BadValue isNull() {
    return new BadValue("is null, but its type is NOT NULL");
  }

  public static BadValue missing() {
    return new BadValue("is missing, but its type is NOT NULL");
  }

  public static String fixedChar(String text, int length) {
    int actual = text.codePointCount(0, text.length());
    if (actual != length) {
      throw wrongLength(actual, actual == 1 ? "character" : "characters", "CHAR", length);
    }
    return text;
  }

  public static String varchar(String text, int length) {
    if (text.length() > length && text.codePointCount(0, text.length()) > length) {
      throw wrongLength(text.codePointCount(0, text.length()), "characters", "VARCHAR", length);
    }
    return text;
  }

  public static byte[] binary(byte[] bytes, int length) {
    if (bytes.length != length) {
      throw wrongLength(bytes.length, bytes.length == 1 ? "byte" : "bytes", "BINARY", length);
    }
    return bytes;
  }

  public static byte[] varbinary(byte[] bytes, int length) {
    if (bytes.length > length) {
      throw wrongLength(bytes.length, "bytes", "VARBINARY", length);
    }
    return bytes;
  }

  private static BadValue wrongLength(int actual, String unit, String type, int length) {
    return new BadValue(
        "has " + actual + " " + unit + ", which does not fit " + type + "(" + length + ")");
  }

  /** A multiset's count. */
  public static int count(int count) {
    if (count < 1) {
      throw new BadValue("a multiset's count must be at least 1, but is " + count);
    }
    return count;
  }

  public static byte toByte(long value) {
    if (value != (byte) value) {
      throw overflow(value, "TINYINT");
    }
    return (byte) value;
  }

  public static short toShort(long value) {
    if (value != (short) value) {
      throw overflow(value, "SMALLINT");
    }
    return (short) value;
  }

  public static int toInt(long value) {
    if (value != (int) value) {
      throw overflow(value, "INT");
    }
    return (int) value;
  }

  public static BadValue overflow(Object value, String type) {
    return new BadValue(value + " does not fit " + type);
  }

  public static char toChar(String text) {
    if (text.length() != 1) {
      throw new BadValue(BadValue.quote(text) + " is not one Java char");
    }
    return text.charAt(0);
  }

  /** Stricter than {@link UUID#fromString}, which takes "1-2-3-4-5" and drops excess digits. */
  public static UUID toUuid(String text) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw new BadValue(BadValue.quote(text) + " is not a UUID");
    }
    return UUID.fromString(text);
  }
}
