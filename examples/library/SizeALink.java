import io.headroom.engine.Headroom;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import io.headroom.engine.result.LinkResult;
import java.util.List;

/** Sizes one link with the engine alone: io.headroom:headroom-engine. Every rate is bit/s. */
public final class SizeALink {
  private SizeALink() {}

  public static void main(String[] args) {
    Scenario scenario =
        Scenario.named("uplink")
            .links(List.of(Link.duplex("uplink", "core", "town", 10e9)))
            .tiers(
                List.of(
                    new Tier("mobile", 20e6, 0.3),
                    new Tier("cable", 50e6, 0.5),
                    new Tier("fibre", 100e6, 0.2)))
            .demands(List.of(Demand.between("evening", "core", "town", 4978e6)))
            .targets(new Targets(0.001, null))
            .build();

    LinkResult link = Headroom.solve(scenario, RunOptions.DEFAULT).links().get(0);

    System.out.println(link.id() + " needs " + link.requiredCapacity() / 1e9 + " Gbit/s");
  }
}
