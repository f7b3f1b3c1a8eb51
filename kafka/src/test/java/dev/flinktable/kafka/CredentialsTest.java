package dev.flinktable.kafka;

import static dev.flinktable.kafka.Fixture.SUBJECT;
import static dev.flinktable.kafka.Fixture.idOf;
import static dev.flinktable.kafka.Fixture.json;
import static dev.flinktable.kafka.Fixture.read;
import static dev.flinktable.kafka.Fixture.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.tables.Name;
import dev.flinktable.testkit.kafka.FakeRegistry;
import dev.flinktable.testkit.kafka.Fault;
import java.util.Base64;
import org.apache.kafka.common.config.ConfigException;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CredentialsTest {
  private static final String SECRET = "s3cr3t";
  private static final String BASIC =
      "Basic " + Base64.getEncoder().encodeToString(("app:" + SECRET + "/+").getBytes(UTF_8));
  private static final String[] BEARER = {
    "bearer.auth.token=" + SECRET,
    "bearer.auth.logical.cluster=lsrc-1",
    "bearer.auth.identity.pool.id=pool-2"
  };

  @AutoClose private final Fixture fixture = new Fixture();
  private final FakeRegistry registry = fixture.registry;

  /** Settings are separated by bars, and HOST stands for the registry's. */
  private TableSerde<Name> serde(String settings) {
    return fixture.names(
        Format.JSON,
        settings.replace("HOST", registry.url().substring("http://".length())).split("\\|", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "basic.auth.credentials.source=USER_INFO|basic.auth.user.info=app:s3cr3t/+",
        "basic.auth.credentials.source=USER_INFO|schema.registry.basic.auth.user.info=app:s3cr3t/+",
        "basic.auth.user.info=app:s3cr3t/+",
        "schema.registry.url=http://app:s3cr3t%2F+@HOST",
        "basic.auth.credentials.source=SASL_INHERIT|sasl.jaas.config=a.Module required username='app' password='s3cr3t/+';"
      })
  void sendsThePassword(String settings) {
    registry.requireAuthorization(BASIC);
    TableSerde<Name> serde = serde(settings);
    assertThat(read(serde, write(serde, Name.SAMPLE))).isEqualTo(Name.SAMPLE);
  }

  @Test
  void sendsTheTokenWithItsClusterAndPool() {
    registry.requireAuthorization("Bearer " + SECRET);
    write(fixture.names(Format.JSON, BEARER), Name.SAMPLE);
    assertThat(registry.requests().get(0).headers().getFirst("target-sr-cluster"))
        .isEqualTo("lsrc-1");
    assertThat(registry.requests().get(0).headers().getFirst("Confluent-Identity-Pool-Id"))
        .isEqualTo("pool-2");
  }

  @Test
  void aWrongPasswordIsNotRetriedOrShown() {
    registry.requireAuthorization(BASIC);
    Throwable failure =
        catchThrowable(
            () -> write(serde("schema.registry.url=http://app:s3cr3t@HOST"), Name.SAMPLE));

    assertThat(failure)
        .isInstanceOf(RegistryUnavailableException.class)
        .hasMessageContainingAll("HTTP 401", "check the user and password");
    assertThat(Throwables.getStackTrace(failure)).doesNotContain(SECRET);
    assertThat(registry.requests()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'error_code':401,'message':'Bad: %s'}", "<p>%s</p>", "{%s"})
  void aSecretThatTheServerEchoesIsNotShown(String body) {
    registry.failAlways(Fault.answer(401, json(body).replace("%s", SECRET + "/+ " + BASIC)));
    Throwable failure =
        catchThrowable(() -> write(serde("basic.auth.user.info=app:s3cr3t/+"), Name.SAMPLE));
    assertThat(Throwables.getStackTrace(failure))
        .contains("HTTP 401")
        .doesNotContain(SECRET, BASIC);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "schema.registry.url=http://app:s3cr3t ^@HOST",
        "schema.registry.url=app:s3cr3t@HOST",
        "schema.registry.url=http://app:s3cr3t,x@HOST",
        "basic.auth.credentials.source=USER_INFO|basic.auth.user.info=s3cr3t",
        "basic.auth.credentials.source=app:s3cr3t",
        "basic.auth.credentials.source=SASL_INHERIT|sasl.jaas.config=a.Module required password s3cr3t;",
        "bearer.auth.token=s3cr3t\nsecond line",
        "bearer.auth.token=s3cr3t|basic.auth.user.info=app:s3cr3t",
        "bearer.auth.client.secret=s3cr3t"
      })
  void aMistakenSettingIsNotQuoted(String settings) {
    Throwable failure = catchThrowable(() -> serde(settings));
    assertThat(failure).isInstanceOf(ConfigException.class);
    assertThat(Throwables.getStackTrace(failure)).doesNotContain(SECRET);
  }

  @Test
  void credentialsFollowARedirectWithinTheServer() {
    registry.requireAuthorization("Bearer " + SECRET);
    registry.failNext(Fault.redirect(registry.url()));
    assertThat(idOf(write(fixture.names(Format.JSON, BEARER), Name.SAMPLE))).isEqualTo(1);
  }

  @Test
  void credentialsDoNotFollowARedirectToAnotherServer() {
    try (FakeRegistry other = FakeRegistry.start()) {
      registry.failAlways(Fault.redirect(other.url()));

      write(fixture.names(Format.JSON, BEARER), Name.SAMPLE);

      assertThat(other.ids(SUBJECT)).hasSize(1);
      assertThat(other.requests().get(0).headers().values().toString())
          .doesNotContain(SECRET, "lsrc-1", "pool-2");
    }
  }
}
