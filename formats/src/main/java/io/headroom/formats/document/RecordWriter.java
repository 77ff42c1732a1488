package io.headroom.formats.document;

import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Change;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import io.headroom.formats.text.Quantity;
import io.headroom.formats.text.Rates;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Writes single records in the native form, leaving out fields that have their default. */
final class RecordWriter {
  /** Writes one value. */
  interface Item<T> {
    void write(T item) throws IOException;
  }

  private final Emitter out;

  RecordWriter(Emitter out) {
    this.out = out;
  }

  void node(Node node) throws IOException {
    out.startMap(false).key("id").text(node.id());
    number("lat", node.lat());
    number("lon", node.lon());
    out.end();
  }

  void link(Link link) throws IOException {
    out.startMap(false).key("id").text(link.id());
    text("from", link.from());
    text("to", link.to());
    out.key("capacity").rate(link.capacity());
    numberUnless(1, "metric", link.metric());
    if (link.oneWay()) {
      out.key("oneWay").literal("true");
    }
    text("circuit", link.circuit());
    list("srlg", link.srlgs(), false, out::text);
    list("modules", link.modules(), false, this::module);
    out.end();
  }

  void tier(Tier tier) throws IOException {
    out.startMap(false).key("id").text(tier.id());
    out.key("peak").rate(tier.peak());
    out.key("share").number(tier.share());
    out.end();
  }

  void demand(Demand demand) throws IOException {
    out.startMap(false).key("id").text(demand.id());
    text("from", demand.from());
    text("to", demand.to());
    list("route", demand.route(), false, out::text);
    if (demand.traffic() instanceof Traffic.Load load) {
      out.key("load").rate(load.rate());
    } else if (demand.traffic() instanceof Traffic.Population population) {
      out.key("users").number(population.users());
      out.key("thinkTime").number(population.thinkTime());
    } else if (demand.traffic() instanceof Traffic.FixedFlows fixed) {
      out.key("flows").number(fixed.flows());
    }
    if (demand.peak() != null) {
      out.key("peak").rate(demand.peak());
    }
    numberUnless(1, "weight", demand.weight());
    if (demand.flowSize() != null) {
      out.key("flowSize").quantity(Rates.formatExactly(demand.flowSize()).replace("/s", ""));
    }
    out.end();
  }

  void slice(Slice slice) throws IOException {
    out.startMap(false).key("id").text(slice.id());
    out.key("link").text(slice.link());
    out.key("provisioned").rate(slice.provisioned());
    out.key("bandwidth").rate(slice.bandwidth());
    out.key("arrivalRate").number(slice.arrivalRate());
    out.key("holdingTime").number(slice.holdingTime());
    out.key("reservation").rate(slice.reservation());
    out.end();
  }

  void module(CapacityModule module) throws IOException {
    out.startMap(false).key("capacity").rate(module.capacity());
    out.key("cost").number(module.cost());
    out.end();
  }

  void outage(Outage outage) throws IOException {
    out.startMap(false).key(outage.kind().label()).text(outage.id());
    out.end();
  }

  void period(Period period) throws IOException {
    out.startMap(!period.loads().isEmpty() || !period.tiers().isEmpty())
        .key("id")
        .text(period.id());
    out.key("date").quantity(period.date().toString());
    list("tiers", period.tiers(), true, this::tier);
    map("loads", period.loads(), out::rate);
    out.end();
  }

  void growth(double rate) {
    out.quantity(Quantity.digits(BigDecimal.valueOf(rate).scaleByPowerOfTen(2)) + "%");
  }

  void change(Change change) throws IOException {
    out.startMap(true);
    if (change instanceof Change.AddLink add) {
      out.key("addLink");
      link(add.link());
    } else if (change instanceof Change.RemoveLink remove) {
      out.key("removeLink").text(remove.link());
    } else if (change instanceof Change.ResizeLink resize) {
      out.key("resizeLink").startMap(false).key("link").text(resize.link());
      out.key("capacity").rate(resize.capacity());
      out.end();
    } else if (change instanceof Change.SetMetric set) {
      out.key("setMetric").startMap(false).key("link").text(set.link());
      out.key("metric").number(set.metric());
      out.end();
    } else if (change instanceof Change.Fail fail) {
      out.key("fail");
      outage(fail.outage());
    } else if (change instanceof Change.AddDemand add) {
      out.key("addDemand");
      demand(add.demand());
    } else if (change instanceof Change.ScaleDemands scale) {
      out.key("scaleDemands").startMap(false).key("factor").number(scale.factor());
      text("demand", scale.demand());
      text("from", scale.from());
      text("to", scale.to());
      out.end();
    } else if (change instanceof Change.SetTiers set) {
      listEvenIfEmpty("setTiers", set.tiers(), true, this::tier);
    }
    out.end();
  }

  <T> void list(String key, List<T> items, boolean block, Item<T> item) throws IOException {
    if (!items.isEmpty()) {
      listEvenIfEmpty(key, items, block, item);
    }
  }

  <T> void listEvenIfEmpty(String key, List<T> items, boolean block, Item<T> item)
      throws IOException {
    out.key(key).startList(block);
    for (T each : items) {
      item.write(each);
    }
    out.end();
  }

  void map(String key, Map<String, Double> values, DoubleConsumer value) throws IOException {
    if (!values.isEmpty()) {
      out.key(key).startMap(true);
      for (Map.Entry<String, Double> entry : values.entrySet()) {
        out.key(entry.getKey());
        value.accept(entry.getValue());
      }
      out.end();
    }
  }

  void number(String key, @Nullable Double value) throws IOException {
    if (value != null) {
      out.key(key).number(value);
    }
  }

  void numberUnless(double usual, String key, double value) throws IOException {
    if (value != usual) {
      out.key(key).number(value);
    }
  }

  private void text(String key, @Nullable String value) throws IOException {
    if (value != null) {
      out.key(key).text(value);
    }
  }
}
