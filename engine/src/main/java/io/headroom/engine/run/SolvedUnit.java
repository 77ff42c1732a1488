package io.headroom.engine.run;

/** A solved work unit: figures for the result, and link loads for the congestion step. */
public record SolvedUnit(UnitFigures figures, LinkLoads loads) {}
