package dev.flinktable.cli.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** An error for the user, whose message is the whole line to print. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Failure(String location, String reason) {
    this(location, reason, null);
  }

  public Failure(String location, String reason, @Nullable Throwable cause) {
    super(line(location, "error", reason), cause);
  }

  /** A file that cannot be read or written. */
  public static Failure of(String file, String verb, IOException e) {
    return new Failure(file, "the file cannot be " + verb + ": " + reason(e), e);
  }

  /** One line, as compilers print it. A schema's control characters must not reach the terminal. */
  public static String line(String location, String severity, String text) {
    return (location + ": " + severity + ": " + text).replaceAll("\\p{Cc}+", " ");
  }

  private static @Nullable String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "it does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (e instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is in the way";
    }
    return e instanceof FileSystemException failed ? failed.getReason() : e.getMessage();
  }
}
