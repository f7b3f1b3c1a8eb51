package dev.flinktable.benchmarks.run;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Says what the figures were measured on. */
final class Machine {
  private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

  private Machine() {}

  static String describe() throws IOException {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return "%s %s on %s, with %d cores of %s and %d GiB."
        .formatted(
            System.getProperty("java.vm.name"),
            System.getProperty("java.version"),
            system.getName(),
            system.getAvailableProcessors(),
            cpu().orElse(system.getArch()),
            Math.round((double) system.getTotalMemorySize() / (1 << 30)));
  }

  private static Optional<String> cpu() throws IOException {
    if (!Files.isReadable(CPU_INFO)) {
      return Optional.empty();
    }
    return Files.readAllLines(CPU_INFO).stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}
