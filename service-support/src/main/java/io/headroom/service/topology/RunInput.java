package io.headroom.service.topology;

import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.run.Run;

/** What a run solves, with the engine's plan of work for it. */
public record RunInput(Scenario scenario, RunOptions options, Run run) {}
