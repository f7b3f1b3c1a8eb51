package dev.flinktable.kafka.internal.registry;

import dev.flinktable.kafka.internal.config.Settings;
import java.net.http.HttpClient;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.SSLParameters;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;

/** Applies {@code schema.registry.ssl.*}, which mean what Kafka's own {@code ssl.*} do. */
final class Tls {
  private static final String PREFIX = Settings.NAMESPACE + "ssl.";

  private Tls() {}

  static void configure(HttpClient.Builder client, Settings settings) {
    ConfigDef known = new ConfigDef().withClientSslSupport();
    Map<String, String> given = new HashMap<>();
    for (String name : settings.names()) {
      if (name.startsWith(PREFIX) && settings.raw(name) != null) {
        String kafkaName = name.substring(Settings.NAMESPACE.length());
        refuseUnsupported(name, known.names().contains(kafkaName), settings.text(name));
        if (!settings.text(name).isEmpty()) {
          given.put(kafkaName, settings.text(name));
        }
      }
    }
    if (!given.isEmpty()) {
      apply(client, known.parse(given));
    }
  }

  private static void refuseUnsupported(String name, boolean known, String value) {
    if (!known) {
      throw new ConfigException(
          name + " is not a setting. Those that begin so are Kafka's ssl.* for clients.");
    }
    if (name.endsWith(SslConfigs.SSL_ENDPOINT_IDENTIFICATION_ALGORITHM_CONFIG)
        && !value.equalsIgnoreCase("https")) {
      throw new ConfigException(
          name + " is supported only as https. The registry's certificate must name its host.");
    }
    if (name.endsWith(SslConfigs.SSL_ENGINE_FACTORY_CLASS_CONFIG) && !value.isEmpty()) {
      throw new ConfigException(name + " is not supported; remove it.");
    }
  }

  private static void apply(HttpClient.Builder client, Map<String, Object> config) {
    try (DefaultSslEngineFactory factory = new DefaultSslEngineFactory()) {
      factory.configure(config);
      SSLParameters parameters = factory.createClientSslEngine("", 0, "https").getSSLParameters();
      client.sslContext(factory.sslContext()).sslParameters(parameters);
    } catch (KafkaException | IllegalArgumentException e) {
      ConfigException failure = new ConfigException(PREFIX + "* cannot be used: " + e.getMessage());
      failure.initCause(e);
      throw failure;
    }
  }
}
