package io.headroom.service.http;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.formats.input.InputException;
import io.headroom.service.fault.Outages;
import io.headroom.service.fault.RunEndedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Gives every failure of a request its status and an {@link ErrorBody}. */
final class ErrorMapper {
  private static final Logger LOG = Logger.getLogger(ErrorMapper.class);
  private static final int RETRY_AFTER_SECONDS = 5;

  @ServerExceptionMapper
  Response map(Exception failure) {
    if (failure instanceof ApiException refusal) {
      return respond(refusal.status(), ErrorBody.of(String.valueOf(refusal.getMessage())));
    }
    if (failure instanceof InputException input) {
      return respond(input.tooLarge() ? 413 : 400, ErrorBody.ofInput(input));
    }
    if (failure instanceof InvalidScenarioException refusal) {
      return respond(400, ErrorBody.ofInput(refusal));
    }
    if (failure instanceof RunEndedException) {
      return respond(404, ErrorBody.of("the run has been deleted"));
    }
    if (failure instanceof WebApplicationException http) {
      Response.StatusType status = http.getResponse().getStatusInfo();
      return respond(status.getStatusCode(), ErrorBody.of(status.getReasonPhrase()));
    }
    if (failure instanceof IOException
        && String.valueOf(failure.getMessage()).contains("multipart")) {
      return respond(400, ErrorBody.of("the multipart body is malformed or cut short"));
    }
    Optional<String> outage = Outages.behind(failure);
    if (outage.isPresent()) {
      LOG.warnf("A request was refused: %s", outage.get());
      return respond(503, ErrorBody.of(outage.get() + "; try again shortly"));
    }
    LOG.error("A request failed", failure);
    return respond(500, ErrorBody.of("the request failed; the service's log has the cause"));
  }

  private static Response respond(int status, ErrorBody body) {
    Response.ResponseBuilder response =
        Response.status(status).type(MediaType.APPLICATION_JSON_TYPE).entity(body);
    if (status == 429 || status == 503) {
      response.header("Retry-After", RETRY_AFTER_SECONDS);
    }
    return response.build();
  }
}
