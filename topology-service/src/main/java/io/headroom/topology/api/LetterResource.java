package io.headroom.topology.api;

import io.headroom.topology.letter.Letter;
import io.headroom.topology.letter.LetterStore;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Dead letters and rejected forecast events. */
@Path("/api")
public class LetterResource {
  private final LetterStore letters;

  LetterResource(LetterStore letters) {
    this.letters = letters;
  }

  @GET
  @Path("dead-letters")
  @Operation(summary = "Records that a service could not handle, newest first")
  public Map<String, Object> deadLetters(@BeanParam Paging paging) {
    return letters.list(Letter.Kind.DEAD_LETTER, paging.page()).under("deadLetters");
  }

  @POST
  @Path("dead-letters/{id}/replay")
  @ResponseStatus(202)
  @Operation(summary = "Send a dead letter to its topic again")
  public Letter replayDeadLetter(@RestPath long id) {
    return letters.replay(Letter.Kind.DEAD_LETTER, id);
  }

  @DELETE
  @Path("dead-letters/{id}")
  @Operation(summary = "Delete a dead letter")
  public void deleteDeadLetter(@RestPath long id) {
    letters.delete(Letter.Kind.DEAD_LETTER, id);
  }

  @GET
  @Path("rejected-events")
  @Operation(summary = "Forecast events that started nothing, newest first")
  public Map<String, Object> rejectedEvents(@BeanParam Paging paging) {
    return letters.list(Letter.Kind.REJECTED_EVENT, paging.page()).under("events");
  }

  @POST
  @Path("rejected-events/{id}/replay")
  @ResponseStatus(202)
  @Operation(summary = "Send a rejected event again, as after storing its network")
  public Letter replayRejectedEvent(@RestPath long id) {
    return letters.replay(Letter.Kind.REJECTED_EVENT, id);
  }

  @DELETE
  @Path("rejected-events/{id}")
  @Operation(summary = "Delete a rejected event")
  public void deleteRejectedEvent(@RestPath long id) {
    letters.delete(Letter.Kind.REJECTED_EVENT, id);
  }
}
