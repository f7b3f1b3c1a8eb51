package dev.flinktable.runtime.internal.csv;

import dev.flinktable.runtime.CsvOptions;
import dev.flinktable.runtime.CsvTableWriter;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.TableWriter;
import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.Values;
import dev.flinktable.runtime.internal.stream.FramedRowWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The base of a generated CSV serializer. */
public abstract class CsvSerializer<T> implements CsvTableWriter<T> {
  private static final long serialVersionUID = 1L;
  private static final CsvSyntax DEFAULT = new CsvSyntax(CsvOptions.DEFAULT);

  private final String recordName;

  protected CsvSerializer(String recordName) {
    this.recordName = recordName;
  }

  protected abstract List<String> columns();

  protected abstract void write(CsvWriter out, T row);

  @Override
  public final byte[] serialize(T row) {
    return line(row, DEFAULT);
  }

  @Override
  public final RowWriter<T> newWriter(OutputStream out) {
    return stream(out, DEFAULT);
  }

  @Override
  public final TableWriter<T> with(CsvOptions options) {
    return new WithOptions<>(this, new CsvSyntax(Objects.requireNonNull(options, "options")));
  }

  private byte[] line(T row, CsvSyntax syntax) {
    CsvWriter out = new CsvWriter(syntax);
    try {
      write(out, Values.notNull(row));
    } catch (RuntimeException e) {
      throw BadValue.inRow(recordName, e);
    }
    return out.finish();
  }

  private RowWriter<T> stream(OutputStream target, CsvSyntax syntax) {
    Objects.requireNonNull(target, "out");
    return new FramedRowWriter<>(
        recordName,
        row -> line(row, syntax),
        (line, out) -> {
          out.write(line);
          out.write(syntax.rowDelimiter);
        },
        syntax.header ? afterHeader(target, syntax) : target);
  }

  /** Holds the header in a buffer, so that a stream without rows has it too. */
  private OutputStream afterHeader(OutputStream target, CsvSyntax syntax) {
    CsvWriter line = new CsvWriter(syntax);
    line.writeHeader(columns());
    byte[] header = line.finish();
    OutputStream buffered = new BufferedOutputStream(target, header.length + 1);
    try {
      buffered.write(header);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return buffered;
  }

  private record WithOptions<T>(CsvSerializer<T> serializer, CsvSyntax syntax)
      implements TableWriter<T> {
    @Override
    public byte[] serialize(T row) {
      return serializer.line(row, syntax);
    }

    @Override
    public RowWriter<T> newWriter(OutputStream out) {
      return serializer.stream(out, syntax);
    }
  }
}
