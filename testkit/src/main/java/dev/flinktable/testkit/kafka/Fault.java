package dev.flinktable.testkit.kafka;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** What a server does in place of answering as the registry would. */
public interface Fault {
  void strike(HttpExchange exchange) throws IOException, InterruptedException;

  /** An error in the registry's own form. */
  static Fault status(int status) {
    return answer(status, "{\"error_code\":" + status + ",\"message\":\"Fault " + status + "\"}");
  }

  /** A page, as a proxy or a sign-in portal sends it. */
  static Fault html(int status) {
    return answer(status, "<html><body><h1>Gateway</h1></body></html>");
  }

  static Fault answer(int status, String body) {
    return exchange -> {
      byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
      exchange.sendResponseHeaders(status, bytes.length);
      exchange.getResponseBody().write(bytes);
    };
  }

  /** Sends the request on to the same path at a base URL. */
  static Fault redirect(String url) {
    return exchange -> {
      exchange.getResponseHeaders().add("Location", url + exchange.getRequestURI());
      exchange.sendResponseHeaders(307, -1);
    };
  }

  /** Closes the connection with no answer. */
  static Fault hangUp() {
    return HttpExchange::close;
  }

  /** Says nothing until the server stops. */
  static Fault silence() {
    return exchange -> Thread.sleep(Long.MAX_VALUE);
  }

  /** Begins an answer, and never ends it. */
  static Fault stalledBody() {
    return exchange -> {
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write('{');
      exchange.getResponseBody().flush();
      silence().strike(exchange);
    };
  }
}
