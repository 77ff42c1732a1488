package io.headroom.topology.request;

import io.headroom.engine.model.Change;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.ReadOptions;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * The files of a multipart request, with how to read them and how to solve them.
 *
 * @param changes from the what-if file, if there is one
 */
public record Upload(
    List<InputFile> files, ReadOptions reading, RunOptions options, List<Change> changes) {

  /** The form as OpenAPI shows it. Every read option of the command line is a field too. */
  @Schema(name = "Upload")
  public record Form(
      @Schema(required = true, type = SchemaType.ARRAY, implementation = File.class)
          List<File> file,
      @Schema(description = "A what-if to apply to the run") File whatIf,
      String name,
      String unit,
      Double scale,
      @Schema(examples = "links,nodes,srlgs") String failures,
      MethodChoice method,
      Long seed,
      SimulationOptions.Sizes sizes,
      Double precision,
      Long maxEvents) {}

  /** Its content is recognised, whatever its name. */
  @Schema(name = "UploadedFile", type = SchemaType.STRING, format = "binary")
  public interface File {}
}
