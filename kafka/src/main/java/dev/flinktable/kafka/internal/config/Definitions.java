package dev.flinktable.kafka.internal.config;

import dev.flinktable.runtime.TableDefinition;
import java.lang.reflect.Field;

/** Finds the generated definition of a record that is known only by its class. */
public final class Definitions {
  private Definitions() {}

  /** Loads a class as Kafka would. */
  static Class<?> load(String name) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return load(name, context != null ? context : Definitions.class.getClassLoader());
  }

  /** Loads a class. A nested one may be spelled with dots. */
  public static Class<?> load(String name, ClassLoader loader) {
    StringBuilder binaryName = new StringBuilder(name);
    while (true) {
      try {
        return Class.forName(binaryName.toString(), false, loader);
      } catch (ClassNotFoundException e) {
        int dot = binaryName.lastIndexOf(".");
        if (dot < 0) {
          throw new IllegalArgumentException("there is no such class", e);
        }
        binaryName.setCharAt(dot, '$');
      }
    }
  }

  public static TableDefinition<?> of(Class<?> record) {
    String packagePrefix = record.getPackageName().isEmpty() ? "" : record.getPackageName() + ".";
    String name = packagePrefix + stem(record) + "Table";
    try {
      Field instance = Class.forName(name, false, record.getClassLoader()).getField("INSTANCE");
      instance.trySetAccessible(); // The definition is no more public than its record.
      if (instance.get(null) instanceof TableDefinition<?> table && table.recordClass() == record) {
        return table;
      }
      throw new NoSuchFieldException(name + ".INSTANCE is not the record's definition");
    } catch (IllegalAccessException e) {
      throw new IllegalArgumentException(
          name + " is out of reach; export its package from its module", e);
    } catch (ClassNotFoundException | NoSuchFieldException e) {
      throw new IllegalArgumentException(
          record.getName()
              + " is not a @FlinkTable record, or the processor has not generated "
              + name,
          e);
    }
  }

  private static String stem(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null ? type.getSimpleName() : stem(outer) + "_" + type.getSimpleName();
  }
}
