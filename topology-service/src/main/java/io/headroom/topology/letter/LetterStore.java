package io.headroom.topology.letter;

import io.headroom.events.DeadLetter;
import io.headroom.events.RejectedForecast;
import io.headroom.events.Topic;
import io.headroom.formats.input.InputProblem;
import io.headroom.service.http.ApiException;
import io.headroom.service.http.Page;
import io.headroom.service.kafka.Outgoing;
import io.headroom.topology.outbox.Outbox;
import io.headroom.topology.storage.Listing;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps what could not be handled, once each, until it is replayed, deleted or past retention. */
@Singleton
@Transactional
public class LetterStore {
  private static final int MAX_PROBLEMS = 100;

  private final Outbox outbox;

  LetterStore(Outbox outbox) {
    this.outbox = outbox;
  }

  void store(DeadLetter letter) {
    if (isNew(letter)) {
      new LetterRow(letter).persist();
    }
  }

  /** Stores a forecast event that starts nothing, and tells its sender why. */
  public void reject(
      DeadLetter record,
      @Nullable String id,
      @Nullable String network,
      List<InputProblem> problems) {
    if (!isNew(record)) {
      return;
    }
    LetterRow row = new LetterRow(record);
    row.describeEvent(id, network, problems.stream().limit(MAX_PROBLEMS).toList());
    row.persist();
    Letter letter = row.view();
    RejectedForecast rejection =
        new RejectedForecast(
            letter.eventId(),
            letter.network(),
            letter.reason(),
            letter.problems(),
            letter.partition(),
            letter.offset(),
            letter.excerpt());
    outbox.add(new Outgoing(Topic.REJECTED_FORECASTS, letter.eventId(), 0, rejection.encode()));
  }

  public Listing<Letter> list(Letter.Kind kind, Page page) {
    return Listing.of(LetterRow.find("kind = ?1 order by id desc", kind), page, LetterRow::view);
  }

  /** Sends it to its topic again. If it is still bad, it comes back as a new letter. */
  public Letter replay(Letter.Kind kind, long id) {
    LetterRow row = row(kind, id);
    outbox.add(row.replay());
    return row.view();
  }

  public void delete(Letter.Kind kind, long id) {
    row(kind, id).delete();
  }

  /** The dead letters that no one has replayed or deleted yet. */
  public long waiting() {
    return LetterRow.count("kind = ?1 and replayedAt is null", Letter.Kind.DEAD_LETTER);
  }

  public void prune(Instant before) {
    LetterRow.delete("storedAt < ?1", before);
  }

  private static boolean isNew(DeadLetter letter) {
    return LetterRow.count(
            "topic = ?1 and recordPartition = ?2 and recordOffset = ?3 and recordTimestamp = ?4",
            letter.topic(),
            letter.partition(),
            letter.offset(),
            letter.timestamp())
        == 0;
  }

  private static LetterRow row(Letter.Kind kind, long id) {
    return LetterRow.<LetterRow>find("id = ?1 and kind = ?2", id, kind)
        .firstResultOptional()
        .orElseThrow(() -> ApiException.notFound("there is no letter " + id + " in this list"));
  }
}
