package dev.flinktable.fuzz;

import java.io.ByteArrayInputStream;

/** Hands out few bytes at a time, as a slow connection does. */
final class Trickle extends ByteArrayInputStream {
  private final int step;

  Trickle(byte[] bytes, int step) {
    super(bytes);
    this.step = step;
  }

  @Override
  public synchronized int read(byte[] into, int offset, int length) {
    return super.read(into, offset, Math.min(length, step));
  }

  @Override
  public synchronized int available() {
    return 0;
  }
}
