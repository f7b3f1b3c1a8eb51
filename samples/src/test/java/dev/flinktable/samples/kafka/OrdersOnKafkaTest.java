package dev.flinktable.samples.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.testkit.kafka.Broker;
import dev.flinktable.testkit.kafka.FakeRegistry;
import dev.flinktable.testkit.kafka.Fault;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OrdersOnKafkaTest {
  @Test
  @Timeout(300)
  void theConsumerSkipsABadRowAndWaitsOutTheRegistry() throws Exception {
    Broker broker = Broker.shared();
    String topic = broker.createTopic("printed-orders");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (FakeRegistry registry = FakeRegistry.start()) {
      broker.send(new ProducerRecord<>(topic, "{\"id\": 1}".getBytes(UTF_8)));
      OrderProducer.send(broker.bootstrapServers(), registry.url(), topic);
      registry.failNext(Fault.html(200));

      OrderConsumer.print(
          broker.bootstrapServers(), registry.url(), topic, 2, new PrintStream(out, true, UTF_8));
    }
    assertThat(out.toString(UTF_8).lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("Skipping a bad row").contains("plain JSON"),
            line -> assertThat(line).startsWith("Trying again").contains("HTML in place of JSON"),
            line -> assertThat(line).startsWith("OrderKey[id=42] Order[id=42, customerId=ada"),
            line -> assertThat(line).isEqualTo("OrderKey[id=42] deleted"));
  }
}
