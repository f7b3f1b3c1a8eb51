package dev.flinktable.kafka.internal.registry;

import dev.flinktable.kafka.internal.config.Settings;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One request to one URL, with its time limits and redirects. */
final class Transport {
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 307, 308);
  private static final int MOST_REDIRECTS = 5;
  private static final int DEFAULT_TIMEOUT_MILLIS = 60_000;

  private final HttpClient.Builder builder;
  private final int connectMillis;
  private final int readMillis;

  /** It has a thread, so it is made only when needed. */
  private @Nullable HttpClient client;

  Transport(Settings settings) {
    this.connectMillis = timeout(settings, "http.connect.timeout.ms");
    this.readMillis = timeout(settings, "http.read.timeout.ms");
    this.builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofMillis(connectMillis));
    Tls.configure(builder, settings);
  }

  /** Zero is no limit, as for Confluent's client. */
  private static int timeout(Settings settings, String name) {
    int millis = settings.number(name, DEFAULT_TIMEOUT_MILLIS, 0);
    return millis == 0 ? Integer.MAX_VALUE : millis;
  }

  /** Redirects are followed here, since the JDK would pass Confluent's headers on to any host. */
  Answer send(Endpoint endpoint, String path, @Nullable String body)
      throws IOException, InterruptedException {
    URI uri = endpoint.resolve(path);
    boolean trusted = true;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      trusted &= endpoint.isOriginOf(uri);
      HttpResponse<String> response =
          exchange(request(uri, body, trusted ? endpoint.credentials().headers() : Map.of()));
      Optional<String> location = response.headers().firstValue("Location");
      if (!REDIRECTS.contains(response.statusCode()) || location.isEmpty()) {
        String request =
            (body == null ? "GET " : "POST ")
                + path
                + (trusted ? "" : ", redirected to another host without credentials,");
        return new Answer(endpoint, request, response.statusCode(), response.body());
      }
      uri = redirect(uri, location.get());
    }
    throw new IOException("more than " + MOST_REDIRECTS + " redirects");
  }

  private static URI redirect(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(new URI(location));
      if (!Endpoint.isHttp(to)) {
        throw new IOException("a redirect to something that is not an HTTP URL");
      }
      if ("https".equalsIgnoreCase(from.getScheme()) && !"https".equalsIgnoreCase(to.getScheme())) {
        throw new IOException("a redirect from https to http, which is not followed");
      }
      return to;
    } catch (URISyntaxException e) {
      throw new IOException("a redirect to a malformed URL: " + e.getReason());
    }
  }

  private static HttpRequest request(URI uri, @Nullable String body, Map<String, String> headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri).header("Accept", MEDIA_TYPE + ", application/json");
    headers.forEach(request::header);
    if (body != null) {
      request.header("Content-Type", MEDIA_TYPE).POST(HttpRequest.BodyPublishers.ofString(body));
    }
    return request.build();
  }

  /** A request's own time-out ends with the headers, and would let a body stall for ever. */
  private HttpResponse<String> exchange(HttpRequest request)
      throws IOException, InterruptedException {
    Future<HttpResponse<String>> response = client().sendAsync(request, info -> new LimitedBody());
    try {
      return response.get(readMillis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new HttpTimeoutException(
          "no full answer within " + readMillis + " ms (http.read.timeout.ms)");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof HttpConnectTimeoutException) {
        throw new HttpConnectTimeoutException(
            "no connection within " + connectMillis + " ms (http.connect.timeout.ms)");
      }
      throw e.getCause() instanceof IOException io ? io : new IOException(e.getCause());
    } finally {
      response.cancel(true);
    }
  }

  private synchronized HttpClient client() {
    if (client == null) {
      client = builder.build();
    }
    return client;
  }

  /** Before Java 21 a client cannot be closed, and ends when it is collected. */
  synchronized void close() {
    HttpClient open = client;
    client = null;
    if (open instanceof AutoCloseable closeable) {
      try {
        closeable.close();
      } catch (Exception e) {
        throw new IllegalStateException("HttpClient.close declares no exception", e);
      }
    }
  }
}
