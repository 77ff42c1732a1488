package io.headroom.formats;

import io.headroom.formats.document.DocumentWriter;
import io.headroom.formats.document.ScenarioDocument;
import io.headroom.formats.draft.Assembly;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Problems;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import io.headroom.formats.text.Names;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A forecast sent as a message.
 *
 * @param id chosen by the sender; the same id again starts nothing
 * @param network the name of the stored scenario that it is for
 */
public record ForecastEvent(String id, String network, DemandForecast forecast) {

  /** Reads an event by itself; {@link DemandForecast#applyTo} holds it against its network. */
  public static ForecastEvent read(InputFile file, ReadOptions options) {
    return Reading.document(file, options, ForecastEvent::read);
  }

  private static ForecastEvent read(FileText text) {
    Problems problems = text.source().draft().problems();
    ScenarioDocument.EventHeader header = ScenarioDocument.readEvent(text);
    DemandForecast forecast = DemandForecast.of(new Assembly(text.source().draft()).scenario());
    if (forecast.demands().isEmpty() && problems.count() == 0) {
      text.source().whole().problem("the forecast event has no demands");
    }
    return new ForecastEvent(
        Objects.requireNonNullElse(header.id(), ""),
        Objects.requireNonNullElse(header.network(), ""),
        forecast);
  }

  /**
   * The id of an event that may be too broken to read, made safe to show; null if none is found.
   */
  public static @Nullable String idOf(byte[] bytes) {
    try {
      Source source = new Draft(ReadOptions.DEFAULT, null).newSource(new InputFile("event", bytes));
      String id = ScenarioDocument.find(new FileText(source, bytes), "id");
      return id == null ? null : Names.printable(id.substring(0, Math.min(id.length(), 255)));
    } catch (InputException e) {
      return null;
    }
  }

  /** As one line of JSON. */
  public byte[] toBytes() {
    Map<String, String> header = Map.of("id", id, "network", network);
    return DocumentWriter.toBytes(
        false,
        out -> out.forecast(header, forecast.demands(), forecast.forecast(), forecast.warnings()));
  }
}
