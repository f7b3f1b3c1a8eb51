package dev.flinktable.kafka.internal.registry;

import java.util.random.RandomGenerator;

/**
 * Waits that double up to a limit, each drawn from zero to its bound so that clients spread out.
 */
record Backoff(int firstMillis, int mostMillis) {
  /** The wait before a retry, which counts from 0. */
  long millisBefore(int retry, RandomGenerator random) {
    long bound = Math.min((long) firstMillis << Math.min(retry, Integer.SIZE - 1), mostMillis);
    return random.nextLong(bound + 1);
  }
}
