package io.headroom.formats.document;

import io.headroom.engine.model.Change;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Purchasing;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.model.Targets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes one native document. The same content always gives the same bytes. */
public final class DocumentWriter {
  /** Something to write with a writer. */
  public interface Content {
    void writeTo(DocumentWriter writer) throws IOException;
  }

  private final Emitter out;
  private final RecordWriter records;

  /** Writes YAML, or else JSON. */
  public DocumentWriter(OutputStream stream, boolean yaml) {
    out = new Emitter(stream, yaml);
    records = new RecordWriter(out);
  }

  public static byte[] toBytes(boolean yaml, Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content.writeTo(new DocumentWriter(bytes, yaml));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public void scenario(Scenario scenario) throws IOException {
    start(Map.of("name", scenario.name()));
    records.list("warnings", scenario.warnings(), true, out::text);
    targets(scenario.targets(), scenario.slicing().blockingTarget());
    sharing(scenario.sharing());
    records.list("tiers", scenario.tiers(), true, records::tier);
    records.list("modules", scenario.purchasing().modules(), true, records::module);
    records.numberUnless(
        Purchasing.NONE.ruleOfThumb(), "ruleOfThumb", scenario.purchasing().ruleOfThumb());
    records.list("outages", scenario.outages(), true, records::outage);
    records.list("nodes", scenario.nodes(), true, records::node);
    records.list("links", scenario.links(), true, records::link);
    if (scenario.slicing().admission() != Slicing.NONE.admission()) {
      out.key("admission").text(scenario.slicing().admission().label());
    }
    records.list("slices", scenario.slicing().slices(), true, records::slice);
    traffic(scenario.demands(), scenario.forecast());
    out.end();
  }

  /** A forecast apart from its network; {@code header} holds an event's id and network. */
  public void forecast(
      Map<String, String> header, List<Demand> demands, Forecast forecast, List<String> warnings)
      throws IOException {
    start(header);
    records.list("warnings", warnings, true, out::text);
    traffic(demands, forecast);
    out.end();
  }

  public void whatIf(String name, List<Change> changes) throws IOException {
    start(Map.of("name", name));
    records.listEvenIfEmpty("changes", changes, true, records::change);
    out.end();
  }

  private void start(Map<String, String> header) throws IOException {
    out.startMap(true).key("formatVersion").number(Keys.FORMAT_VERSION);
    for (Map.Entry<String, String> entry : new TreeMap<>(header).entrySet()) {
      out.key(entry.getKey()).text(entry.getValue());
    }
    if (out.ratesAreBare()) {
      out.key("unit").text("bit/s");
    }
  }

  private void targets(Targets targets, double blocking) throws IOException {
    double usualBlocking = Slicing.NONE.blockingTarget();
    if (!targets.equals(Targets.NONE) || blocking != usualBlocking) {
      out.key("targets").startMap(false);
      records.number("congestion", targets.congestion());
      records.number("throughput", targets.throughput());
      records.numberUnless(usualBlocking, "blocking", blocking);
      out.end();
    }
  }

  private void sharing(Sharing sharing) throws IOException {
    for (Map.Entry<String, Sharing> named : Labels.SHARING.entrySet()) {
      if (named.getValue().equals(sharing)) {
        if (!sharing.equals(Sharing.BALANCED)) {
          out.key("sharing").text(named.getKey());
        }
        return;
      }
    }
    out.key("sharing").startMap(false).key("alpha").number(((Sharing.AlphaFair) sharing).alpha());
    out.end();
  }

  private void traffic(List<Demand> demands, Forecast forecast) throws IOException {
    records.list("demands", demands, true, records::demand);
    Growth growth = forecast.growth();
    if (!growth.equals(Growth.NONE)) {
      out.key("growth").startMap(true).key("overall");
      records.growth(growth.overall());
      records.map("nodes", growth.nodes(), records::growth);
      records.map("demands", growth.demands(), records::growth);
      out.end();
    }
    records.list("periods", forecast.periods(), true, records::period);
  }
}
