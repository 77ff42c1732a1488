package io.headroom.cli.remote;

import io.headroom.cli.remote.Listing.Column;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** `headroom dead-letters`. */
@Command(
    name = "dead-letters",
    description = "List and replay the Kafka records that could not be used.")
public final class DeadLetterCommands {
  private static final String ID = "A record's id, as `dead-letters list` shows it.";

  @Mixin ServerOptions server;

  @Option(
      names = "--rejected",
      scope = ScopeType.INHERIT,
      description = "Work on rejected forecast events, not on the services' own messages.")
  boolean rejected;

  @Command(description = "List them with their reasons, the newest first.")
  void list(@Mixin Listing listing) throws IOException, InterruptedException {
    listing.print(
        server.connect(),
        path(),
        rejected ? "events" : "deadLetters",
        new Column("Id", "/id"),
        new Column("At", "/at"),
        new Column("Topic", "/topic"),
        new Column("Event", "/eventId"),
        new Column("Replayed", "/replayedAt"),
        new Column("Reason", "/reason"));
  }

  @Command(description = "Send records to their topics again, once the cause is mended.")
  void replay(@Parameters(arity = "1..*", paramLabel = "ID", description = ID) List<String> ids)
      throws IOException, InterruptedException {
    Api api = server.connect();
    for (String id : ids) {
      api.post(path() + "/" + Api.encode(id) + "/replay");
      api.console().say("Replayed " + id);
    }
  }

  @Command(description = "Forget records.")
  void delete(@Parameters(arity = "1..*", paramLabel = "ID", description = ID) List<String> ids)
      throws IOException, InterruptedException {
    Api api = server.connect();
    for (String id : ids) {
      api.delete(path() + "/" + Api.encode(id));
      api.console().say("Deleted " + id);
    }
  }

  private String path() {
    return rejected ? "/api/rejected-events" : "/api/dead-letters";
  }
}
