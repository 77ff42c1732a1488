package io.headroom.service.topology;

import io.headroom.events.RunEvent;

/**
 * What topology-service tells other services about a run.
 *
 * @param ended whether work on it should stop
 */
public record RunState(RunEvent.Started started, boolean ended) {}
