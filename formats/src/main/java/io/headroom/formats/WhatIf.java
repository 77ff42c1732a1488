package io.headroom.formats;

import io.headroom.engine.model.Change;
import io.headroom.formats.document.DocumentWriter;
import io.headroom.formats.document.WhatIfDocument;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.InputProblem;
import io.headroom.formats.input.ReadOptions;
import java.util.List;
import java.util.Objects;

/** A named list of changes to a scenario. The engine checks them when it applies them. */
public record WhatIf(String name, List<Change> changes) {
  public WhatIf {
    changes = List.copyOf(changes);
  }

  /** Reads YAML or JSON. The name is that of the options, of the document, or else of the file. */
  public static WhatIf read(InputFile file, ReadOptions options) {
    WhatIf read = Reading.document(file, options, text -> read(text, file.stem()));
    if (read.changes.isEmpty()) {
      throw InputException.invalid(InputProblem.in(file.name(), "the what-if has no changes"));
    }
    return new WhatIf(Objects.requireNonNullElse(options.name(), read.name), read.changes);
  }

  private static WhatIf read(FileText text, String fallbackName) {
    WhatIfDocument document = new WhatIfDocument(text);
    return new WhatIf(
        Objects.requireNonNullElse(document.name(), fallbackName), document.changes());
  }

  /** Exactly what {@link #toBytes} wrote. */
  public static WhatIf readStored(byte[] bytes) {
    return Reading.stored("what-if", bytes, text -> read(text, "what-if"));
  }

  public byte[] toBytes(Syntax syntax) {
    return DocumentWriter.toBytes(syntax == Syntax.YAML, out -> out.whatIf(name, changes));
  }
}
