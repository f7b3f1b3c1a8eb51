package dev.flinktable.benchmarks.rows;

import java.util.Random;

/** The letters that a piece of text is made of. */
enum Script {
  ASCII("aaabcddeeeefghhiiijklmnnooopqrrsstttuvwxyz"),
  /** Mostly ASCII, and all Latin-1, which Java stores in one byte a letter. */
  ACCENTED("aaabcddeeeefghhiiijklmnnooopqrrsstttuvwxyzäéñöü"),
  /** Two bytes a letter in UTF-8. */
  CYRILLIC("абвгдежзийклмнопрстуфхцчшщыьэюя"),
  /** Three bytes a letter in UTF-8, and now and then four. */
  JAPANESE("あいうえおかきくけこさしすせそたちつてとなにのはまるをん日本東京注文時間配送確認🙂");

  @SuppressWarnings("ImmutableEnumChecker") // It is private, and only read.
  private final int[] letters;

  Script(String letters) {
    this.letters = letters.codePoints().toArray();
  }

  int letter(Random random) {
    return letters[random.nextInt(letters.length)];
  }
}
