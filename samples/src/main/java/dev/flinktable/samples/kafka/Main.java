package dev.flinktable.samples.kafka;

import dev.flinktable.testkit.kafka.Broker;
import dev.flinktable.testkit.kafka.FakeRegistry;
import java.util.concurrent.ExecutionException;

/** Runs the producer and then the consumer, on a broker and a stand-in registry of its own. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    Broker broker = Broker.shared();
    String topic = broker.createTopic("orders");
    try (FakeRegistry registry = FakeRegistry.start()) {
      OrderProducer.send(broker.bootstrapServers(), registry.url(), topic);
      OrderConsumer.print(broker.bootstrapServers(), registry.url(), topic, 2, System.out);
    }
    System.exit(0); // Stops the broker.
  }
}
