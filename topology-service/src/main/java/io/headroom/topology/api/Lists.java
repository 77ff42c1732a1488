package io.headroom.topology.api;

import io.headroom.topology.letter.Letter;
import io.headroom.topology.network.ForecastVersion;
import io.headroom.topology.network.NetworkVersion;
import io.headroom.topology.plan.Firing;
import io.headroom.topology.plan.Plan;
import java.util.List;

/** The bodies of the lists, each a page of rows under its own key. */
public final class Lists {
  private Lists() {}

  public record NetworkList(List<NetworkVersion> networks, long total, int offset, int limit) {}

  public record VersionList(List<NetworkVersion> versions, long total, int offset, int limit) {}

  public record ForecastList(List<ForecastVersion> forecasts, long total, int offset, int limit) {}

  public record PlanList(List<Plan> plans, long total, int offset, int limit) {}

  public record FiringList(List<Firing> firings, long total, int offset, int limit) {}

  public record DeadLetterList(List<Letter> deadLetters, long total, int offset, int limit) {}

  public record RejectedEventList(List<Letter> events, long total, int offset, int limit) {}
}
