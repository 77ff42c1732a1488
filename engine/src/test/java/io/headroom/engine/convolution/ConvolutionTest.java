package io.headroom.engine.convolution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
  @Test
  void equalsThePlainSumForAnyLengthsShiftAndSparsity() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      double[] a = weights(random);
      double[] b = weights(random);
      double[] out = random.doubles(1 + random.nextInt(a.length + b.length)).toArray();
      int shift = random.nextInt(out.length + a.length + b.length) - a.length - b.length;
      double[] expected = out.clone();
      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j < b.length; j++) {
          if (i + j + shift >= 0 && i + j + shift < out.length) {
            expected[i + j + shift] += a[i] * b[j];
          }
        }
      }

      Convolution.accumulate(a, b, out, shift);

      assertArrayEquals(expected, out, 1e-11);
    }
  }

  private static double[] weights(Random random) {
    double density = random.nextInt(3) == 0 ? 0.05 : 0.9;
    return random
        .doubles(1 + random.nextInt(random.nextInt(4) == 0 ? 40 : 1200))
        .map(value -> value < density ? value : 0)
        .toArray();
  }
}
