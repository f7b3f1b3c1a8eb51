package dev.flinktable.runtime.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends out write buffers. It is striped by thread and not thread-local, so a million virtual
 * threads share a few buffers, and no thread holds on to a job's class loader. A call that finds
 * its stripe empty, such as one from inside a converter, gets a new buffer.
 */
final class BufferPool {
  private static final int FIRST_SIZE = 1 << 10;
  private static final int LARGEST_KEPT = 256 << 10;
  private static final int STRIPES =
      Integer.highestOneBit(Runtime.getRuntime().availableProcessors()) * 4;

  /** Keeps the stripes on cache lines of their own. */
  private static final int SPACING = 32;

  private static final AtomicReferenceArray<byte @Nullable []> BUFFERS =
      new AtomicReferenceArray<>(STRIPES * SPACING);

  private BufferPool() {}

  static byte[] take() {
    byte[] buffer = BUFFERS.getAndSet(stripe(), null);
    return buffer == null ? new byte[FIRST_SIZE] : buffer;
  }

  static void give(byte[] buffer) {
    if (buffer.length <= LARGEST_KEPT) {
      BUFFERS.setRelease(stripe(), buffer);
    }
  }

  private static int stripe() {
    return ((int) Thread.currentThread().getId() & (STRIPES - 1)) * SPACING;
  }
}
