package io.headroom.dashboard.inspect;

import io.headroom.dashboard.http.Parameters;
import io.headroom.engine.inspect.CapacityCurve;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.result.PeakLoad;
import io.headroom.formats.text.Rates;
import io.headroom.service.http.ApiException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Sizes one link from its load and tiers, with nothing stored. */
@Path("/api/calculator")
@Tag(name = "Studies")
public class CalculatorResource {
  static final double USUAL_TARGET = 0.001;

  private static final int MOST_TIERS = 32;
  private static final double SHARE_TOLERANCE = 1e-6;
  private static final double LEAST_RATE = 1;
  private static final double MOST_RATE = 1e18;

  /** The curve of one link, and its point at the installed capacity if one was given. */
  public record Calculation(
      double load,
      double target,
      List<PeakLoad> loads,
      CapacityCurve curve,
      CapacityCurve.@Nullable Point installed) {}

  @GET
  @Operation(summary = "Congestion against capacity, and the required capacity, of one link")
  public Calculation calculate(
      @RestQuery @Parameter(description = "In bit/s, or with a unit: `12G`", required = true)
          @Nullable String load,
      @RestQuery @Parameter(description = "`PEAK:SHARE`, once for each tier", required = true)
          List<String> tier,
      @RestQuery @Parameter(description = "The congestion target; by default 0.001")
          @Nullable String target,
      @RestQuery @Parameter(description = "What is installed") @Nullable String capacity) {
    double total = rate("load", Parameters.required("load", load));
    List<PeakLoad> loads = split(total, tier);
    double goal = target == null || target.isEmpty() ? USUAL_TARGET : target(target);
    Double installed = capacity == null || capacity.isEmpty() ? null : rate("capacity", capacity);
    CapacityCurve curve = CapacityCurve.of(loads, goal, installed);
    return new Calculation(total, goal, loads, curve, curve.installed());
  }

  private static List<PeakLoad> split(double total, List<String> tiers) {
    if (tiers.isEmpty() || tiers.size() > MOST_TIERS) {
      throw ApiException.badRequest(
          "give from 1 to " + MOST_TIERS + " tiers, each as tier=PEAK:SHARE, such as 100M:0.7");
    }
    List<PeakLoad> loads = new ArrayList<>();
    double shares = 0;
    for (String tier : tiers) {
      String[] halves = tier.split(":", -1);
      if (halves.length != 2) {
        throw ApiException.badRequest("a tier is PEAK:SHARE, such as 100M:0.7, not '" + tier + "'");
      }
      double share = Parameters.number("a tier's share", halves[1].strip());
      if (!(share >= 0 && share <= 1)) {
        throw ApiException.badRequest("a tier's share must be from 0 to 1, not " + halves[1]);
      }
      loads.add(new PeakLoad(rate("a tier's peak", halves[0]), total * share));
      shares += share;
    }
    if (Math.abs(shares - 1) > SHARE_TOLERANCE) {
      throw ApiException.badRequest("the tiers' shares must add up to 1, not " + (float) shares);
    }
    return loads;
  }

  private static double target(String text) {
    double target = Parameters.number("target", text);
    if (!(target > 0 && target < 1)) {
      throw ApiException.badRequest("target must be more than 0 and less than 1, not " + text);
    }
    return target;
  }

  private static double rate(String name, String text) {
    double rate;
    try {
      rate = Rates.parse(text, "bit/s");
    } catch (InvalidScenarioException e) {
      throw ApiException.badRequest(name + ": " + e.getMessage());
    }
    if (!(rate >= LEAST_RATE && rate <= MOST_RATE)) {
      throw ApiException.badRequest(name + " must be from 1 to 1e18 bit/s, not '" + text + "'");
    }
    return rate;
  }
}
