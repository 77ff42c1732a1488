package io.headroom.dashboard.contract;

import io.headroom.service.http.ErrorBody;
import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What the OpenAPI document says of the API as a whole. */
@OpenAPIDefinition(
    info =
        @Info(
            title = "Headroom",
            version = "1",
            description = "Every rate is bit/s, and a figure that does not apply is null."),
    components =
        @Components(schemas = @Schema(name = "ErrorBody", implementation = ErrorBody.class)))
public class Api extends Application {}
