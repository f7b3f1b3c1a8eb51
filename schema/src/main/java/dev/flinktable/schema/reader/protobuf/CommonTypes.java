package dev.flinktable.schema.reader.protobuf;

import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_DOUBLE;
import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_FLOAT;
import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_INT32;
import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_INT64;
import static com.google.protobuf.DescriptorProtos.FieldDescriptorProto.Type.TYPE_STRING;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.EnumDescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import java.util.List;

/**
 * The types of {@code google.type} that the registry has built in, and so does not serve. Google's
 * own descriptors come only in a jar of megabytes.
 */
final class CommonTypes {
  static final FileDescriptorProto FILE =
      FileDescriptorProto.newBuilder()
          .setSyntax("proto3")
          .setPackage("google.type")
          .addAllMessageType(messages().stream().map(Message::build).toList())
          .addEnumType(
              symbols(
                  "CalendarPeriod",
                  "CALENDAR_PERIOD_UNSPECIFIED DAY WEEK FORTNIGHT MONTH QUARTER HALF YEAR"))
          .addEnumType(
              symbols(
                  "DayOfWeek",
                  "DAY_OF_WEEK_UNSPECIFIED MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY"))
          .addEnumType(
              symbols(
                  "Month",
                  "MONTH_UNSPECIFIED JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST"
                      + " SEPTEMBER OCTOBER NOVEMBER DECEMBER"))
          .build();

  private CommonTypes() {}

  private static List<Message> messages() {
    return List.of(
        new Message("Color")
            .add(TYPE_FLOAT, "red green blue")
            .add(".google.protobuf.FloatValue", "alpha"),
        new Message("DateTime")
            .add(TYPE_INT32, "year month day hours minutes seconds nanos")
            .add(".google.protobuf.Duration", "utc_offset")
            .add("TimeZone", "time_zone")
            .oneof("time_offset", 8, 9),
        new Message("Decimal").add(TYPE_STRING, "value"),
        new Message("Expr").add(TYPE_STRING, "expression title description location"),
        new Message("Fraction").add(TYPE_INT64, "numerator denominator"),
        new Message("Interval").add(".google.protobuf.Timestamp", "start_time end_time"),
        new Message("LatLng").add(TYPE_DOUBLE, "latitude longitude"),
        new Message("Money")
            .add(TYPE_STRING, "currency_code")
            .add(TYPE_INT64, "units")
            .add(TYPE_INT32, "nanos"),
        new Message("PhoneNumber")
            .nest(new Message("ShortCode").add(TYPE_STRING, "region_code number"))
            .add(TYPE_STRING, "e164_number")
            .add("ShortCode", "short_code")
            .add(TYPE_STRING, "extension")
            .oneof("kind", 1, 2),
        new Message("PostalAddress")
            .add(TYPE_INT32, "revision")
            .add(
                TYPE_STRING,
                "region_code language_code postal_code sorting_code administrative_area")
            .add(TYPE_STRING, "locality sublocality address_lines recipients organization")
            .repeat(9, 10),
        new Message("Quaternion").add(TYPE_DOUBLE, "x y z w"),
        new Message("TimeZone").add(TYPE_STRING, "id version"));
  }

  /** An enum whose values are numbered from 0. */
  private static EnumDescriptorProto symbols(String name, String values) {
    EnumDescriptorProto.Builder type = EnumDescriptorProto.newBuilder().setName(name);
    for (String value : values.split(" ", -1)) {
      int number = type.getValueCount();
      type.addValueBuilder().setName(value).setNumber(number);
    }
    return type.build();
  }

  /** A message whose fields are numbered from 1, as they are added. */
  private static final class Message {
    private final DescriptorProto.Builder type = DescriptorProto.newBuilder();

    Message(String name) {
      type.setName(name);
    }

    Message add(FieldDescriptorProto.Type scalar, String names) {
      return add(FieldDescriptorProto.newBuilder().setType(scalar), names);
    }

    Message add(String message, String names) {
      return add(FieldDescriptorProto.newBuilder().setTypeName(message), names);
    }

    private Message add(FieldDescriptorProto.Builder field, String names) {
      for (String name : names.split(" ", -1)) {
        type.addField(field.setName(name).setNumber(type.getFieldCount() + 1).build());
      }
      return this;
    }

    Message repeat(int... numbers) {
      for (int number : numbers) {
        type.getFieldBuilder(number - 1).setLabel(FieldDescriptorProto.Label.LABEL_REPEATED);
      }
      return this;
    }

    Message oneof(String name, int... numbers) {
      for (int number : numbers) {
        type.getFieldBuilder(number - 1).setOneofIndex(type.getOneofDeclCount());
      }
      type.addOneofDeclBuilder().setName(name);
      return this;
    }

    Message nest(Message inner) {
      type.addNestedType(inner.build());
      return this;
    }

    DescriptorProto build() {
      return type.build();
    }
  }
}
