package io.headroom.formats.graph;

import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.TextFields;
import io.headroom.formats.graph.GmlTokens.Kind;
import io.headroom.formats.graph.GmlTokens.Token;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads GML: keys, each followed by a value or by more keys in square brackets. */
public final class GmlReader {
  private final GmlTokens tokens;
  private final GraphBuilder graph;
  private boolean graphSeen;
  private int depth;

  private GmlReader(FileText text) {
    tokens = new GmlTokens(text);
    graph = new GraphBuilder(text.source());
  }

  public static void read(FileText text) {
    GmlReader reader = new GmlReader(text);
    reader.eachPair(null, reader::readTop);
    reader.graph.finish();
  }

  private void readTop(String key, Token value) {
    if (!key.equalsIgnoreCase("graph") || value.kind() != Kind.OPEN) {
      skip(value);
    } else if (graphSeen) {
      throw value.place().fatal("a second graph starts here; put it in a file of its own");
    } else {
      graphSeen = true;
      eachPair(value, this::readInGraph);
    }
  }

  private void readInGraph(String key, Token value) {
    if (value.kind() == Kind.OPEN && key.equalsIgnoreCase("node")) {
      GraphBuilder.Element node = graph.newNode(value.place());
      readAttributes(node, value);
      graph.addNode(node);
    } else if (value.kind() == Kind.OPEN && key.equalsIgnoreCase("edge")) {
      readAttributes(graph.newEdge(value.place()), value);
    } else if (key.equalsIgnoreCase("directed") && value.kind() != Kind.OPEN) {
      graph.setDirected(new TextFields(value.place(), null).put(key, value.text()).flag(key));
    } else {
      skip(value);
    }
  }

  private void readAttributes(GraphBuilder.Element element, Token opening) {
    eachPair(
        opening,
        (key, value) -> {
          element.set(key, value.text());
          skip(value);
        });
  }

  private void skip(Token value) {
    if (value.kind() == Kind.OPEN) {
      eachPair(value, (key, inner) -> skip(inner));
    }
  }

  /** Reads up to the bracket that closes this one, or with none to the end of the file. */
  private void eachPair(@Nullable Token opening, BiConsumer<String, Token> pair) {
    if (opening != null) {
      opening.place().checkLimit(Limit.NESTING, ++depth);
    }
    Kind last = opening == null ? Kind.END : Kind.CLOSE;
    for (Token key = tokens.next(); key.kind() != last; key = tokens.next()) {
      if (key.kind() == Kind.END && opening != null) {
        throw opening
            .place()
            .fatal("the bracket that opens here is not closed; was the file cut short?");
      }
      if (key.kind() != Kind.WORD || !Character.isJavaIdentifierStart(key.text().charAt(0))) {
        String found = key.text().isEmpty() ? "a bracket" : Names.quote(key.text());
        throw key.place().fatal("expected a key, but found " + found);
      }
      Token value = tokens.next();
      if (value.kind() == Kind.CLOSE || value.kind() == Kind.END) {
        throw key.place().fatal(Names.quote(key.text()) + " has no value");
      }
      pair.accept(key.text(), value);
    }
    depth--;
  }
}
