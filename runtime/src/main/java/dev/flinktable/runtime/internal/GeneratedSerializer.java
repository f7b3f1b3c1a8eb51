package dev.flinktable.runtime.internal;

import dev.flinktable.runtime.TableSerializer;

/** What other modules need of any generated serializer that also reads. */
public abstract class GeneratedSerializer<T> implements TableSerializer<T> {
  private static final long serialVersionUID = 1L;
  private static final byte[] NO_PREFIX = {};

  private final String recordName;

  protected GeneratedSerializer(String recordName) {
    this.recordName = recordName;
  }

  /** The first step of every error's path. */
  public final String recordName() {
    return recordName;
  }

  @Override
  public final byte[] serialize(T row) {
    return serialize(NO_PREFIX, row);
  }

  /** Returns the prefix and the row in one array, so that framing costs no second copy. */
  public abstract byte[] serialize(byte[] prefix, T row);
}
