package dev.flinktable.runtime.internal.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Seeded numbers, after those at which printing and parsing are known to go wrong. */
final class NumberSamples {
  /** How many random values each test takes. */
  static final int COUNT = Integer.getInteger("numbers", 20_000);

  private NumberSamples() {}

  static DoubleStream doubles() {
    SplittableRandom random = new SplittableRandom(1);
    DoubleStream edges =
        Stream.of(
                IntStream.rangeClosed(-1074, 1024).mapToDouble(n -> Math.scalb(1.0, n)),
                IntStream.rangeClosed(-324, 308).mapToDouble(n -> Double.parseDouble("1e" + n)),
                IntStream.range(0, 2000).mapToDouble(Double::longBitsToDouble))
            .flatMapToDouble(each -> each)
            .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x), -x));
    DoubleStream others =
        DoubleStream.generate(
            () ->
                switch (random.nextInt(8)) {
                  case 0 -> Double.longBitsToDouble(random.nextLong() >>> random.nextInt(12, 64));
                  case 1 -> (double) anyLong(random);
                  case 2 -> (double) anyLong(random) / Math.pow(10, random.nextInt(23));
                  case 3 -> random.nextDouble();
                  default -> Double.longBitsToDouble(random.nextLong());
                });
    return DoubleStream.concat(edges, others.limit(COUNT)).filter(Double::isFinite);
  }

  /** Each is exactly a float. */
  static DoubleStream floats() {
    SplittableRandom random = new SplittableRandom(2);
    DoubleStream edges =
        Stream.of(
                IntStream.rangeClosed(-149, 128).mapToObj(n -> Math.scalb(1.0f, n)),
                IntStream.rangeClosed(-45, 38).mapToObj(n -> Float.parseFloat("1e" + n)),
                IntStream.range(0, 2000).mapToObj(Float::intBitsToFloat))
            .flatMap(each -> each)
            .flatMapToDouble(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x), -x));
    DoubleStream others =
        DoubleStream.generate(
            () ->
                random.nextInt(4) == 0
                    ? random.nextInt(1 << 24) / (float) Math.pow(10, random.nextInt(8))
                    : Float.intBitsToFloat(random.nextInt()));
    return DoubleStream.concat(edges, others.limit(COUNT)).filter(Double::isFinite);
  }

  static LongStream longs() {
    SplittableRandom random = new SplittableRandom(3);
    LongStream edges =
        LongStream.concat(
                LongStream.range(0, 64).map(n -> 1L << n),
                LongStream.iterate(1, n -> n * 10).limit(19))
            .flatMap(n -> LongStream.of(n - 1, n, n + 1, 1 - n, -n, -n - 1));
    return LongStream.concat(edges, LongStream.generate(() -> anyLong(random)).limit(COUNT));
  }

  /** Up to 22 digits, with or without a point and an exponent. */
  static Stream<String> texts() {
    SplittableRandom random = new SplittableRandom(4);
    return Stream.generate(
            () -> {
              BigDecimal digits = new BigDecimal(anyInteger(random, 72), random.nextInt(24));
              int range = random.nextBoolean() ? 50 : 350;
              String exponent =
                  List.of("e", "E-", "e+", "e-0").get(random.nextInt(4)) + random.nextInt(range);
              return digits.toPlainString() + (random.nextInt(3) == 0 ? "" : exponent);
            })
        .limit(COUNT);
  }

  /** Of any length up to so many bits, and either sign. */
  static BigInteger anyInteger(SplittableRandom random, int bits) {
    byte[] bytes = new byte[bits / 8];
    random.nextBytes(bytes);
    return new BigInteger(bytes).shiftRight(random.nextInt(bits));
  }

  private static long anyLong(SplittableRandom random) {
    return random.nextLong() >> random.nextInt(64);
  }
}
