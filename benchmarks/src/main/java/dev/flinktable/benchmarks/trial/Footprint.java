package dev.flinktable.benchmarks.trial;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** The heap that objects take on this JVM. */
final class Footprint {
  static {
    // JOL needs the first to see into records. The others stop it from trying to attach an agent.
    System.setProperty("jol.magicFieldOffset", "true");
    System.setProperty("jol.skipDynamicAttach", "true");
    System.setProperty("jol.skipHotspotSAAttach", "true");
    // It warns of the missing agent on standard output, where the tables go.
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      VM.current();
    } finally {
      System.setOut(out);
    }
  }

  private Footprint() {}

  /**
   * The mean of all that each object reaches. What several share, such as a cached box, counts
   * once.
   */
  static double mean(List<?> objects) {
    return (double) GraphStats.parseInstance(objects.toArray()).totalSize() / objects.size();
  }
}
