package io.headroom.topology.api;

import io.headroom.topology.letter.Letter;
import io.headroom.topology.letter.LetterStore;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Dead letters and rejected forecast events. */
@Path("/api")
@Tag(name = "Letters")
public class LetterResource {
  private final LetterStore letters;

  LetterResource(LetterStore letters) {
    this.letters = letters;
  }

  @GET
  @Path("dead-letters")
  @Operation(summary = "Records that a service could not handle, newest first")
  public Lists.DeadLetterList listDeadLetters(@BeanParam Paging paging) {
    return letters.list(Letter.Kind.DEAD_LETTER, paging.page()).as(Lists.DeadLetterList::new);
  }

  @POST
  @Path("dead-letters/{id}/replay")
  @ResponseStatus(202)
  @APIResponse(
      responseCode = "202",
      description = "Accepted",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Letter.class)))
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
  public Lists.RejectedEventList listRejectedEvents(@BeanParam Paging paging) {
    return letters.list(Letter.Kind.REJECTED_EVENT, paging.page()).as(Lists.RejectedEventList::new);
  }

  @POST
  @Path("rejected-events/{id}/replay")
  @ResponseStatus(202)
  @APIResponse(
      responseCode = "202",
      description = "Accepted",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Letter.class)))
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
