package io.headroom.events;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Function;

/** Writes arrays of numbers as little-endian bytes, which is quick and keeps NaN. */
final class PackedArrays {
  private PackedArrays() {}

  static SimpleModule module() {
    SimpleModule module = new SimpleModule("packed-arrays");
    pack(module, double[].class, PackedArrays::fromDoubles, PackedArrays::toDoubles);
    pack(module, int[].class, PackedArrays::fromInts, PackedArrays::toInts);
    return module;
  }

  private static <T> void pack(
      SimpleModule module,
      Class<T> type,
      Function<T, byte[]> packer,
      Function<byte[], T> unpacker) {
    module.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            out.writeBinary(packer.apply(value));
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return unpacker.apply(in.getBinaryValue());
          }
        });
  }

  private static byte[] fromDoubles(double[] values) {
    byte[] bytes = new byte[values.length * Double.BYTES];
    view(bytes).asDoubleBuffer().put(values);
    return bytes;
  }

  private static double[] toDoubles(byte[] bytes) {
    double[] values = new double[count(bytes, Double.BYTES)];
    view(bytes).asDoubleBuffer().get(values);
    return values;
  }

  private static byte[] fromInts(int[] values) {
    byte[] bytes = new byte[values.length * Integer.BYTES];
    view(bytes).asIntBuffer().put(values);
    return bytes;
  }

  private static int[] toInts(byte[] bytes) {
    int[] values = new int[count(bytes, Integer.BYTES)];
    view(bytes).asIntBuffer().get(values);
    return values;
  }

  private static int count(byte[] bytes, int width) {
    if (bytes.length % width != 0) {
      throw new BadMessageException("a packed array ends in the middle of a number");
    }
    return bytes.length / width;
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
