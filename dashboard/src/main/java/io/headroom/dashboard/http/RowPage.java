package io.headroom.dashboard.http;

import java.util.List;

/** A page of a table; {@code total} counts all the rows that pass its filters. */
public record RowPage<R>(List<R> rows, int total, int offset, int limit) {}
