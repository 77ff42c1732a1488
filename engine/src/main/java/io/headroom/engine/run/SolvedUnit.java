package io.headroom.engine.run;

import io.headroom.engine.solving.UnitFigures;

/** A solved work unit: figures for the result, and link loads for the congestion step. */
public record SolvedUnit(UnitFigures figures, LinkLoads loads) {}
