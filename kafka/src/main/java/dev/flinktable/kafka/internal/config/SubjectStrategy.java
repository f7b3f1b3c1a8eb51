package dev.flinktable.kafka.internal.config;

import dev.flinktable.kafka.SchemaMismatchException;
import org.apache.kafka.common.config.ConfigException;

/** How the subject that a schema is registered under gets its name. */
public enum SubjectStrategy {
  TOPIC("TopicNameStrategy"),
  RECORD("RecordNameStrategy"),
  TOPIC_AND_RECORD("TopicRecordNameStrategy");

  private static final String CONFLUENT_PACKAGE = "io.confluent.kafka.serializers.subject.";

  private final String className;

  SubjectStrategy(String className) {
    this.className = className;
  }

  public static SubjectStrategy of(Settings settings, Side side) {
    String setting = side + ".subject.name.strategy";
    String name = settings.text(setting);
    for (SubjectStrategy strategy : values()) {
      if (name.equals(strategy.className) || name.equals(CONFLUENT_PACKAGE + strategy.className)) {
        return strategy;
      }
    }
    if (name.isEmpty()) {
      return TOPIC;
    }
    throw new ConfigException(
        setting,
        name,
        "it must be TopicNameStrategy, RecordNameStrategy or TopicRecordNameStrategy, with or without Confluent's package");
  }

  public String subject(String topic, Side side, String recordName) {
    if (topic.isEmpty() && this != RECORD) {
      throw new SchemaMismatchException(
          className + " names the subject after the topic, and none was given", null);
    }
    return switch (this) {
      case TOPIC -> topic + "-" + side;
      case RECORD -> recordName;
      case TOPIC_AND_RECORD -> topic + "-" + recordName;
    };
  }
}
