package io.headroom.formats.document;

import io.headroom.formats.draft.BoundedReader;
import io.headroom.formats.draft.FileText;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Tokens from SnakeYAML's event parser, which builds no objects and converts no types, so that
 * {@code NO} and {@code 007} stay text. Aliases are played back from a recording, within a limit.
 */
final class YamlTokens implements Tokens {
  private record Recording(String anchor, int depth, List<Token> tokens) {}

  private final Source source;
  private final BoundedReader reader;
  private final ParserImpl parser;
  private final Map<String, List<Token>> anchors = new HashMap<>();
  private final Deque<Recording> recordings = new ArrayDeque<>();
  private Iterator<Token> playing = Collections.emptyIterator();
  private Place last;
  private int depth;
  private long copied;

  YamlTokens(FileText text) {
    source = text.source();
    last = source.whole();
    reader = text.open().skippingComments();
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    parser = new ParserImpl(new StreamReader(reader), options);
  }

  @Override
  public Token next() {
    Token token = playing.hasNext() ? play() : parse();
    switch (token.kind()) {
      case START_MAP, START_LIST -> depth++;
      case END -> depth--;
      default -> {}
    }
    for (Recording recording : recordings) {
      last.checkLimit(Limit.ALIASES, ++copied);
      recording.tokens().add(token);
    }
    while (!recordings.isEmpty() && recordings.element().depth() == depth) {
      Recording done = recordings.pop();
      anchors.put(done.anchor(), done.tokens());
    }
    return token;
  }

  private Token play() {
    last.checkLimit(Limit.ALIASES, ++copied);
    return playing.next();
  }

  private Token parse() {
    while (true) {
      Event event = event();
      last = place(event.getStartMark());
      reader.progress(last.line());
      if (event instanceof AliasEvent alias) {
        List<Token> tokens = anchors.get(alias.getAnchor());
        if (tokens == null) {
          throw last.fatal(
              "the alias " + Names.quote("*" + alias.getAnchor()) + " has no anchor before it");
        }
        playing = tokens.iterator();
        return play();
      }
      if (event instanceof NodeEvent node && node.getAnchor() != null) {
        recordings.push(new Recording(node.getAnchor(), depth, new ArrayList<>(1)));
      }
      Kind kind =
          switch (event.getEventId()) {
            case MappingStart -> Kind.START_MAP;
            case SequenceStart -> Kind.START_LIST;
            case MappingEnd, SequenceEnd -> Kind.END;
            case StreamEnd -> Kind.END_OF_FILE;
            default -> null;
          };
      if (kind != null) {
        return new Token(kind, "", last);
      } else if (event instanceof ScalarEvent scalar) {
        return new Token(kindOf(scalar), scalar.getValue(), last);
      }
    }
  }

  private Kind kindOf(ScalarEvent scalar) {
    String tag = scalar.getTag();
    if (tag != null && !tag.matches("!|tag:yaml.org,2002:(str|int|float|bool|timestamp|merge)")) {
      throw last.fatal("the YAML tag " + Names.quote(tag) + " is not supported");
    }
    if (!scalar.isPlain() || tag != null) {
      return Kind.TEXT;
    }
    return switch (scalar.getValue()) {
      case "" -> Kind.EMPTY;
      case "~" -> Kind.NULL;
      case "null", "Null", "NULL" -> Kind.NULL_WORD;
      default -> Kind.TEXT;
    };
  }

  private Event event() {
    try {
      return parser.getEvent();
    } catch (MarkedYAMLException e) {
      throw place(e.getProblemMark()).fatal(explain(e));
    } catch (ReaderException e) {
      throw source
          .at(Math.max(1, last.line()), 0)
          .fatal(
              "from here on the text holds the control character U+%04X"
                  .formatted(e.getCodePoint()));
    } catch (YAMLException | NumberFormatException e) {
      // The latter is how SnakeYAML refuses an escape past the end of Unicode.
      throw last.fatal("this is not valid YAML: " + e.getMessage());
    }
  }

  private static String explain(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    Mark opened = e.getContextMark();
    if (problem.contains("stream end") || problem.contains("end of stream")) {
      String what = opened == null ? "a bracket" : "what starts on line " + (opened.getLine() + 1);
      return "the file ends before " + what + " is closed; was it cut short?";
    }
    if (problem.contains("(TAB)")) {
      return "YAML does not allow a tab here; use spaces";
    }
    boolean indentation = problem.contains("<block") || problem.contains("not allowed here");
    return "this is not valid YAML: "
        + Names.tidy(problem.replace('\0', ' '))
        + (indentation ? "; check the indentation, and quote text that holds a colon" : "");
  }

  private Place place(@Nullable Mark mark) {
    return mark == null ? last : source.at(mark.getLine() + 1, mark.getColumn() + 1);
  }
}
