package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Locations;
import dev.flinktable.testkit.Source;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Flink's threads outlive a job, so a serializer must leave nothing of the job's classes on them.
 */
class ClassLoaderTest {
  @Test
  void aJobsClassLoaderCanBeCollectedAfterItsSerializersHaveRun() throws Exception {
    String job =
        """
        public class Job implements Runnable {
          @FlinkTable record Order(String id) {}
          public Job() {}
          public void run() {
            for (Format format : Job_OrderTable.INSTANCE.formats()) {
              var serializer = Job_OrderTable.INSTANCE.serializer(format);
              serializer.deserialize(serializer.serialize(new Order("é\\n")));
            }
          }
        }
        """;

    WeakReference<ClassLoader> loader = run(Javac.clean(Source.of("shop.Job", job)).classes());
    for (int attempt = 0; attempt < 20 && loader.get() != null; attempt++) {
      System.gc();
    }

    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> run(Path classes)
      throws IOException, ReflectiveOperationException {
    URL[] path = {
      classes.toUri().toURL(),
      Locations.of(TableSerializer.class).toUri().toURL(),
      Locations.of(FlinkTable.class).toUri().toURL()
    };
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      loader.loadClass("shop.Job").asSubclass(Runnable.class).getConstructor().newInstance().run();
      return new WeakReference<>(loader);
    }
  }
}
