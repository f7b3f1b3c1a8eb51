package dev.flinktable.runtime.internal.protobuf;

import java.util.Arrays;

/** Settles which member of a oneof counts, when a message holds several. */
final class Oneofs {
  private Oneofs() {}

  /**
   * Removes every occurrence of a member that another member follows on the wire. What is left of
   * the oneof is the last member's final run, which merges if it is a message.
   *
   * @param entries a field's number in the high half, and its position in the low
   * @param members the oneof's numbers, sorted
   * @return how many entries remain, in their old order
   */
  static int keepLast(long[] entries, int size, int[] members) {
    long last = lastExcept(0, entries, size, members);
    int replacedUpTo = (int) lastExcept(number(last), entries, size, members);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if ((int) entries[i] > replacedUpTo || !isMember(entries[i], members)) {
        entries[kept++] = entries[i];
      }
    }
    return kept;
  }

  /** The last entry on the wire of any member but one, or -1. */
  private static long lastExcept(int excluded, long[] entries, int size, int[] members) {
    long last = -1;
    for (int i = 0; i < size; i++) {
      long entry = entries[i];
      if ((int) entry > (int) last && number(entry) != excluded && isMember(entry, members)) {
        last = entry;
      }
    }
    return last;
  }

  private static boolean isMember(long entry, int[] members) {
    return Arrays.binarySearch(members, number(entry)) >= 0;
  }

  private static int number(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }
}
