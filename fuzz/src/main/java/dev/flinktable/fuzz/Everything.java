package dev.flinktable.fuzz;

import dev.flinktable.annotations.Column;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Multiset;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the fuzzers read: each way to lay out a value, with no rule beyond its Flink type's. */
@FlinkTable
@SuppressWarnings("ArrayRecordComponent") // Tests compare them by their contents.
record Everything(
    int id,
    String name,
    @Nullable Scalars scalars,
    int[] ints,
    List<Boolean> flags,
    List<Float> floats,
    List<Double> doubles,
    List<String> words,
    List<Instant> moments,
    List<Node> nodes,
    @Nullable List<@Nullable Long> sparse,
    List<List<Short>> grid,
    Map<String, Node> byName,
    Map<Long, @Nullable String> byNumber,
    @Column(number = 20) @Multiset Map<String, Integer> bag,
    @Column(number = 3000) @Nullable Node aNameOfMoreThanSixteenBytes) {
  record Node(long weight, @Nullable String label, List<Integer> path, Leaf leaf) {}

  record Leaf(byte[] blob, @Nullable Double x) {}
}
