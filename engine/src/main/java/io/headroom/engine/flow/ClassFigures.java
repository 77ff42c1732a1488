package io.headroom.engine.flow;

import io.headroom.engine.result.Method;
import org.jspecify.annotations.Nullable;

/**
 * What the flows of one class get. Rates are bit/s.
 *
 * @param lower equal to an exact throughput; otherwise a bound, or the end of a 95% interval
 * @param carried the class's whole traffic, which for an open class is its load
 */
public record ClassFigures(
    double throughput,
    double lower,
    double upper,
    @Nullable Double arrivalCongestion,
    @Nullable Double timeCongestion,
    double carried,
    Method method) {}
