package dev.flinktable.kafka.internal.registry;

import dev.flinktable.kafka.internal.config.Settings;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.common.config.ConfigException;

/** One of the registry's URLs, and the credentials that go to it. It prints without them. */
final class Endpoint {
  private static final String SETTING = "schema.registry.url";
  private static final int HIGHEST_PORT = 65_535;

  private final URI base;
  private final Credentials credentials;

  private Endpoint(URI url, Settings settings) {
    String port = url.getPort() < 0 ? "" : ":" + url.getPort();
    this.base =
        URI.create(
            url.getScheme()
                + "://"
                + url.getHost()
                + port
                + url.getRawPath().replaceAll("/+$", ""));
    this.credentials = Credentials.of(settings, Objects.requireNonNullElse(url.getUserInfo(), ""));
  }

  static List<Endpoint> all(Settings settings) {
    List<Endpoint> endpoints = new ArrayList<>();
    for (String url : settings.text(SETTING).split(",", -1)) {
      if (!url.isBlank()) {
        endpoints.add(new Endpoint(parse(url.strip(), endpoints.size() + 1), settings));
      }
    }
    if (endpoints.isEmpty()) {
      throw new ConfigException(
          SETTING
              + " is missing. For rows with no registry, use TableSerde.unframed, or set flinktable.value.unframed=true.");
    }
    return List.copyOf(endpoints);
  }

  /** No message shows the URL, which may hold a password. */
  private static URI parse(String url, int number) {
    String which = "URL " + number + " of " + SETTING;
    if (url.startsWith("mock://")) {
      throw new ConfigException(
          which
              + " is Confluent's mock://, which is not supported. In a test, use TableSerde.unframed.");
    }
    try {
      URI uri = new URI(url);
      if (isHttp(uri)
          && uri.getRawQuery() == null
          && uri.getRawFragment() == null
          && !uri.getRawPath().contains("@")) {
        return uri;
      }
    } catch (URISyntaxException e) {
      throw new ConfigException(
          which + " is malformed: " + e.getReason() + ". Percent-encode a password in it.");
    }
    throw new ConfigException(
        which
            + " must be http://HOST[:PORT][/PATH], or https. A host's name has no underscore, and a password is percent-encoded.");
  }

  static boolean isHttp(URI uri) {
    return ("http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme()))
        && uri.getHost() != null
        && uri.getPort() <= HIGHEST_PORT;
  }

  URI resolve(String path) {
    return URI.create(base + path);
  }

  boolean isOriginOf(URI uri) {
    return base.getScheme().equalsIgnoreCase(uri.getScheme())
        && base.getHost().equalsIgnoreCase(uri.getHost())
        && port(base) == port(uri);
  }

  private static int port(URI uri) {
    int byScheme = uri.getScheme().equalsIgnoreCase("https") ? 443 : 80;
    return uri.getPort() < 0 ? byScheme : uri.getPort();
  }

  Credentials credentials() {
    return credentials;
  }

  String redact(String text) {
    return credentials.redact(text);
  }

  @Override
  public String toString() {
    return base.toString();
  }
}
