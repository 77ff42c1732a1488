package io.headroom.benchmarks;

import io.headroom.engine.convolution.Convolution;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The tree algorithm's convolution should be at least 3 times as fast as a dot-product loop. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ConvolutionKernel {
  @Param({"200", "2000"})
  int length;

  private double[] a;
  private double[] b;

  @Setup
  public void fill() {
    Random random = new Random(1);
    a = random.doubles(length).toArray();
    b = random.doubles(length).toArray();
  }

  @Benchmark
  public double[] vectorised() {
    double[] out = new double[2 * length - 1];
    Convolution.accumulate(a, b, out, 0);
    return out;
  }

  @Benchmark
  public double[] dotProducts() {
    double[] out = new double[2 * length - 1];
    for (int n = 0; n < out.length; n++) {
      double sum = 0;
      int last = Math.min(n, length - 1);
      for (int i = Math.max(0, n - length + 1); i <= last; i++) {
        sum += a[i] * b[n - i];
      }
      out[n] = sum;
    }
    return out;
  }
}
