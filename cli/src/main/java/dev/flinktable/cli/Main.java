package dev.flinktable.cli;

import dev.flinktable.cli.input.Failure;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program's entry. */
@Command(
    name = "flinktable",
    description = "Turns a Protobuf, JSON or Avro schema into Flink DDL, or into a Java record.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done, perhaps with warnings.",
      "1:The schema cannot be read or held, or a file cannot be written.",
      "2:The arguments are wrong."
    })
public final class Main {
  private static final int FAILED = 1;

  private Main() {}

  public static void main(String[] args) {
    // System.out would hide a failed write.
    System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
  }

  static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new InferCommand(in))
            .addSubcommand(new ImportCommand(in))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(utf8(out))
            .setErr(utf8(err))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  if (!(e instanceof Failure)) {
                    throw e;
                  }
                  command.getErr().println(e.getMessage());
                  return FAILED;
                });
    int exitCode = commands.execute(args);
    if (commands.getOut().checkError()) {
      commands.getErr().println("error: standard output cannot be written");
      return FAILED;
    }
    return exitCode;
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"flinktable " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
