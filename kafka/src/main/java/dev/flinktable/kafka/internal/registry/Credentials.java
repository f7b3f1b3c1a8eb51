package dev.flinktable.kafka.internal.registry;

import dev.flinktable.kafka.internal.config.Settings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;

/** The headers that say who is asking. It is no record, so that it cannot be printed. */
final class Credentials {
  private static final String SOURCE = "basic.auth.credentials.source";
  private static final String USER_INFO = "basic.auth.user.info";
  private static final String TOKEN = "bearer.auth.token";
  private static final String JAAS = "sasl.jaas.config";

  private final Map<String, String> headers = new LinkedHashMap<>();
  private final List<String> secrets = new ArrayList<>();
  private String hint = "no credentials were sent; see " + SOURCE + " and " + TOKEN;

  private Credentials() {}

  static Credentials of(Settings settings, String urlUserInfo) {
    Credentials credentials = new Credentials();
    String userInfo = userInfo(settings, urlUserInfo);
    if (!settings.text(TOKEN).isEmpty() && !userInfo.isEmpty()) {
      throw new ConfigException(
          "Both " + TOKEN + " and a user and password are set for the registry. Remove one.");
    }
    if (!userInfo.isEmpty()) {
      credentials.basic(userInfo);
    } else if (!settings.text(TOKEN).isEmpty()) {
      credentials.bearer(settings);
    } else if (!settings.text("bearer.auth.credentials.source").isEmpty()) {
      throw new ConfigException(
          "bearer.auth.credentials.source is set, but " + TOKEN + " is missing.");
    }
    return credentials;
  }

  private static String userInfo(Settings settings, String inUrl) {
    String source = settings.text(SOURCE);
    return switch (source.toUpperCase(Locale.ROOT)) {
      case "" ->
          inUrl.isEmpty() && !settings.text(USER_INFO).isEmpty() ? fromSetting(settings) : inUrl;
      case "URL" -> inUrl;
      case "USER_INFO" -> fromSetting(settings);
      case "SASL_INHERIT" -> fromJaas(settings);
      default -> throw new ConfigException(SOURCE + " must be URL, USER_INFO or SASL_INHERIT.");
    };
  }

  private static String fromSetting(Settings settings) {
    if (!settings.text(USER_INFO).contains(":")) {
      throw new ConfigException(USER_INFO + " must be set, as user:password.");
    }
    return settings.text(USER_INFO);
  }

  private static String fromJaas(Settings settings) {
    String problem =
        SOURCE
            + " is SASL_INHERIT, so "
            + JAAS
            + " must be valid and have a username and a password.";
    Map<String, ?> options;
    try {
      String text = settings.text(JAAS);
      Map<String, ?> config = text.isEmpty() ? Map.of() : Map.of(JAAS, new Password(text));
      options = JaasContext.loadClientContext(config).configurationEntries().get(0).getOptions();
    } catch (RuntimeException quotesTheSetting) {
      throw new ConfigException(problem);
    }
    if (options.get("username") == null || options.get("password") == null) {
      throw new ConfigException(problem);
    }
    return options.get("username") + ":" + options.get("password");
  }

  private void basic(String userInfo) {
    String encoded = Base64.getEncoder().encodeToString(userInfo.getBytes(StandardCharsets.UTF_8));
    headers.put("Authorization", "Basic " + encoded);
    secrets.add(encoded);
    secrets.add(userInfo.substring(userInfo.indexOf(':') + 1));
    hint = "check the user and password, and what they are allowed";
  }

  private void bearer(Settings settings) {
    addHeader("Authorization", "Bearer ", settings, TOKEN);
    addHeader("target-sr-cluster", "", settings, "bearer.auth.logical.cluster");
    addHeader("Confluent-Identity-Pool-Id", "", settings, "bearer.auth.identity.pool.id");
    secrets.add(settings.text(TOKEN));
    hint = "check " + TOKEN + ", and what it is allowed";
  }

  /** The JDK would refuse a bad value too, but would quote it. */
  private void addHeader(String header, String scheme, Settings settings, String setting) {
    String value = settings.text(setting);
    if (!value.matches("[ -~]*")) {
      throw new ConfigException(setting + " has a character that an HTTP header cannot hold.");
    }
    if (!value.isEmpty()) {
      headers.put(header, scheme + value);
    }
  }

  Map<String, String> headers() {
    return headers;
  }

  /** What to look at when the registry refuses them. */
  String hint() {
    return hint;
  }

  /** Takes the secrets out of what a server said. */
  String redact(String text) {
    String redacted = text;
    for (String secret : secrets) {
      redacted = secret.isEmpty() ? redacted : redacted.replace(secret, Password.HIDDEN);
    }
    return redacted;
  }
}
