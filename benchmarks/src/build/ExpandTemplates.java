import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spells out the wide row and its mappings, column by column, as a user would have to. The lines
 * between {@code // repeat} and {@code // end} are written 20 times, with 1 to 20 for each {@code
 * #}. A comma after {@code repeat} goes between the copies.
 */
final class ExpandTemplates {
  private static final int COPIES = 20;
  private static final Pattern BLOCK = Pattern.compile("(?s) *// repeat(,?)\n(.*?)\n *// end");

  private ExpandTemplates() {}

  public static void main(String[] args) throws IOException {
    Path from = Path.of(args[0]);
    Path to = Path.of(args[1]);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path template : files.filter(Files::isRegularFile).toList()) {
        Path source = to.resolve(from.relativize(template));
        Files.createDirectories(source.getParent());
        Files.writeString(source, expand(Files.readString(template)));
      }
    }
  }

  private static String expand(String template) {
    return BLOCK
        .matcher(template)
        .replaceAll(
            block ->
                IntStream.rangeClosed(1, COPIES)
                    .mapToObj(copy -> block.group(2).replace("#", Integer.toString(copy)))
                    .map(Matcher::quoteReplacement)
                    .collect(Collectors.joining(block.group(1) + "\n")));
  }
}
