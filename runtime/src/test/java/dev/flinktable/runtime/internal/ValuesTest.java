package dev.flinktable.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ValuesTest {
  @Test
  void aCopyOnWriteListIsWrittenAsItWasAtTheStart() {
    List<String> shared = new CopyOnWriteArrayList<>(List.of("a", "b"));

    List<String> written = Values.indexed(shared);
    shared.add(0, "c");

    assertThat(written).containsExactly("a", "b");
  }
}
